import { checkRange, LIMITS } from '@/engine/document/limits';
import type { BlendMode } from '@/engine/pixels/blend-modes';
import { Block } from '@/engine/pixels/block';
import { timingOf } from '../animation/timing';
import { ByteReader } from '../byte-reader';
import { toSrgb } from '../color/icc';
import type { Intake, OutlineLayer, PictureId, Reader } from '../contents';
import { damaged, readBytes } from '../decoder';
import { Losses } from '../layered/losses';
import { Backdrop, type Coverage, coverageOf } from './backdrop';
import { CelType, decodeCel, LayerFlag } from './cels';
import { type Cel, readSprite, type Sprite, type SpriteLayer } from './sprite';

/** In the order of their numbers. */
const MODES: readonly BlendMode[] = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'linear-dodge',
  'subtract',
  'divide',
];
const MODES_BY_NUMBER = new Map(MODES.map((mode, number) => [String(number), mode]));
const SpriteFlag = { layersHaveOpacity: 1, groupsBlend: 2 } as const;

interface SentCel {
  readonly cel: Cel;
  readonly picture: PictureId;
  readonly coverage: Coverage;
}

/** The cel that holds a cel's pixels. */
function originalOf(cel: Cel, { cels, name }: SpriteLayer): Cel {
  const original = cel.type === CelType.linked ? cels.get(new ByteReader(cel.content).uint16()) : cel;
  if (!original || original.type === CelType.linked) throw damaged(`a cel of “${name}” is linked to nothing`);
  return original;
}

/** A layer's picture on each frame that has one. Linked cels share theirs. */
async function sendCels(
  layer: SpriteLayer,
  sprite: Sprite,
  intake: Intake,
  losses: Losses,
): Promise<Map<number, SentCel>> {
  const byFrame = new Map<number, SentCel>();
  const tileset = sprite.tilesets.get(layer.tileset ?? -1);
  if (tileset && !tileset.packed) {
    losses.add('Its tiles are in another file, so the layer is empty.', layer.name);
    return byFrame;
  }
  const sent = new Map<Cel, SentCel>();
  for (const [frame, cel] of layer.cels) {
    if (cel.zIndex !== 0)
      losses.add('The z-index of its cels is left out, so they keep to the layer’s place.', layer.name);
    const original = originalOf(cel, layer);
    const earlier = sent.get(original);
    const looksTheSame =
      earlier?.cel.x === cel.x &&
      earlier.cel.y === cel.y &&
      earlier.cel.opacity === cel.opacity &&
      (sprite.pixelBytes > 1 || earlier.cel.palette === cel.palette);
    if (!looksTheSame) {
      const stored = decodeCel({ ...cel, type: original.type, content: original.content }, layer, sprite);
      const { block, notes } = await toSrgb(stored, sprite.profile);
      for (const note of notes) losses.add(note);
      const coverage = coverageOf(block, cel, sprite);
      sent.set(original, { cel, coverage, picture: await intake.add(block, { x: cel.x, y: cel.y }) });
    }
    byFrame.set(frame, sent.get(original)!);
  }
  return byFrame;
}

export const readAseprite: Reader = async (file, intake) => {
  const sprite = readSprite(await readBytes(file));
  const { fps, lengths } = timingOf(sprite.delays);
  const losses = new Losses();
  const layers: OutlineLayer[] = [];
  const openGroups = [layers];
  const backdrop = new Backdrop();
  const lastFrame = lengths.length - 1;
  // A film ends with its last drawing, so an empty one has to keep empty frames at the end.
  let needsEnd = !sprite.layers.some(({ cels }) => cels.has(lastFrame));

  for (const [index, layer] of sprite.layers.entries()) {
    const { name, flags, level, isGroup } = layer;
    checkRange('The depth of groups', level, 0, LIMITS.groupDepth);
    const siblings = openGroups[level];
    if (!siblings) throw damaged(`the layer “${name}” lies in no group`);
    openGroups.length = level + 1;
    const blends = !isGroup || sprite.flags & SpriteFlag.groupsBlend;
    if (flags & LayerFlag.reference) losses.add('This reference layer is hidden, and at its own size.', name);
    const look = {
      name,
      visible: (flags & (LayerFlag.visible | LayerFlag.reference)) === LayerFlag.visible,
      locked: !(flags & LayerFlag.editable),
      opacity: blends && sprite.flags & SpriteFlag.layersHaveOpacity ? layer.opacity : 1,
      blend: blends ? losses.blendOf(MODES_BY_NUMBER, String(layer.blend), name) : 'normal',
    };
    if (isGroup) {
      const children: OutlineLayer[] = [];
      siblings.push({ ...look, kind: 'group', blend: blends ? look.blend : 'pass-through', children });
      openGroups.push(children);
      continue;
    }
    const pictures = new Map<number, PictureId>();
    for (const [frame, { picture, coverage }] of await sendCels(layer, sprite, intake, losses)) {
      pictures.set(frame, picture);
      if (look.blend !== 'normal' && backdrop.isSoft(frame))
        losses.add(
          'Its blend mode is a little weaker than in Aseprite where the paint below is partly transparent.',
          name,
        );
      if (look.visible) backdrop.cover(frame, look.opacity < 1 ? 'soft' : coverage);
    }
    if (needsEnd) pictures.set(lastFrame, await intake.add(new Block(1, 1)));
    needsEnd = false;
    const exposures = lengths.map((length, frame) => ({ picture: pictures.get(frame), length }));
    siblings.push({
      ...look,
      kind: 'paint',
      ...(lastFrame > 0 ? { exposures } : { picture: pictures.get(0) }),
    });
    intake.report((index + 1) / sprite.layers.length);
  }

  let end = 0;
  const starts = lengths.map((length) => (end += length) - length);
  const markers = sprite.tags.map(({ name, from }) => ({ name, frame: starts[from] ?? end }));
  for (const { name, direction } of sprite.tags)
    if (direction !== 0)
      losses.add(`The tag “${name}” played backward or back and forth, and now plays forward.`);
  if (sprite.hasSlices) losses.add('Its slices are left out.');
  const { width, height } = sprite;
  return { width, height, layers, fps: lastFrame > 0 ? fps : undefined, markers, notes: losses.notes };
};
