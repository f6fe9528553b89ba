// @vitest-environment jsdom
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createColors, DEFAULT_COLORS, parseTypedColor } from '@/editors/painter/color/colors';
import { Mixer, paintable } from '@/editors/painter/color/mixer';
import { RecentColors } from '@/editors/painter/color/recent-colors';
import { sampleColor } from '@/editors/painter/color/sample-color';
import { MODEL_IDS, SLIDER_MODELS } from '@/editors/painter/color/slider-models';
import { Block } from '@/engine/pixels/block';
import { parseColor, toHex } from '@/engine/pixels/color';
import { memoryPreferences } from '../../../shell/support';

function startMixing() {
  const colors = createColors(memoryPreferences());
  const mixer = new Mixer(colors);
  return {
    mixer,
    set: (text) => colors.setState({ primary: parseColor(text) }),
    hex: () => toHex(colors.getState().primary),
    sliders: (model) => mixer.mixOf(colors.getState().primary)[model].map(Math.round),
  };
}

describe('the sliders', () => {
  test.each([
    ['rgb', [255, 0, 0]],
    ['hsv', [0, 100, 100]],
    ['hsl', [0, 100, 50]],
    ['cmyk', [0, 100, 100, 0]],
    ['lab', [54, 81, 70]],
    ['oklch', [63, 64, 29]],
  ])('show red in %s', (model, values) => {
    const { set, sliders } = startMixing();
    set('red');
    expect(sliders(model)).toEqual(values);
  });

  test.each(MODEL_IDS)('give every color back through %s', (model) => {
    const { mixer } = startMixing();
    fc.assert(
      fc.property(fc.stringMatching(/^#[0-9A-F]{6}$/), (hex) => {
        expect(toHex(paintable(SLIDER_MODELS[model].toRgb(mixer.mixOf(parseColor(hex))[model])))).toBe(hex);
      }),
    );
  });

  test.each(['black', 'white', 'gray'])('keep the hue at %s', (neutral) => {
    const { set, sliders } = startMixing();
    set('blue');
    set(neutral);
    expect([sliders('hsv')[0], sliders('hsl')[0], sliders('oklch')[2]]).toEqual([240, 240, 264]);
  });

  test('keep what was mixed into black, and share its hue', () => {
    const { mixer, sliders, hex } = startMixing();
    mixer.mix('hsv', [120, 80, 0]);
    expect([hex(), sliders('hsv'), sliders('hsl')[0]]).toEqual(['#000000', [120, 80, 0], 120]);
    mixer.mix('cmyk', [30, 30, 30, 100]);
    expect([sliders('cmyk'), sliders('hsv')]).toEqual([
      [30, 30, 30, 100],
      [120, 80, 0],
    ]);
  });

  test('refuse values that do not fit', () => {
    const { mixer } = startMixing();
    expect(() => mixer.mix('rgb', [1, 2])).toThrow('RGB takes 3 values, not 2.');
    expect(() => mixer.mix('rgb', [1, 2, 300])).toThrow('Blue must be from 0 to 255, not 300.');
  });
});

test.each([
  ['e8643c', '#E8643C'],
  [' F80 ', '#FF8800'],
  ['Teal', '#008080'],
  ['hsl(120 100% 25% / 50%)', '#00800080'],
])('the typed color "%s" is %s', (text, hex) => {
  expect(toHex(parseTypedColor(text))).toBe(hex);
});

test('stored colors come back, and a damaged one spares the others', () => {
  const preferences = memoryPreferences();
  createColors(preferences).setState({ secondary: parseColor('teal') });
  expect(createColors(preferences).getState()).toEqual({ ...DEFAULT_COLORS, secondary: parseColor('teal') });

  preferences.write('colors', { version: 1, primary: '#FF0000', secondary: 7 });
  preferences.write('recentColors', { version: 1, colors: ['#FF0000', null, 'url(x)', '#00FF0080'] });
  expect(createColors(preferences).getState()).toEqual({ ...DEFAULT_COLORS, primary: parseColor('red') });
  expect(new RecentColors(preferences, {}).store.getState()).toEqual(['#FF0000', '#00FF0080']);
});

test('a color is recent only once it has changed the document', () => {
  const session = { document: {} };
  const recent = new RecentColors(memoryPreferences(), session);
  for (const name of ['red', 'blue', 'red']) recent.track([parseColor(name)], () => (session.document = {}));
  recent.track([parseColor('lime')], () => {});
  expect(recent.store.getState()).toEqual(['#FF0000', '#0000FF']);
});

test('the eyedropper averages a disk by alpha, within the canvas', () => {
  const picture = new Block(6, 6);
  picture.setPixel(0, 0, parseColor('red'));
  picture.setPixel(2, 0, parseColor('#0000ff55'));
  picture.setPixel(2, 2, parseColor('lime'));
  function read({ x, y, width, height }) {
    const part = new Block(width, height);
    part.paste(picture, -x, -y);
    return part;
  }
  const at = (x, y, radius) => sampleColor(read, picture, { x, y }, radius);
  expect([at(2.9, 0.9, 0), at(0, 0, 2)].map(toHex)).toEqual(['#0000FF', '#BF0040']);
  expect([at(5, 5, 1), at(-1, 0, 0)]).toEqual([undefined, undefined]);
});
