import { describe, expect, it } from 'vitest';
import { gradientStyle } from '@/editors/painter/gradient/gradient-figure';
import { createGradientSettings, DEFAULT_GRADIENT } from '@/editors/painter/gradient/gradient-settings';
import { GRADIENT_PRESETS } from '@/editors/painter/gradient/presets';
import { checkedStops, reversed, roomiestOffset, stopAt } from '@/editors/painter/gradient/stops';
import { parseColor } from '@/engine/pixels/color';
import { bytesAt, draw, largestDifference } from '../../../engine/vector/support';

const colors = { primary: parseColor('red'), secondary: parseColor('blue') };
const stop = (offset, color, opacity = 1) => ({ offset, color, opacity });
const segment = { from: { x: 100.5, y: 70.5 }, to: { x: 140.5, y: 70.5 } };
const toClearBlack = [stop(0, '#FFFF00'), stop(1, '#000000', 0)];

const paint = (settings) =>
  draw((context) =>
    context.fillAll(gradientStyle(segment, { ...DEFAULT_GRADIENT, dither: false, ...settings }, colors)),
  );

describe('painting', () => {
  it.each([
    ['linear', 'pad', [110, 10], 0.25],
    ['linear', 'repeat', [150, 10], 0.25],
    ['linear', 'reflect', [150, 10], 0.75],
    ['radial', 'pad', [100, 40], 0.75],
    ['conic', 'pad', [100, 140], 0.25],
  ])('lays a %s gradient with %s along the segment', (kind, extend, [x, y], share) => {
    const expected = [255 * (1 - share), 0, 255 * share, 255];
    expect(largestDifference(bytesAt(paint({ kind, extend }), x, y), expected)).toBeLessThan(1);
  });

  it('fades to transparent without a gray band, whatever the color of the transparent stop', () => {
    expect(bytesAt(paint({ stops: toClearBlack }), 130, 0)).toEqual([255, 255, 0, 64]);
  });
});

describe('a new stop', () => {
  it('takes the color that the gradient has there', () => {
    expect(stopAt([stop(1, '#FFFFFF'), stop(0, '#000000')], 0.2, colors)).toEqual(stop(0.2, '#333333'));
    expect(stopAt(toClearBlack, 0.5, colors)).toEqual(stop(0.5, '#FFFF00', 0.5));
    expect(stopAt([stop(0.4, '#00FF00'), stop(1, '#000000')], 0.1, colors)).toEqual(stop(0.1, '#00FF00'));
  });

  it('follows the first color if both of its neighbors do', () => {
    expect(stopAt(GRADIENT_PRESETS.fade.stops, 0.25, colors)).toEqual(stop(0.25, 'primary', 0.75));
  });

  it('goes where there is most room', () => {
    expect(roomiestOffset([stop(0.5, 'primary'), stop(0.25, 'primary')])).toBe(0.75);
  });
});

it('reverses a hard edge too', () => {
  const edge = [stop(0.25, 'primary'), stop(0.25, 'secondary')];
  expect(reversed(edge)).toEqual([stop(0.75, 'secondary'), stop(0.75, 'primary')]);
});

describe('given stops', () => {
  it('may have any CSS color', () => {
    expect(checkedStops([stop(0, 'teal'), stop(1, 'rgb(255 0 0 / 50%)', 0.5)], colors)).toEqual([
      stop(0, '#008080'),
      stop(1, '#FF0000', 0.25),
    ]);
  });

  it('are refused with the cause', () => {
    expect(() => checkedStops([stop(0, 'red')], colors)).toThrow('from 2 to 32 stops, not 1');
    expect(() => checkedStops([stop(0, 'red'), stop(1, 'rouge')], colors)).toThrow('"rouge" is not a color');
  });
});

describe('remembered stops', () => {
  const restored = (stops) => createGradientSettings({ read: () => ({ stops }) }).getState().stops;

  it.each(Object.entries(GRADIENT_PRESETS))('come back for the preset %s', (_, { stops }) => {
    expect(restored(reversed(stops))).toEqual(reversed(stops));
  });

  it('fall back to the default if they are damaged', () => {
    expect(restored([stop(0, 'primary'), stop(1, '#12')])).toBe(DEFAULT_GRADIENT.stops);
  });
});
