import { CLEAR, countColor, type Histogram, indexExactly, squaredDistance, TABLE_SIZE } from './colors';
import { Palette } from './palette';
import { quantize } from './quantize';

/** A picture, and what the GIF shows for it. */
export interface Reduction {
  readonly wanted: Int32Array;
  readonly shown: Int32Array;
}

const PALETTE_SIZE = TABLE_SIZE - 1;
/** Places that what stands still never takes, so that what moves can always get colors of its own. */
const SPARE_COLORS = 32;
const MOST_SAMPLES = 2 ** 16;
/** A squared distance that nobody sees. */
const UNSEEN_ERROR = 6;

interface Survey {
  /** The colors shown where the picture has not changed, the most used first. */
  readonly stillColors: readonly number[];
  /** The mean squared distance between these pixels and what they stand for. */
  readonly stillError: number;
  /** A sample of the colors that are wanted elsewhere. */
  readonly moving: Histogram;
  readonly movingShare: number;
}

function survey(wanted: Int32Array, previous: Reduction): Survey {
  const still: Histogram = new Map();
  let [stillPixels, movingPixels, errorSum, runColor, runLength] = [0, 0, 0, CLEAR, 0];
  for (let at = 0; at < wanted.length; at++) {
    const color = wanted[at]!;
    if (color === CLEAR) continue;
    if (color !== previous.wanted[at]) {
      movingPixels++;
      continue;
    }
    const shown = previous.shown[at]!;
    if (shown !== runColor) {
      countColor(still, runColor, runLength);
      [runColor, runLength] = [shown, 0];
    }
    runLength++;
    stillPixels++;
    errorSum += squaredDistance(color, shown);
  }
  countColor(still, runColor, runLength);
  return {
    stillColors: [...still].sort(([, a], [, b]) => b - a).map(([color]) => color),
    stillError: errorSum / Math.max(1, stillPixels),
    moving: sampleMoving(wanted, previous.wanted, Math.min(1, MOST_SAMPLES / movingPixels)),
    movingShare: movingPixels / wanted.length,
  };
}

/** Picks by a hash, since an even stride could miss a vertical line altogether. */
function sampleMoving(wanted: Int32Array, before: Int32Array, share: number): Histogram {
  const histogram: Histogram = new Map();
  for (let at = 0; at < wanted.length; at++) {
    if (wanted[at] !== before[at] && Math.imul(at, 0x9e3779b1) >>> 0 < share * 2 ** 32)
      countColor(histogram, wanted[at]!, 1);
  }
  return histogram;
}

/** Keeps the colors of what stands still, so that a background that is uncovered matches its surroundings. */
function choosePalette({ stillColors, stillError, moving, movingShare }: Survey, opaque: boolean): Palette {
  // An opaque picture never repaints its still pixels, so it can give more places to what moves.
  const spare = Math.max(SPARE_COLORS, opaque ? Math.round(PALETTE_SIZE * movingShare) : 0);
  const kept = stillColors.slice(0, PALETTE_SIZE - spare);
  let unserved = moving;
  if (kept.length > 0) {
    const { nearest } = new Palette(kept);
    const tolerance = Math.max(UNSEEN_ERROR, 3 * stillError);
    unserved = new Map([...moving].filter(([color]) => squaredDistance(color, nearest(color)) > tolerance));
  }
  const room = PALETTE_SIZE - Math.max(kept.length, SPARE_COLORS);
  return new Palette([...kept, ...quantize(unserved, room)]);
}

/**
 * Chooses what to show for a picture: itself if its colors fit a table. Otherwise pixels that have not
 * changed go on showing what they did, and all that has to be painted comes from one palette.
 */
export function reduceColors(
  wanted: Int32Array,
  width: number,
  previous: Reduction,
  dither: boolean,
): Int32Array {
  if (indexExactly(wanted)) return wanted;
  const opaque = !wanted.includes(CLEAR);
  const palette = choosePalette(survey(wanted, previous), opaque);
  const shown = new Int32Array(wanted.length);
  for (let y = 0, at = 0; at < wanted.length; y++) {
    for (let x = 0; x < width; x++, at++) {
      const color = wanted[at]!;
      if (color === CLEAR) continue;
      if (color !== previous.wanted[at])
        shown[at] = dither ? palette.dithered(color, x, y) : palette.nearest(color);
      // GIF erases whole rectangles only, so in a picture with holes any pixel may have to be repainted.
      else shown[at] = opaque ? previous.shown[at]! : palette.nearest(previous.shown[at]!);
    }
  }
  return shown;
}
