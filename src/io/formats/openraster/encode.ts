import { Block } from '@/engine/pixels/block';
import { applyMask } from '../apply-mask';
import { bytesOf } from '../bytes';
import type { OutlineLayer, OutlinePaint, PictureId, Writer } from '../contents';
import { framed } from '../framing';
import { KRITA_IDS } from '../krita/blend-ids';
import { Losses } from '../layered/losses';
import { attributesText } from '../layered/xml';
import { encodePng } from '../png/encode';
import { Archive } from '../zip/archive';
import { SOURCE_ATOP, SOURCE_OVER, STANDARD_OPERATORS } from './operators';

const MEDIA_TYPE = 'image/openraster';
const THUMBNAIL_SIDE = 256;

const countPaint = (layers: readonly OutlineLayer[]): number =>
  layers.reduce((sum, layer) => sum + (layer.kind === 'group' ? countPaint(layer.children) : 1), 0);

/** OpenRaster clips to all that lies below in a stack, so a base and its clipped layers get a stack of their own. */
function withClippingStacks(layers: readonly OutlineLayer[], isIsolated: boolean): OutlineLayer[] {
  const runs: [base: OutlineLayer, ...clipped: OutlineLayer[]][] = [];
  for (const layer of layers) {
    const run = runs.at(-1);
    if (layer.clipped && run) run.push(layer);
    else runs.push([{ ...layer, clipped: false }]);
  }
  return runs.flatMap(([base, ...clipped], index): OutlineLayer[] => {
    if (clipped.length === 0) return [base];
    const { name, visible, opacity } = base;
    const blend = base.blend === 'pass-through' ? 'normal' : base.blend;
    if (isIsolated && index === 0) return [{ ...base, blend }, ...clipped];
    const children = [{ ...base, visible: true, opacity: 1, blend: 'normal' as const }, ...clipped];
    return [{ kind: 'group', name, visible, opacity, blend, children }];
  });
}

function operatorOf({ name, blend = 'normal', clipped }: OutlineLayer, losses: Losses): string {
  if (clipped) losses.add('It is clipped, which some programs ignore in OpenRaster.', name);
  if (blend === 'normal' || blend === 'pass-through') return clipped ? SOURCE_ATOP : SOURCE_OVER;
  const [standard, kritaId] = [STANDARD_OPERATORS[blend], KRITA_IDS[blend]];
  if (standard) return standard;
  const outcome = kritaId ? 'programs other than Krita may show it' : 'it is written';
  losses.add(`OpenRaster lacks its blend mode, “${blend}”, so ${outcome} as Normal.`, name);
  return kritaId ? `krita:${kritaId}` : SOURCE_OVER;
}

export const writeOpenRaster: Writer = async (source, { depth }) => {
  const losses = new Losses();
  const archive = new Archive();
  const total = countPaint(source.layers);
  let written = 0;
  archive.add('mimetype', [bytesOf(MEDIA_TYPE)]);

  async function writePicture({ picture }: OutlinePaint, masks: readonly PictureId[]) {
    const placed = picture === undefined ? undefined : await source.picture(picture, depth);
    const { block, x, y } = placed ?? { block: new Block(1, 1), x: 0, y: 0 };
    for (const id of placed ? masks : []) {
      const mask = await source.mask(id, depth);
      if (mask) applyMask(block, { block: mask.block, x: mask.x - x, y: mask.y - y });
    }
    const src = `data/layer${++written}.png`;
    archive.add(src, encodePng(block));
    source.report(written / (total + 1));
    return { src, x, y };
  }

  async function writeLayer(layer: OutlineLayer, outerMasks: readonly PictureId[]): Promise<string> {
    const { name, mask, visible = true, opacity = 1 } = layer;
    if (mask)
      losses.add(
        `OpenRaster has no masks, so its mask is ${mask.enabled ? 'applied to the paint' : 'left out'}.`,
        name,
      );
    const masks = mask?.enabled && mask.picture !== undefined ? [...outerMasks, mask.picture] : outerMasks;
    const operator = operatorOf(layer, losses);
    const look = {
      name,
      opacity: opacity.toFixed(4),
      visibility: visible ? 'visible' : 'hidden',
      'composite-op': operator,
      'alpha-preserve': layer.clipped && operator !== SOURCE_ATOP ? 'true' : undefined,
      'edit-locked': layer.locked ? 'true' : undefined,
    };
    if (layer.kind === 'paint')
      return `<layer${attributesText({ ...look, ...(await writePicture(layer, masks)) })}/>\n`;
    const isIsolated = layer.blend !== 'pass-through';
    const children = await writeStack(layer.children, isIsolated, masks);
    return `<stack${attributesText({ ...look, isolation: isIsolated ? 'isolate' : 'auto' })}>\n${children}</stack>\n`;
  }

  async function writeStack(
    layers: readonly OutlineLayer[],
    isIsolated: boolean,
    masks: readonly PictureId[],
  ) {
    let text = '';
    for (const layer of withClippingStacks(layers, isIsolated))
      text = (await writeLayer(layer, masks)) + text;
    return text;
  }

  const { width, height } = source;
  const stack = await writeStack(source.layers, true, []);
  const image = `<image${attributesText({ version: '0.0.5', w: width, h: height })}>\n<stack>\n${stack}</stack>\n</image>`;
  archive.add(
    'stack.xml',
    [new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${image}\n`)],
    true,
  );
  const merged = await source.merged(8);
  archive.add('mergedimage.png', encodePng(merged));
  const scale = Math.min(1, THUMBNAIL_SIDE / Math.max(width, height));
  archive.add('Thumbnails/thumbnail.png', encodePng(framed(merged, { scale })));
  return { blob: new Blob([archive.finish()], { type: MEDIA_TYPE }), notes: losses.notes };
};
