import type { Block } from '@/engine/pixels/block';

// Both blocks are RGBA8.

/** Under less alpha than this, the working format does not keep colors exactly. */
const LEAST_EXACT_ALPHA = 2;

const hasSameSize = (a: Block, b: Block): boolean => a.width === b.width && a.height === b.height;

export const hasSamePixels = (painted: Block, original: Block): boolean =>
  hasSameSize(painted, original) && painted.data.every((value, at) => value === original.data[at]);

/** Gives texels that are still clear their colors back. An opaque material shows them, and filtering reads them. */
export function restoreClearColors(painted: Block, original: Block): void {
  if (!hasSameSize(painted, original)) return;
  for (let at = 0; at < painted.data.length; at += 4) {
    const alpha = original.data[at + 3]!;
    if (alpha >= LEAST_EXACT_ALPHA || painted.data[at + 3] !== alpha) continue;
    for (let channel = at; channel < at + 3; channel++) painted.data[channel] = original.data[channel]!;
  }
}
