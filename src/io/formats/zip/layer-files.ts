import { Block } from '@/engine/pixels/block';
import { RGBA16, RGBA8 } from '@/engine/pixels/pixel-format';
import { applyMask } from '../apply-mask';
import type { OutlineLayer, OutlinePaint, Writer } from '../contents';
import { framed } from '../framing';
import { encodePng } from '../png/encode';
import { Archive } from './archive';
import { safeFileName } from './file-name';

/** Groups become folders. Numbers keep the order, from the bottom up, and tell equal names apart. */
function filesOf(layers: readonly OutlineLayer[], folder: string): { path: string; layer: OutlinePaint }[] {
  const digits = Math.max(2, String(layers.length).length);
  return layers.flatMap((layer, index) => {
    const path = `${folder}${String(index + 1).padStart(digits, '0')} ${safeFileName(layer.name, 'Layer')}`;
    return layer.kind === 'group' ? filesOf(layer.children, `${path}/`) : [{ path: `${path}.png`, layer }];
  });
}

/** Each paint layer as a PNG of the canvas's size, seen through its own mask. */
export const writeLayerFiles: Writer = async (source, { depth, scale }) => {
  const archive = new Archive();
  const files = filesOf(source.layers, '');
  for (const [index, { path, layer }] of files.entries()) {
    const block = new Block(source.width, source.height, { format: depth === 16 ? RGBA16 : RGBA8 });
    const paint = layer.picture !== undefined && (await source.picture(layer.picture, depth));
    if (paint) block.paste(paint.block, paint.x, paint.y);
    const mask =
      layer.mask?.enabled &&
      layer.mask.picture !== undefined &&
      (await source.mask(layer.mask.picture, depth));
    if (mask) applyMask(block, mask);
    archive.add(path, encodePng(framed(block, { scale })));
    source.report((index + 1) / files.length);
  }
  return { blob: archive.finish() };
};
