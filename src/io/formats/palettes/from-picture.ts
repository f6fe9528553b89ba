import { convertLabToLch, convertRgbToOklab } from 'culori/fn';
import type { Block } from '@/engine/pixels/block';
import { blue, countColor, green, type Histogram, OPAQUE, red } from '../gif/colors';
import { quantize } from '../gif/quantize';
import { pixelWords } from '../pixel-words';
import type { Swatch } from './palette';
import { hexOfBytes } from './swatch-colors';

/** Past this many different colors the picture is a photograph or a painting, and near ones count as one. */
const MOST_EXACT_COLORS = 2 ** 16;
const GRAY_CHROMA = 0.03;
const HUE_FAMILY_DEGREES = 45;

function histogramOf(pixels: Int32Array, isExact: boolean): Histogram {
  const histogram: Histogram = new Map();
  for (const pixel of pixels) {
    const isMostlyOpaque = pixel >>> 24 >= 128;
    // Five bits a channel, repeated so that black and white stay as they are.
    const color = isExact ? pixel : (pixel & 0xf8f8f8) | ((pixel >> 5) & 0x070707);
    if (isMostlyOpaque) countColor(histogram, color | OPAQUE, 1);
    if (histogram.size > MOST_EXACT_COLORS) return histogramOf(pixels, false);
  }
  return histogram;
}

/** Grays first and then each family of hues, from dark to light. */
function rankOf(color: number): number {
  const {
    l,
    c,
    h = 0,
  } = convertLabToLch(
    convertRgbToOklab({ r: red(color) / 255, g: green(color) / 255, b: blue(color) / 255 }),
  );
  return l + (c < GRAY_CHROMA ? 0 : 2 + 2 * Math.floor(h / HUE_FAMILY_DEGREES));
}

/** Up to `count` colors that stand for an RGBA8 picture. One with no more than that gives its very colors. */
export const swatchesOf = (picture: Block, count: number): Swatch[] =>
  [...new Set(quantize(histogramOf(pixelWords(picture), true), count))]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((color) => ({ color: hexOfBytes([red(color), green(color), blue(color)]), name: '' }));
