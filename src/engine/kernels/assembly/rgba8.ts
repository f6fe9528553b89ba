import { ONE, TILE_SIZE } from '../layout';
import { ALPHA, BLUE, GREEN, highFloats, lowFloats, rounded, ROW_BYTES } from './lanes';

/** @inline */
function toByte(samples: v128): v128 {
  return i16x8.relaxed_q15mulr_s(samples, i16x8.splat(255));
}

/** Opaque lanes take the short way here too, so that a pixel's value never depends on its neighbors. */
/** @inline */
function unpremultiplied(samples: v128, gainLow: v128, gainHigh: v128, opaque: v128, visible: v128): v128 {
  const straight = rounded(f32x4.mul(lowFloats(samples), gainLow), f32x4.mul(highFloats(samples), gainHigh));
  return v128.and(v128.bitselect(toByte(samples), straight, opaque), visible);
}

/** Writes a tile as straight-alpha 8-bit RGBA, with `stride` bytes from one row to the next. */
export function toRgba8(target: usize, stride: usize, tile: usize): void {
  const full = f32x4.splat(255);
  for (let row: usize = 0; row < <usize>TILE_SIZE; row++) {
    let to = target + row * stride;
    const rowStart = tile + row * ROW_BYTES;
    for (let at = rowStart; at < rowStart + ROW_BYTES; at += 16, to += 32) {
      let red = v128.load(at);
      let green = v128.load(at, GREEN);
      let blue = v128.load(at, BLUE);
      const alpha = v128.load(at, ALPHA);
      const alphaByte = toByte(alpha);
      const opaque = i16x8.eq(alpha, i16x8.splat(<i16>ONE));
      if (i16x8.all_true(opaque)) {
        red = toByte(red);
        green = toByte(green);
        blue = toByte(blue);
      } else if (v128.any_true(alpha)) {
        const visible = i16x8.ne(alphaByte, i16x8.splat(0));
        const gainLow = f32x4.div(full, lowFloats(alpha));
        const gainHigh = f32x4.div(full, highFloats(alpha));
        red = unpremultiplied(red, gainLow, gainHigh, opaque, visible);
        green = unpremultiplied(green, gainLow, gainHigh, opaque, visible);
        blue = unpremultiplied(blue, gainLow, gainHigh, opaque, visible);
      }
      const redGreen = v128.or(red, i16x8.shl(green, 8));
      const blueAlpha = v128.or(blue, i16x8.shl(alphaByte, 8));
      v128.store(to, i16x8.shuffle(redGreen, blueAlpha, 0, 8, 1, 9, 2, 10, 3, 11));
      v128.store(to, i16x8.shuffle(redGreen, blueAlpha, 4, 12, 5, 13, 6, 14, 7, 15), 16);
    }
  }
}

/** @inline */
function scaledByte(pixels: v128, shift: i32, scale: v128): v128 {
  const bytes = f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), i32x4.splat(255)));
  return f32x4.div(f32x4.mul(bytes, scale), f32x4.splat(255));
}

/** Reads a tile from straight-alpha 8-bit RGBA, with `stride` bytes from one row to the next. */
export function fromRgba8(tile: usize, source: usize, stride: usize): void {
  const one = f32x4.splat(<f32>ONE);
  for (let row: usize = 0; row < <usize>TILE_SIZE; row++) {
    let from = source + row * stride;
    const rowStart = tile + row * ROW_BYTES;
    for (let at = rowStart; at < rowStart + ROW_BYTES; at += 16, from += 32) {
      const low = v128.load(from);
      const high = v128.load(from, 16);
      const alpha = rounded(scaledByte(low, 24, one), scaledByte(high, 24, one));
      const alphaLow = lowFloats(alpha);
      const alphaHigh = highFloats(alpha);
      v128.store(at, rounded(scaledByte(low, 0, alphaLow), scaledByte(high, 0, alphaHigh)));
      v128.store(at, rounded(scaledByte(low, 8, alphaLow), scaledByte(high, 8, alphaHigh)), GREEN);
      v128.store(at, rounded(scaledByte(low, 16, alphaLow), scaledByte(high, 16, alphaHigh)), BLUE);
      v128.store(at, alpha, ALPHA);
    }
  }
}
