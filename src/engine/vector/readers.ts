import { inRange } from './limits';

/** Checks a value from plain JavaScript and returns a copy that is safe to keep. `name` is for the message. */
export type Reader<Value> = (value: unknown, name: string) => Value;

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, 40)}"`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

export function refuse(value: unknown, name: string, expected: string): never {
  throw new TypeError(`${name} must be ${expected}, not ${describe(value)}.`);
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const readNumber: Reader<number> = (value, name) =>
  typeof value === 'number' && Number.isFinite(value) ? value : refuse(value, name, 'a finite number');

export const readBoolean: Reader<boolean> = (value, name) =>
  typeof value === 'boolean' ? value : refuse(value, name, 'true or false');

export const between =
  (least: number, most?: number): Reader<number> =>
  (value, name) =>
    inRange(name, readNumber(value, name), least, most);

export const oneOf =
  <Choice extends string>(choices: readonly Choice[]): Reader<Choice> =>
  (value, name) =>
    choices.find((choice) => choice === value) ??
    refuse(value, name, `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`);

export const keyOf = <Key extends string>(table: Record<Key, unknown>): Reader<Key> =>
  oneOf(Object.keys(table) as Key[]);

export const optional =
  <Value>(read: Reader<Value>): Reader<Value | undefined> =>
  (value, name) =>
    value === undefined ? undefined : read(value, name);

export const arrayOf =
  <Item>(read: Reader<Item>): Reader<Item[]> =>
  (value, name) =>
    Array.isArray(value)
      ? Array.from(value, (item, index) => read(item, `${name}[${index}]`))
      : refuse(value, name, 'an array');

export const objectOf =
  <Value>(fields: { [Key in keyof Value]: Reader<Value[Key]> }): Reader<Value> =>
  (value, name) => {
    if (!isObject(value)) refuse(value, name, `an object with ${Object.keys(fields).join(', ')}`);
    const entries = Object.entries<Reader<unknown>>(fields).map(([key, read]) => [
      key,
      read(value[key], `${name}.${key}`),
    ]);
    return Object.fromEntries(entries.filter(([, field]) => field !== undefined)) as Value;
  };

type Variant<Readers extends Record<string, Reader<object>>> = {
  [Kind in keyof Readers]: { kind: Kind } & ReturnType<Readers[Kind]>;
}[keyof Readers];

/** Reads an object whose `kind` says what else it has. */
export const byKind =
  <Readers extends Record<string, Reader<object>>>(
    readers: Readers,
    expected: string,
  ): Reader<Variant<Readers>> =>
  (value, name) => {
    if (!isObject(value)) refuse(value, name, expected);
    const kind = keyOf(readers)(value.kind, `${name}.kind`);
    return { kind, ...readers[kind]!(value, name) } as Variant<Readers>;
  };
