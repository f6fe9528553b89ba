import { expect, it } from 'vitest';
import { DEFAULT_STYLE } from '@/editors/painter/figures/figure-style';
import { paintArtwork } from '@/editors/painter/figures/paint-artwork';
import { ROUND_BRUSH } from '@/engine/paint/brush';
import { parseColor } from '@/engine/pixels/color';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { toPath } from '@/engine/vector/shapes';
import { alphaAt, alphas, bytesAt, CANVAS, engine } from '../../../engine/vector/support';

const colors = { primary: parseColor('red'), secondary: parseColor('blue') };
const RED = [255, 0, 0, 255];
const CLEAR = [0, 0, 0, 0];
const box = { path: toPath('M40 40H160V120H40Z') };
const rule = { path: toPath('M20 50H180'), isLine: true };

const paint = (artwork, style, brush) =>
  paintArtwork(engine, TiledImage.EMPTY, artwork, {
    canvas: CANVAS,
    style: { ...DEFAULT_STYLE, ...style },
    brush: { ...ROUND_BRUSH, ...brush },
    colors,
  });

it.each([
  ['outline', RED, CLEAR],
  ['fill', CLEAR, RED],
  ['both', RED, [0, 0, 255, 255]],
])('paints %s in the right colors', (kind, justOutside, inside) => {
  const image = paint(box, { paint: kind });
  expect([bytesAt(image, 38, 80), bytesAt(image, 100, 80)]).toEqual([justOutside, inside]);
});

it('outlines a line even if the style says to fill', () => {
  expect(bytesAt(paint(rule, { paint: 'fill' }), 100, 50)).toEqual(RED);
});

it.each([1, 2, 3])('gives an outline %i wide crisp edges', (width) => {
  const across = alphas(paint(box, { width }), { x: 30, y: 80, width: 20, height: 1 });
  expect(across.filter((alpha) => alpha > 0)).toEqual(Array(width).fill(1));
});

it('fades fill and outline as one, out to the tip of a sharp corner', () => {
  const image = paint({ path: toPath('M20 60L100 75L20 90Z') }, { paint: 'both', width: 20, opacity: 0.5 });
  for (const x of [25, 135]) expect(bytesAt(image, x, 75)).toEqual([255, 0, 0, 128]);
});

it.each(['butt', 'square'])('makes dashes and gaps of the lengths asked for, with %s caps', (cap) => {
  const image = paint(rule, { line: 'dashed', width: 4, dash: 3, gap: 2, cap });
  const row = alphas(image, { x: 0, y: 50, width: 200, height: 1 }).join('');
  expect(row).toContain(`0${'1'.repeat(12)}${'0'.repeat(8)}1`);
});

it('makes round dots, whatever the caps', () => {
  const image = paint(rule, { line: 'dotted', width: 10, gap: 1, cap: 'butt' });
  expect([alphaAt(image, 40, 50), alphaAt(image, 44, 54), alphaAt(image, 50, 50)]).toEqual([1, 0, 0]);
});

it('strokes with the size and opacity of the brush, into the corners and with no darker seam', () => {
  const image = paint(box, { line: 'brush' }, { size: 20, opacity: 0.5, stabilizer: 1 });
  for (const [x, y] of [
    [40, 40],
    [100, 32],
    [165, 125],
  ])
    expect(bytesAt(image, x, y)).toEqual([255, 0, 0, 128]);
  expect(alphaAt(image, 100, 28)).toBe(0);
});

it('has only full and empty pixels without smooth edges', () => {
  const image = paint({ path: toPath('M20 20L180 60L60 130Z') }, { paint: 'both', antialias: false });
  expect(new Set(alphas(image))).toEqual(new Set([0, 1]));
});

it.each([{}, { opacity: 0.5 }, { line: 'brush' }])('changes nothing off the canvas, with %o', (style) => {
  expect(paint({ path: toPath('M900 900h50v50z') }, style)).toBe(TiledImage.EMPTY);
});
