import type { Size } from '../../pixels/geometry';
import { DRAWN_TIPS } from './drawn-tips';

export const LARGEST_TIP = 512;

/** One byte a pixel, where 255 is full paint. */
export interface Bitmap extends Size {
  readonly ink: Uint8Array;
}

/** A bitmap as plain data: its bytes are in Base64. */
export interface ImageTip extends Size {
  readonly data: string;
}

export type TipName = 'round' | 'square' | keyof typeof DRAWN_TIPS;
export type Tip = TipName | ImageTip;

export const TIP_NAMES = ['round', 'square', ...Object.keys(DRAWN_TIPS)] as readonly TipName[];

/** Shrinks by the mean of the pixels that each new one covers. */
function shrunk(source: Bitmap, scale: number): Bitmap {
  const width = Math.max(1, Math.round(source.width * scale));
  const height = Math.max(1, Math.round(source.height * scale));
  const sums = new Float64Array(width * height);
  const counts = new Uint32Array(width * height);
  for (let y = 0; y < source.height; y++) {
    const row = Math.floor(((y + 0.5) * height) / source.height) * width;
    for (let x = 0; x < source.width; x++) {
      const at = row + Math.floor(((x + 0.5) * width) / source.width);
      sums[at]! += source.ink[y * source.width + x]!;
      counts[at]!++;
    }
  }
  return { width, height, ink: Uint8Array.from(sums, (sum, at) => Math.round(sum / counts[at]!)) };
}

/** Throws if the bitmap would paint nothing. */
export function imageTipOf(bitmap: Bitmap): ImageTip {
  const { width, height, ink } = shrunk(
    bitmap,
    Math.min(1, LARGEST_TIP / Math.max(bitmap.width, bitmap.height)),
  );
  if (!ink.some(Boolean)) throw new Error('This picture is blank, so a tip made of it would paint nothing.');
  return { width, height, data: btoa(Array.from(ink, (byte) => String.fromCharCode(byte)).join('')) };
}

const ofNames = new Map<TipName, readonly Bitmap[]>();
const ofImages = new WeakMap<ImageTip, readonly Bitmap[]>();

function halvings(bitmap: Bitmap): Bitmap[] {
  return Math.max(bitmap.width, bitmap.height) <= 4 ? [bitmap] : [bitmap, ...halvings(shrunk(bitmap, 0.5))];
}

/** The tip at full size, and then again and again at half the size. */
export function mipmapsOf(tip: Exclude<Tip, 'round' | 'square'>): readonly Bitmap[] {
  if (typeof tip === 'string') {
    if (!ofNames.has(tip)) ofNames.set(tip, halvings(DRAWN_TIPS[tip]()));
    return ofNames.get(tip)!;
  }
  if (!ofImages.has(tip)) {
    const ink = Uint8Array.from(atob(tip.data), (character) => character.charCodeAt(0));
    ofImages.set(tip, halvings({ width: tip.width, height: tip.height, ink }));
  }
  return ofImages.get(tip)!;
}
