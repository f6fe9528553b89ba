import { Block } from '@/engine/pixels/block';
import { clamp, type Size } from '@/engine/pixels/geometry';
import { pixelWords } from '../pixel-words';

/** What one new pixel takes from a run of old ones, along one axis. The weights add up to 1. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

function areaTaps(index: number, from: number, to: number): Taps {
  const start = (index * from) / to;
  const end = ((index + 1) * from) / to;
  const first = Math.floor(start);
  const overlap = (pixel: number): number => Math.min(end, pixel + 1) - Math.max(start, pixel);
  const weights = Array.from(
    { length: Math.ceil(end) - first },
    (_, tap) => overlap(first + tap) / (end - start),
  );
  return { first, weights };
}

function linearTaps(index: number, from: number, to: number): Taps {
  const center = clamp(((index + 0.5) * from) / to - 0.5, 0, from - 1);
  const first = Math.floor(center);
  const past = center - first;
  return { first, weights: past > 0 ? [1 - past, past] : [1] };
}

const tapsAlong = (from: number, to: number): Taps[] =>
  Array.from({ length: to }, (_, index) => (to < from ? areaTaps : linearTaps)(index, from, to));

/** Colors are weighted by alpha, so that what is hidden under transparency never tints an edge. */
function mixRows({ data, width }: Block, { first, weights }: Taps, mixed: Float32Array): void {
  mixed.fill(0);
  for (const [tap, weight] of weights.entries()) {
    for (let at = 0, from = 4 * width * (first + tap); at < mixed.length; at += 4, from += 4) {
      const alpha = data[from + 3]! * weight;
      mixed[at]! += data[from]! * alpha;
      mixed[at + 1]! += data[from + 1]! * alpha;
      mixed[at + 2]! += data[from + 2]! * alpha;
      mixed[at + 3]! += alpha;
    }
  }
}

function mixColumns(mixed: Float32Array, columns: readonly Taps[], row: Block['data']): void {
  for (let x = 0; x < columns.length; x++) {
    const { first, weights } = columns[x]!;
    let [r, g, b, alpha] = [0, 0, 0, 0];
    for (let tap = 0, from = 4 * first; tap < weights.length; tap++, from += 4) {
      const weight = weights[tap]!;
      r += mixed[from]! * weight;
      g += mixed[from + 1]! * weight;
      b += mixed[from + 2]! * weight;
      alpha += mixed[from + 3]! * weight;
    }
    if (alpha === 0) continue;
    row[4 * x] = Math.round(r / alpha);
    row[4 * x + 1] = Math.round(g / alpha);
    row[4 * x + 2] = Math.round(b / alpha);
    row[4 * x + 3] = Math.round(alpha);
  }
}

function filter(source: Block, target: Block): void {
  const columns = tapsAlong(source.width, target.width);
  const mixed = new Float32Array(4 * source.width);
  for (const [y, taps] of tapsAlong(source.height, target.height).entries()) {
    mixRows(source, taps, mixed);
    mixColumns(mixed, columns, target.data.subarray(4 * y * target.width));
  }
}

function repeatPixels(source: Block, target: Block, factor: number): void {
  const from = pixelWords(source);
  const to = pixelWords(target);
  const words = source.data.BYTES_PER_ELEMENT;
  const [width, height] = [words * target.width, target.height];
  for (let y = 0; y < height; y++) {
    const sourceRow = Math.floor(y / factor) * source.width * words;
    if (y % factor > 0) to.copyWithin(y * width, (y - 1) * width, y * width);
    else
      for (let x = 0; x < width; x++)
        to[y * width + x] = from[sourceRow + Math.floor(x / (factor * words)) * words + (x % words)]!;
  }
}

/** Scales an RGBA block: down by area, up crisply by a whole factor and smoothly by any other. */
export function resample(source: Block, { width, height }: Size): Block {
  if (width === source.width && height === source.height) return source;
  const target = new Block(width, height, { format: source.format });
  const factor = width / source.width;
  if (Number.isInteger(factor) && height === factor * source.height) repeatPixels(source, target, factor);
  else filter(source, target);
  return target;
}
