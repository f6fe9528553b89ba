import { ONE, PLANE_BYTES, TILE_IS_FLAT, TILE_IS_OPAQUE, TILE_SIZE } from '../layout';
import { ALPHA, BLUE, GREEN, highChannel, lowChannel, ROW_BYTES } from './lanes';

export function fill(tile: usize, redGreen: i32, blueAlpha: i32): void {
  const red = lowChannel(redGreen);
  const green = highChannel(redGreen);
  const blue = lowChannel(blueAlpha);
  const alpha = highChannel(blueAlpha);
  for (let at = tile; at < tile + PLANE_BYTES; at += 16) {
    v128.store(at, red);
    v128.store(at, green, GREEN);
    v128.store(at, blue, BLUE);
    v128.store(at, alpha, ALPHA);
  }
}

/** Clears all of one plane but its top left `width` × `height` samples. */
export function crop(plane: usize, width: i32, height: i32): void {
  for (let y = 0; y < TILE_SIZE; y++) {
    const kept: usize = y < height ? 2 * width : 0;
    memory.fill(plane + <usize>y * ROW_BYTES + kept, 0, ROW_BYTES - kept);
  }
}

function isUniform(plane: usize): bool {
  const first = v128.load16_splat(plane);
  for (let at = plane; at < plane + PLANE_BYTES; at += 32) {
    const difference = v128.or(v128.xor(v128.load(at), first), v128.xor(v128.load(at, 16), first));
    if (v128.any_true(difference)) return false;
  }
  return true;
}

export function classify(tile: usize): i32 {
  if (!isUniform(tile + ALPHA)) return 0;
  const opaque = load<i16>(tile, ALPHA) === ONE;
  const flat = isUniform(tile) && isUniform(tile + GREEN) && isUniform(tile + BLUE);
  return (opaque ? TILE_IS_OPAQUE : 0) | (flat ? TILE_IS_FLAT : 0);
}
