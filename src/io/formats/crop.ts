import { Block } from '@/engine/pixels/block';
import type { Rect } from '@/engine/pixels/geometry';
import { channelCount, FULL_SCALE } from '@/engine/pixels/pixel-format';
import type { PlacedBlock } from './contents';

/** A copy of a part of an interleaved block. What lies outside the block is zero. */
export function cropped(source: Block, { x, y, width, height }: Rect): Block {
  const block = new Block(width, height, { format: source.format });
  block.paste(source, -x, -y);
  return block;
}

/** Cuts off the margins in which the last channel is `blank`. Nothing if that is all there is. */
export function trimmed({ block, x, y }: PlacedBlock, blank: number): PlacedBlock | undefined {
  const { data, width, height } = block;
  const step = channelCount(block.format);
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let row = 0; row < height; row++) {
    const start = row * width * step + step - 1;
    let [first, end] = [0, width];
    while (first < end && data[start + first * step] === blank) first++;
    if (first === end) continue;
    while (data[start + (end - 1) * step] === blank) end--;
    [left, right, top, bottom] = [Math.min(left, first), Math.max(right, end), Math.min(top, row), row + 1];
  }
  if (right === 0) return undefined;
  const area = { x: left, y: top, width: right - left, height: bottom - top };
  const isWhole = area.width === width && area.height === height;
  return { block: isWhole ? block : cropped(block, area), x: x + left, y: y + top };
}

/** An opaque gray RGBA block as one channel, without its white margins. */
export function trimmedMask({ block, x, y }: PlacedBlock): PlacedBlock | undefined {
  const { sample } = block.format;
  const gray = new Block(block.width, block.height, { format: { sample, model: 'gray', alpha: 'none' } });
  for (let at = 0; at < gray.data.length; at++) gray.data[at] = block.data[4 * at]!;
  return trimmed({ block: gray, x, y }, FULL_SCALE[sample]);
}
