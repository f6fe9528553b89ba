import { expect, test } from 'vitest';
import { inspectJpeg, withoutProfile } from '@/io/formats/jpeg/inspect';
import { uprightBlock } from '@/io/formats/upright';

const segment = (marker, ...parts) => {
  const data = parts.flatMap((part) => [...Buffer.from(part, 'latin1')]);
  return [0xff, marker, (data.length + 2) >> 8, data.length + 2, ...data];
};
const frame = (width, height, marker = 0xc0, bits = 8) =>
  segment(marker, [bits, height >> 8, height, width >> 8, width]);
const SCAN = [...segment(0xda, [1]), 7, 0xff, 0, 7, 0xff, 0xd3, 7, 0xff];
const jpeg = (...parts) => Uint8Array.from([0xff, 0xd8, ...parts.flat(), 0xff, 0xd9]);

test('a file that is cut off is refused, though its thumbnail is whole', () => {
  const file = jpeg(segment(0xe1, 'Exif', jpeg(frame(1, 1), SCAN)), frame(8, 8, 0xc2), SCAN, SCAN);
  expect(inspectJpeg(Uint8Array.from([...file, 1, 0xff, 0xe0]))).toEqual({ orientation: 1, isCmyk: false });
  for (let length = 3; length < file.length; length++)
    expect(() => inspectJpeg(file.subarray(0, length))).toThrow('cut off');
});

test('the size is checked as soon as the header is read', () => {
  expect(() => inspectJpeg(jpeg(frame(40_000, 2)).subarray(0, -2))).toThrow('not 40,000 px');
});

test('a file without pixels is refused', () => {
  expect(() => inspectJpeg(jpeg(frame(8, 8)))).toThrow('holds no picture');
});

test('a profile is joined from its parts', () => {
  const parts = ['\x01\x02ab', '\x02\x02cd'].map((part) => segment(0xe2, 'ICC_PROFILE\0', part));
  expect(Buffer.from(inspectJpeg(jpeg(...parts, frame(8, 8), SCAN)).profile).toString()).toBe('abcd');
});

test('the browser is given the file without its profile, and with all else', () => {
  const rest = [segment(0xe2, 'MPF\0'), frame(8, 8), SCAN];
  const file = jpeg(segment(0xe2, 'ICC_PROFILE\0\x01\x01ab'), ...rest);
  expect(withoutProfile(file)).toEqual(jpeg(segment(0xe2, '\0'.repeat(16)), ...rest));
  expect(inspectJpeg(file).profile).toHaveLength(2);
});

test.each([
  [0xc1, 12, '12-bit samples'],
  [0xc9, 8, 'arithmetic coding'],
  [0xc3, 8, 'lossless or hierarchical coding'],
])('a rare coding is named (%#)', (marker, bits, name) => {
  expect(inspectJpeg(jpeg(frame(8, 8, marker, bits), SCAN)).rareCoding).toBe(name);
});

test.each([
  [0, false, 3, '123456'],
  [0, true, 3, '321654'],
  [180, false, 3, '654321'],
  [180, true, 3, '456123'],
  [90, true, 2, '142536'],
  [90, false, 2, '415263'],
  [270, true, 2, '635241'],
  [270, false, 2, '362514'],
])('a frame turned by %i degrees, flipped: %s, comes out upright', (rotation, flip, width, order) => {
  const pixels = Int32Array.of(1, 2, 3, 4, 5, 6).map((red) => (red << 16) | 0x0809);
  const block = uprightBlock({ width: 3, height: 2, pixels, blueFirst: true, rotation, flip });
  expect(block.width).toBe(width);
  expect([...block.data]).toEqual([...order].flatMap((red) => [+red, 8, 9, 255]));
});
