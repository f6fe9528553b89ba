import fc from 'fast-check';
import { strToU8, zipSync, zlibSync } from 'fflate';
import { expect } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { RGBA16, RGBA8 } from '@/engine/pixels/pixel-format';
import { WRITERS } from '@/io/formats/codecs';
import { readFile } from '../read-file';

const bytesOf = (parts) =>
  [parts]
    .flat(Infinity)
    .flatMap((part) =>
      typeof part === 'number' ? part : [...(typeof part === 'string' ? strToU8(part) : part)],
    );

/** Numbers are bytes, and strings are UTF-8. */
export const join = (...parts) => Uint8Array.from(bytesOf(parts));
export const zeros = (count) => new Uint8Array(count);
const little =
  (size) =>
  (...values) =>
    values.map((value) => Array.from({ length: size }, (_, at) => (at < 4 ? (value >> (8 * at)) & 255 : 0)));
const big =
  (size) =>
  (...values) =>
    little(size)(...values).map((bytes) => bytes.reverse());
export const [le16, le32, be16, be32, be64] = [little(2), little(4), big(2), big(4), big(8)];
export const deflated = (...parts) => zlibSync(join(parts));

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, join(part)])), {
    level: 0,
    mtime: new Date(2020, 0),
  });

export const blockOf = (width, samples, depth = 8) =>
  new Block(width, samples.length / 4 / width, {
    format: depth === 8 ? RGBA8 : RGBA16,
    data: (depth === 8 ? Uint8ClampedArray : Uint16Array).from(samples),
  });

/** `pictures` holds each `{ block, x, y }` by its id. */
export async function write(format, layers, pictures, merged, depth = 8) {
  const fetch = async (id) => pictures[id];
  const { width, height } = merged;
  const source = {
    name: 'Test',
    width,
    height,
    layers,
    picture: fetch,
    mask: fetch,
    merged: async () => merged,
    report() {},
  };
  const { blob, notes } = await (await WRITERS[format]())(source, { depth });
  return { bytes: new Uint8Array(await blob.arrayBuffer()), notes };
}

/** `pixels` gives a picture's corner and samples. */
export async function open(bytes) {
  const { outline, pictures } = await readFile(bytes);
  const pixels = (id) => ({ x: pictures[id].x, y: pictures[id].y, data: [...pictures[id].block.data] });
  return { ...outline, pictures, pixels };
}

/** A damaged file opens or gets one of our own sentences. The runtime's own errors have no full stop. */
export async function expectSurvivesDamage(original, wrap = (bytes) => bytes) {
  const edits = fc.array(
    fc.tuple(fc.nat(original.length - 1), fc.oneof(fc.constantFrom(0, 57, 127, 255), fc.nat(255))),
    { minLength: 1, maxLength: 3 },
  );
  const length = fc.oneof(
    { weight: 4, arbitrary: fc.constant(original.length) },
    { weight: 1, arbitrary: fc.nat(original.length) },
  );
  let refused = 0;
  const property = fc.asyncProperty(fc.noBias(edits), length, async (changes, kept) => {
    const bytes = original.slice();
    for (const [at, value] of changes) bytes[at] = value;
    const { pictures = [], error } = await readFile(wrap(bytes.subarray(0, kept))).catch((error) => ({
      error,
    }));
    if (error) expect(error.message, `refusal ${++refused}`).toMatch(/^[A-Z].*\.$/s);
    for (const { block } of pictures) expect(block.data.length).toBeLessThan(2 ** 24);
  });
  await fc.assert(property, { seed: 9, numRuns: 200 });
  expect(refused).toBeGreaterThan(20);
}
