import * as z from 'zod/mini';

const COLORS = ['black', 'white', '#e8643c', 'teal', 'rgb(20 90 200 / 0.4)', 'transparent'];
const TEXTS = ['Ink', '', 'Two\nlines', '<b>&"', 'שלום abc', '__proto__', '😀'];

/** Where a schema allows far more than a quick test can afford, or sets no bounds at all. */
const RANGES = [
  [/^(width|height)$/, 0, 260],
  [/^size$/, 0, 130],
  [/^scale[XY]$/, -2, 2],
  [/^skew/, -50, 50],
  [/^(frames?|times|first|last|index|position|count|segments)$/, 0, 6],
  [/^(mesh|material|values)$/, 0, 1],
  [/^by$/, -4, 4],
  [/^(sigma|length|pixels|rate|radius|outlineWidth)$/, 0, 24],
  [/./, -60, 200],
];

const layerIds = (layers) => layers.flatMap(({ id, children = [] }) => [id, ...layerIds(children)]);

function stringsFor(name, { workspace, session }) {
  if (/^(ids?|target|layers?)$/.test(name)) return layerIds(session.document.layers);
  if (/color|tint|background/i.test(name)) return COLORS;
  if (name === 'tool') return [...workspace.tools.store.getState().tools.keys()];
  if (name === 'preset') return workspace.presets.all.map(({ id }) => id);
  if (name === 'font') return ['Fira Sans', 'Lora', 'Missing'];
  return TEXTS;
}

function numberFor(name, { type, minimum = -Infinity, maximum = Infinity }, dice) {
  const [, low, high] = RANGES.find(([names]) => names.test(name));
  const [least, most] = [Math.max(low, minimum), Math.min(high, maximum)];
  const value = dice.chance(0.15) ? dice.pick([least, most, 0, 1]) : dice.between(least, most);
  return type === 'integer' ? Math.round(value) : value;
}

function valueFor(name, schema, studio, dice) {
  const nested = (inner, innerName = name) => valueFor(innerName, inner, studio, dice);
  if (schema.anyOf) return nested(dice.pick(schema.anyOf));
  if (schema.enum) return dice.pick(schema.enum);
  if (schema.prefixItems) return schema.prefixItems.map((item) => nested(item));
  switch (schema.type) {
    case 'object': {
      const fields = Object.entries(schema.properties ?? {});
      const isGiven = ([key]) =>
        schema.required?.includes(key) || dice.chance(Math.min(0.6, 3 / fields.length));
      return Object.fromEntries(fields.filter(isGiven).map(([key, field]) => [key, nested(field, key)]));
    }
    case 'array':
      return dice.several(schema.minItems ?? 1, 4, () => nested(schema.items));
    case 'boolean':
      // Mostly what lets the work go on, since hidden and locked layers refuse nearly everything.
      return dice.chance({ visible: 0.8, force: 0.8, locked: 0.2 }[name] ?? 0.5);
    case 'string':
      return dice.pick(stringsFor(name, studio));
    default:
      return numberFor(name, schema, dice);
  }
}

/** Arguments that the command's own schema accepts. */
export function argumentsFor({ args }, studio, dice) {
  if (!args) return undefined;
  const schema = z.toJSONSchema(args, { io: 'input', unrepresentable: 'any' });
  for (let tries = 0; tries < 50; tries++) {
    const value = valueFor('', schema, studio, dice);
    if (args.safeParse(value).success) return value;
  }
  throw new Error('The tester found no arguments that the command takes');
}
