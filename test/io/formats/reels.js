import { Block } from '@/engine/pixels/block';
import { encodeReel } from '@/io/formats/film/encode';

export const CLEAR = [0, 0, 0, 0];

export function paint(width, height, colorAt) {
  const block = new Block(width, height);
  for (let at = 0; at < width * height; at++)
    block.data.set(colorAt(at % width, Math.floor(at / width)), 4 * at);
  return block;
}

export const colorAt = ({ data, width }, x, y) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1)),
];

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** `count` pictures of one pixel, each of another color. */
export const dots = (count) =>
  Array.from({ length: count }, (_, index) => paint(1, 1, () => [index, 0, 0, 255]));

/** Encodes copies of the blocks, since an encoder takes their memory over. */
export async function encode(format, blocks, { holds = blocks.map(() => 1), options, ...facts } = {}) {
  const { width, height } = blocks[0];
  async function* shots() {
    for (const [index, { data }] of blocks.entries())
      yield { block: new Block(width, height, { data: data.slice() }), frames: holds[index] };
  }
  const reel = {
    name: 'Ball',
    width,
    height,
    fps: 10,
    frameCount: sum(holds),
    firstFrameNumber: 1,
    report() {},
  };
  const settings = { scale: 1, loop: true, dither: false, ...options };
  const file = await encodeReel(format, { ...reel, shots: shots(), ...facts }, settings);
  return { ...file, bytes: Buffer.from(await file.blob.arrayBuffer()) };
}
