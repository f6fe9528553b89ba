import type { Block } from '@/engine/pixels/block';
import { layBackground } from './film/background';
import { scaledSize } from './film/catalog';
import { resample } from './film/resample';
import type { Framing } from './types';

/** Scales an RGBA block and lays the background under it. The block itself may be changed. */
export function framed(source: Block, { scale, background }: Framing): Block {
  const block = resample(source, scaledSize(source, scale));
  if (background) layBackground(block, background);
  return block;
}
