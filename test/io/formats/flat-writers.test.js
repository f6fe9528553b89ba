import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { writeJpeg, writeWebp } from '@/io/formats/flat-writers';

const block = new Block(2, 1, { data: Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 128) });
const source = { width: 2, height: 1, merged: async () => block };

/** The canvas of a browser that writes PNG, whatever it is asked for. */
class PngOnlyCanvas {
  getContext = () => ({
    canvas: this,
    fillRect() {},
    clearRect() {},
    putImageData() {},
    getImageData: () => ({ data: [0, 0, 0, 255] }),
  });
  convertToBlob = async () => new Blob([], { type: 'image/png' });
}

beforeEach(() => void vi.stubGlobal('OffscreenCanvas', PngOnlyCanvas).stubGlobal('ImageData', Object));
afterEach(() => vi.unstubAllGlobals());

test('a browser without lossy WebP gets an exact one, and a note', async () => {
  const { blob, notes } = await writeWebp(source, { scale: 1, quality: 0.8 });
  const exact = await writeWebp(source, { scale: 1, quality: 1 });
  expect(await blob.arrayBuffer()).toEqual(await exact.blob.arrayBuffer());
  expect([blob.type, notes[0].text]).toEqual(['image/webp', expect.stringContaining('exact and larger')]);
});

test('a PNG is never passed off as a JPEG', () =>
  expect(writeJpeg(source, { scale: 1, quality: 0.8 })).rejects.toThrow('cannot write JPEG'));
