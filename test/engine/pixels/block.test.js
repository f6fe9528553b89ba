import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { parseColor, toHex } from '@/engine/pixels/color';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { largestDifference } from '../support.js';

const rgba = (width, ...bytes) =>
  new Block(width, bytes.length / 4 / width, { data: Uint8ClampedArray.from(bytes) });
const bytesOf = ({ r, g, b, a }) => [r, g, b, a].map((value) => Math.round(value * 255));

describe('formats', () => {
  test('8-bit pixels survive any deeper color format and space', () => {
    const format = fc.record({
      sample: fc.constantFrom('u16', 'f32'),
      model: fc.constantFrom('rgb', 'cmyk', 'lab'),
      alpha: fc.constantFrom('straight', 'premultiplied'),
      ...Object.fromEntries(
        ['planar', 'reversed', 'alphaFirst', 'linear'].map((flag) => [flag, fc.boolean()]),
      ),
    });
    const pixel = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.integer({ min: 128, max: 255 }));
    fc.assert(
      fc.property(
        format,
        fc.constantFrom('srgb', 'display-p3'),
        fc.array(pixel, { minLength: 6, maxLength: 6 }),
        (other, space, pixels) => {
          const block = rgba(3, ...pixels.flat());
          expect(largestDifference(block.to(other, space).to(RGBA8).data, block.data)).toBe(0);
        },
      ),
      { numRuns: 300 },
    );
  });

  test.each([
    ['BGRA', { reversed: true }, [0, 128, 255, 51, 30, 20, 10, 255]],
    ['ARGB', { alphaFirst: true }, [51, 255, 128, 0, 255, 10, 20, 30]],
    ['planes', { planar: true }, [255, 10, 128, 20, 0, 30, 51, 255]],
    ['premultiplied', { alpha: 'premultiplied' }, [51, 26, 0, 51, 10, 20, 30, 255]],
    ['linear', { alpha: 'none', linear: true }, [255, 55, 0, 1, 2, 3]],
    ['16-bit', { alpha: 'none', sample: 'u16' }, [65535, 32896, 0, 2570, 5140, 7710]],
    ['CMYK', { alpha: 'none', model: 'cmyk' }, [0, 127, 255, 0, 170, 85, 0, 225]],
    ['gray', { model: 'gray' }, [163, 51, 19, 255]],
  ])('%s has the expected samples', (_name, format, expected) => {
    expect([...rgba(2, 255, 128, 0, 51, 10, 20, 30, 255).to({ ...RGBA8, ...format }).data]).toEqual(expected);
  });

  test('red has its published Lab and Display P3 values', () => {
    const red = rgba(1, 255, 0, 0, 255);
    const [l, a, b] = red.to({ sample: 'f32', model: 'lab', alpha: 'none' }).data;
    expect(largestDifference([l * 100, a * 255 - 128, b * 255 - 128], [54.29, 80.8, 69.89])).toBeLessThan(
      0.02,
    );
    expect([...red.to(RGBA8, 'display-p3').data]).toEqual([234, 51, 35, 255]);
  });
});

describe('sampling', () => {
  const block = rgba(2, 255, 0, 0, 255, 0, 0, 255, 255);

  test.each([
    ['transparent', [255, 0, 0, 128]],
    ['extend', [255, 0, 0, 255]],
    ['wrap', [128, 0, 128, 255]],
    [{ r: 0, g: 1, b: 0, a: 1 }, [128, 128, 0, 255]],
  ])('at the edge, with the border %j', (border, expected) => {
    expect(bytesOf(block.sample(0, 0.5, border))).toEqual(expected);
  });

  test('between pixels, without darkening next to clear ones', () => {
    expect(bytesOf(block.sample(0.75, 0.5))).toEqual([191, 0, 64, 255]);
    expect(bytesOf(rgba(2, 255, 255, 255, 255, 0, 0, 0, 0).sample(1, 0.5))).toEqual([255, 255, 255, 128]);
  });
});

test('hashes to the standard CRC32', () => {
  const data = new Uint8ClampedArray(new TextEncoder().encode('123456789').buffer);
  expect(new Block(9, 1, { format: { sample: 'u8', model: 'gray', alpha: 'none' }, data }).crc32()).toBe(
    0xcbf43926,
  );
});

test('wraps outside memory without copying it, and gives it back once', () => {
  const data = new Uint8ClampedArray(4);
  const onCleanup = vi.fn();
  const block = new Block(1, 1, { data, onCleanup });
  block.setPixel(0, 0, { r: 1, g: 0, b: 0, a: 1 });
  block.dispose();
  block.dispose();
  expect([...data]).toEqual([255, 0, 0, 255]);
  expect(onCleanup).toHaveBeenCalledOnce();
  expect(() => new Block(2, 1, { data })).toThrow('needs 8 u8 samples');
});

test('reports dirty rectangles, cut to its bounds', () => {
  const onInvalid = vi.fn();
  const block = new Block(10, 10, { onInvalid });
  block.invalidate([{ x: 20, y: 0, width: 5, height: 5 }]);
  block.invalidate([{ x: 8, y: -1, width: 5, height: 5 }]);
  expect(onInvalid.mock.calls).toEqual([[[{ x: 8, y: 0, width: 2, height: 4 }]]]);
});

test.each([
  ['Teal', '#008080'],
  [' #e8643c ', '#E8643C'],
  ['rgb(200 30 30 / 50%)', '#C81E1E80'],
  ['rgb(220,40,40)', '#DC2828'],
  ['hsl(480 100% 25%)', '#008000'],
  ['oklch(1 0 none)', '#FFFFFF'],
  ['color(display-p3 1 0 0)', '#FF0000'],
])('reads the CSS color %s', (text, hex) => {
  expect(toHex(parseColor(text))).toBe(hex);
});

test.each(['reddish', '', 'constructor'])('refuses the color "%s"', (text) => {
  expect(() => parseColor(text)).toThrow('is not a color');
});
