import { transfer } from 'comlink';
import { Block } from '@/engine/pixels/block';
import { RGBA16, RGBA8 } from '@/engine/pixels/pixel-format';

/** What is left of a Block between threads, where methods and callbacks cannot go. */
export type BlockMessage = Pick<Block, 'width' | 'height' | 'format' | 'data'>;

/** Marks the block's memory to be moved, not copied. A block within a larger buffer leaves that alone. */
export function toMessage({ width, height, format, data }: Block): BlockMessage {
  const own = data.byteLength === data.buffer.byteLength ? data : data.slice();
  return transfer({ width, height, format, data: own }, [own.buffer]);
}

export const fromMessage = ({ width, height, format, data }: BlockMessage): Block =>
  new Block(width, height, { format, data });

/** Straight RGBA in sRGB, of 8 bits if the block has no more. */
export const toRgba = (block: Block): Block => block.to(block.format.sample === 'u8' ? RGBA8 : RGBA16);
