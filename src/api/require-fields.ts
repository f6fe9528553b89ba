/** Scripts have no compiler to tell them, so this names the first field that is missing or of the wrong type. */
export function requireFields(
  subject: string,
  value: unknown,
  fields: Record<string, 'string' | 'number' | 'function'>,
): void {
  for (const [name, type] of Object.entries(fields)) {
    const field = (value as Record<string, unknown> | null | undefined)?.[name];
    if (typeof field !== type || field === '') throw new TypeError(`${subject} needs "${name}", a ${type}.`);
  }
}
