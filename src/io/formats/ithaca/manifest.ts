import * as z from 'zod/mini';
import { LIMITS } from '@/engine/document/limits';
import { BLEND_MODES } from '@/engine/pixels/blend-modes';
import { DamageError } from './pack';
import { FORMAT, VERSION } from './version';

// What a file and a stored generation say of a document, apart from its pixels. See docs/file-format.md.

const number = (least: number, most: number) => z.number().check(z.gte(least), z.lte(most));
const whole = (least: number, most: number) => z.int().check(z.gte(least), z.lte(most));
const fraction = number(0, 1);
const objectId = whole(0, 2 ** 32 - 1);
const frame = whole(0, LIMITS.frames - 1);
const place = number(-1e9, 1e9);
const flag = z.optional(z.boolean());

const text = z.object({
  block: z.object({
    content: z.string(),
    color: z.object({ r: fraction, g: fraction, b: fraction, a: fraction }),
    anchor: z.object({ x: place, y: place }),
    font: z.string(),
    size: number(0, 1e5),
    align: z.enum(['left', 'center', 'right']),
    direction: z.enum(['auto', 'ltr', 'rtl']),
    lineSpacing: number(0, 1e3),
    letterSpacing: number(-1e3, 1e3),
    outlineWidth: number(0, 1e5),
    outlineColor: z.string(),
  }),
  box: z.object({ x: place, y: place, width: place, height: place }),
  isProvisional: z.boolean(),
});

const track = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('still'), image: objectId }),
  z.object({
    kind: z.literal('animated'),
    drawings: z.array(objectId),
    exposures: z.array(z.tuple([z.nullable(frame), whole(1, LIMITS.frames)])),
  }),
]);

const common = {
  id: z.string(),
  parent: z.optional(z.string()),
  name: z.string(),
  visible: z.boolean(),
  opacity: fraction,
  clipped: flag,
  locked: flag,
  reference: flag,
  mask: z.optional(z.object({ image: objectId, enabled: z.boolean() })),
};

const layer = z.discriminatedUnion('kind', [
  z.object({
    ...common,
    kind: z.literal('paint'),
    blend: z.enum(BLEND_MODES),
    track,
    alphaLocked: flag,
    text: z.optional(text),
  }),
  z.object({ ...common, kind: z.literal('group'), blend: z.enum([...BLEND_MODES, 'pass-through']) }),
]);

const picture = {
  width: whole(1, LIMITS.canvasSide),
  height: whole(1, LIMITS.canvasSide),
  layers: z.array(layer).check(z.minLength(1), z.maxLength(LIMITS.layers)),
};

const manifest = z.object({
  name: z.string(),
  ...picture,
  fps: number(1, LIMITS.fps),
  layersMade: whole(0, 1e15),
  selection: z.optional(objectId),
  markers: z.array(z.object({ frame, name: z.string() })),
  playRange: z.optional(z.object({ first: frame, last: frame })),
  model: z.optional(
    z.object({
      attachment: objectId,
      texture: z.string(),
      shelved: z.array(z.object({ texture: z.string(), ...picture })),
    }),
  ),
  sound: z.optional(
    z.object({
      name: z.string(),
      attachment: objectId,
      offset: place,
      trimStart: number(0, 1e9),
      trimEnd: number(0, 1e9),
      volume: number(0, 100),
      muted: z.boolean(),
    }),
  ),
});

export type Manifest = z.infer<typeof manifest>;
export type StoredLayer = z.infer<typeof layer>;
export type StoredTrack = z.infer<typeof track>;

export function readManifest(json: string): Manifest {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    throw new DamageError('its manifest is not valid JSON');
  }
  const version = z.object({ format: z.literal(FORMAT), version: whole(1, 1e9) }).safeParse(parsed)
    .data?.version;
  if (version === undefined) throw new DamageError('its manifest names no format and version');
  if (version > VERSION)
    throw new Error(
      `It was saved by a newer Ithaca, in version ${version} of the format. This one reads up to version ${VERSION}.`,
    );
  const { data, error } = manifest.safeParse(parsed, { reportInput: true });
  if (data) return data;
  const issue = error.issues[0]!;
  const value = typeof issue.input === 'number' ? ` is ${issue.input.toLocaleString('en-US')} and` : '';
  const fault =
    issue.code === 'too_big'
      ? `${value} passes its limit of ${issue.maximum.toLocaleString('en-US')}`
      : ' is not valid';
  throw new DamageError(`${issue.path.join('.')} in its manifest${fault}`);
}
