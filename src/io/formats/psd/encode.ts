import { checkRange } from '@/engine/document/limits';
import type { Block } from '@/engine/pixels/block';
import { type Rect, rectOf } from '@/engine/pixels/geometry';
import { FULL_SCALE } from '@/engine/pixels/pixel-format';
import type { Depth, OutlineLayer, PlacedBlock, Source, Writer } from '../contents';
import { Losses } from '../layered/losses';
import { BLEND_KEYS, PASS_THROUGH_KEY } from './blend-keys';
import { ChannelId, ColorMode, Compression, LayerFlag, Lock, MaskFlag, Section } from './constants';
import { edges, long, section, short, shortName, tag, unicode } from './fields';
import { packChannels } from './pack-channels';

const MOST_SIDE = 30_000;
const MOST_MEGABYTES = 2047;
const RGBA_IDS = [0, 1, 2, ChannelId.alpha];
const DIVIDER: OutlineLayer = { kind: 'paint', name: '</Layer group>' };

/** In the order of the file's records. */
const flattened = (layers: readonly OutlineLayer[]): OutlineLayer[] =>
  layers.flatMap((layer) =>
    layer.kind === 'group' ? [DIVIDER, ...flattened(layer.children), layer] : [layer],
  );

function areaOf(placed: PlacedBlock | undefined): Rect {
  if (!placed) return rectOf({ width: 0, height: 0 });
  const { block, x, y } = placed;
  checkRange(
    'In a PSD, the longer side of a layer',
    Math.max(block.width, block.height),
    1,
    MOST_SIDE,
    ' px',
  );
  return { ...rectOf(block), x, y };
}

const channelOf = (id: number, placed: PlacedBlock | undefined, index: number) => ({
  id,
  data: placed ? packChannels(placed.block, [index]) : new Blob([short(Compression.none)]),
});

function blendKeyOf({ blend = 'normal', name }: OutlineLayer, losses: Losses): string {
  const key = blend === 'pass-through' ? PASS_THROUGH_KEY : BLEND_KEYS[blend];
  if (!key) losses.add(`PSD lacks its blend mode, “${blend}”, so it is written as Normal.`, name);
  return key ?? 'norm';
}

async function writeLayer(layer: OutlineLayer, source: Source, depth: Depth, losses: Losses) {
  const { name, mask, visible = true, opacity = 1, clipped = false, locked } = layer;
  const paint = layer.kind === 'paint' ? layer : undefined;
  const picture = paint?.picture === undefined ? undefined : await source.picture(paint.picture, depth);
  const area = areaOf(picture);
  const channels = RGBA_IDS.map((id, index) => channelOf(id, picture, index));
  const maskFields: BlobPart[] = [];
  if (mask) {
    const gray = mask.picture === undefined ? undefined : await source.mask(mask.picture, depth);
    maskFields.push(edges(areaOf(gray)), Uint8Array.of(255, mask.enabled ? 0 : MaskFlag.disabled));
    channels.push(channelOf(ChannelId.mask, gray, 0));
  }

  const blendKey = blendKeyOf(layer, losses);
  const grouping = [
    ...(layer === DIVIDER ? [tag('lsct', long(Section.divider))] : []),
    ...(paint ? [] : [tag('lsct', long(Section.openGroup), `8BIM${blendKey}`)]),
  ];
  const flags =
    LayerFlag.modern |
    (visible ? 0 : LayerFlag.hidden) |
    (paint?.alphaLocked ? LayerFlag.alphaLocked : 0) |
    (grouping.length > 0 ? LayerFlag.pixelsIrrelevant : 0);
  const locks = (locked ? Lock.all : 0) | (paint?.alphaLocked ? Lock.alpha : 0);
  const record = new Blob([
    edges(area),
    short(channels.length),
    ...channels.flatMap(({ id, data }) => [short(id), long(data.size)]),
    `8BIM${blendKey}`,
    Uint8Array.of(Math.round(opacity * 255), Number(clipped), flags, 0),
    section(
      section(...maskFields),
      section(),
      shortName(name),
      tag('luni', unicode(name)),
      tag('lspf', long(locks)),
      ...grouping,
    ),
  ]);
  return { record, pixels: channels.map(({ data }) => data) };
}

/** Readers expect the colors of the merged picture to lie on white. Says whether it has any transparency. */
function layOnWhite({ data, format }: Block): boolean {
  const full = FULL_SCALE[format.sample];
  let hasAlpha = false;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]! / full;
    if (alpha === 1) continue;
    hasAlpha = true;
    for (let color = at; color < at + 3; color++)
      data[color] = Math.round(full - (full - data[color]!) * alpha);
  }
  return hasAlpha;
}

export const writePsd: Writer = async (source, { depth }) => {
  const { width, height } = source;
  checkRange('In a PSD, the longer side', Math.max(width, height), 1, MOST_SIDE, ' px');
  const losses = new Losses();
  const layers = flattened(source.layers);
  const written = [];
  for (const layer of layers) {
    written.push(await writeLayer(layer, source, depth, losses));
    source.report(written.length / (layers.length + 1));
  }
  const merged = await source.merged(depth);
  const hasAlpha = layOnWhite(merged);
  const channels = hasAlpha ? [0, 1, 2, 3] : [0, 1, 2];
  const list = [
    short(hasAlpha ? -layers.length : layers.length),
    ...written.map(({ record }) => record),
    ...written.flatMap(({ pixels }) => pixels),
  ];
  const header = ['8BPS', short(1), new Uint8Array(6), short(channels.length), long(height), long(width)];
  const blob = new Blob(
    [
      ...[...header, short(depth), short(ColorMode.rgb)],
      // No palette and no resources.
      ...[section(), section()],
      depth === 8
        ? section(section(...list), section())
        : section(section(), section(), tag('Lr16', ...list)),
      packChannels(merged, channels),
    ],
    { type: 'image/vnd.adobe.photoshop' },
  );
  checkRange('The size of a PSD', Math.ceil(blob.size / 2 ** 20), 0, MOST_MEGABYTES, ' MB');
  return { blob, notes: losses.notes };
};
