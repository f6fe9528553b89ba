import { ONE, PLANE_BYTES } from '../layout';
import { ALPHA, BLUE, GREEN, highChannel, lowChannel } from './lanes';

// A tile as bits is 512 bytes, row by row, with the leftmost pixel in the lowest bit.

/** @inline */
function gap(samples: v128, other: v128): v128 {
  return i16x8.abs(i16x8.sub(samples, other));
}

/** Sets the bits of the pixels that are within `tolerance` of a color in every channel. */
export function match(bits: usize, tile: usize, redGreen: i32, blueAlpha: i32, tolerance: i32): void {
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const at = tile + offset;
    const most = i16x8.max_s(
      i16x8.max_s(gap(v128.load(at), lowChannel(redGreen)), gap(v128.load(at, GREEN), highChannel(redGreen))),
      i16x8.max_s(
        gap(v128.load(at, BLUE), lowChannel(blueAlpha)),
        gap(v128.load(at, ALPHA), highChannel(blueAlpha)),
      ),
    );
    store<u8>(bits + offset / 16, i16x8.bitmask(i16x8.le_s(most, i16x8.splat(<i16>tolerance))));
  }
}

export function bitsToMask(mask: usize, bits: usize): void {
  const lanes = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const set = i16x8.eq(v128.and(i16x8.splat(load<u8>(bits + offset / 16)), lanes), lanes);
    v128.store(mask + offset, v128.and(set, i16x8.splat(<i16>ONE)));
  }
}
