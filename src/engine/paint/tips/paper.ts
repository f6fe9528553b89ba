import { ONE } from '../../kernels/layout';
import { clamp, type Point, type Size } from '../../pixels/geometry';
import { TILE_SIZE } from '../../pixels/tile';
import { hashed } from '../random';

/** Random heights on a grid with cells of this many pixels, smoothly joined. */
type Octave = readonly [width: number, height: number, weight: number];

const PAPERS = {
  smooth: [
    [1.13, 1.07, 0.8],
    [2.3, 1.9, 0.55],
    [5.7, 6.3, 0.2],
  ],
  rough: [
    [1.3, 1.2, 0.55],
    [2.7, 3.1, 0.7],
    [6.7, 5.9, 0.45],
    [19, 17, 0.2],
  ],
  laid: [
    [1.2, 1.3, 0.6],
    [2.3, 9.7, 0.65],
    [3.7, 3.1, 0.4],
    [23, 29, 0.2],
  ],
  canvas: [
    [13, 1.9, 0.65],
    [1.9, 13, 0.65],
    [1.4, 1.3, 0.35],
  ],
  cotton: [
    [1.9, 2.1, 0.2],
    [5.3, 4.7, 0.3],
    [17, 19, 0.35],
    [61, 53, 0.6],
  ],
} satisfies Record<string, Octave[]>;

export type Paper = keyof typeof PAPERS;

export const PAPER_NAMES = Object.keys(PAPERS) as readonly Paper[];

const CONTRAST = 1.15;

/** Where each of a tile's rows or columns falls in a grid that fits the canvas a whole number of times. */
function axisOf(start: number, side: number, cellSize: number) {
  const cells = Math.max(1, Math.round(side / cellSize));
  const placeOf = (pixel: number): number => ((start + pixel + 0.5) * cells) / side;
  const first = Math.floor(placeOf(0));
  const steps = new Int32Array(TILE_SIZE);
  const shares = new Float32Array(TILE_SIZE);
  for (let pixel = 0; pixel < TILE_SIZE; pixel++) {
    const t = placeOf(pixel) % 1;
    steps[pixel] = Math.floor(placeOf(pixel)) - first;
    shares[pixel] = t * t * (3 - 2 * t);
  }
  return { cells, first, steps, shares };
}

const sums = new Float32Array(TILE_SIZE ** 2);

function addOctave(
  [width, height, weight]: Octave,
  seed: number,
  scale: number,
  corner: Point,
  canvas: Size,
): void {
  const across = axisOf(corner.x, canvas.width, Math.max(1, width * scale));
  const down = axisOf(corner.y, canvas.height, Math.max(1, height * scale));
  const heights = new Float32Array(across.steps.at(-1)! + 2);
  const lines = new Float32Array((down.steps.at(-1)! + 2) * TILE_SIZE);
  for (let row = 0; row * TILE_SIZE < lines.length; row++) {
    for (let column = 0; column < heights.length; column++)
      heights[column] =
        weight *
        (hashed(seed, (across.first + column) % across.cells, (down.first + row) % down.cells) - 0.5);
    for (let x = 0; x < TILE_SIZE; x++) {
      const left = heights[across.steps[x]!]!;
      lines[row * TILE_SIZE + x] = left + (heights[across.steps[x]! + 1]! - left) * across.shares[x]!;
    }
  }
  for (let y = 0; y < TILE_SIZE; y++) {
    const line = down.steps[y]! * TILE_SIZE;
    for (let x = 0; x < TILE_SIZE; x++) {
      const above = lines[line + x]!;
      sums[y * TILE_SIZE + x]! += above + (lines[line + TILE_SIZE + x]! - above) * down.shares[y]!;
    }
  }
}

/** One tile of a paper's pits. The paper never repeats within the canvas, and its opposite edges match. */
export function writePaperDepths(
  plane: Int16Array,
  paper: Paper,
  scale: number,
  corner: Point,
  canvas: Size,
): void {
  const octaves: readonly Octave[] = PAPERS[paper];
  sums.fill(0);
  octaves.forEach((octave, seed) => addOctave(octave, seed, scale, corner, canvas));
  for (let at = 0; at < sums.length; at++) plane[at] = ONE * clamp(0.5 + CONTRAST * sums[at]!, 0, 1);
}
