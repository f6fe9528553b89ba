import { Unzlib } from 'fflate';
import type { Size } from '@/engine/pixels/geometry';
import { damaged } from '../decoder';
import { unfilter } from './filters';
import type { Header } from './header';

/** The packed samples of `count` pixels, which lie `step` apart from `x` on. Valid until the next is read. */
export interface Scanline {
  readonly bytes: Uint8Array;
  readonly x: number;
  readonly y: number;
  readonly step: number;
  readonly count: number;
}

type Pass = readonly [x: number, y: number, xStep: number, yStep: number];

const SINGLE_PASS: readonly Pass[] = [[0, 0, 1, 1]];
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Deflate can expand a thousandfold, so small slices are what bounds the memory. */
const SLICE_BYTES = 2 ** 15;

function* inflate(parts: readonly Uint8Array[]): Generator<Uint8Array, void> {
  const ready: Uint8Array[] = [];
  const stream = new Unzlib((bytes) => ready.push(bytes));
  for (const part of parts) {
    for (let start = 0; start < part.length; start += SLICE_BYTES) {
      try {
        stream.push(part.subarray(start, start + SLICE_BYTES));
      } catch {
        throw damaged('its pixels cannot be decompressed');
      }
      yield* ready.splice(0);
    }
  }
}

/** Returns a function that fills an array with the next bytes. */
function readerOf(source: Iterator<Uint8Array, void>): (target: Uint8Array) => void {
  let rest: Uint8Array = new Uint8Array(0);
  return (target) => {
    for (let filled = 0; filled < target.length;) {
      if (rest.length === 0) {
        const next = source.next();
        if (next.done) throw damaged('it holds fewer pixels than its size calls for');
        rest = next.value;
      }
      const length = Math.min(rest.length, target.length - filled);
      target.set(rest.subarray(0, length), filled);
      rest = rest.subarray(length);
      filled += length;
    }
  };
}

export function* readScanlines(
  compressed: readonly Uint8Array[],
  { width, height }: Size,
  { channels, depth, interlaced }: Header,
): Generator<Scanline, void> {
  const read = readerOf(inflate(compressed));
  const pixelBits = channels * depth;
  const filter = new Uint8Array(1);
  for (const [x, top, step, yStep] of interlaced ? ADAM7 : SINGLE_PASS) {
    const count = Math.ceil((width - x) / step);
    if (count <= 0) continue;
    let bytes = new Uint8Array(Math.ceil((count * pixelBits) / 8));
    let above = new Uint8Array(bytes.length);
    for (let y = top; y < height; y += yStep) {
      read(filter);
      read(bytes);
      unfilter(filter[0]!, bytes, above, Math.ceil(pixelBits / 8));
      yield { bytes, x, y, step, count };
      [bytes, above] = [above, bytes];
    }
  }
}
