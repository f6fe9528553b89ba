import { LUMA_BLUE, LUMA_RED, ONE, PLANE_BYTES } from '../layout';
import { ALPHA, BLUE, GREEN, highFloats, lowFloats, negated, reduced, rounded, times } from './lanes';

/** Writes how much a layer mask lets through, which is its luminance over white, into a plane. */
export function reveal(plane: usize, mask: usize, opacity: i32): void {
  const overall = negated(i16x8.splat(<i16>opacity));
  const one = i16x8.splat(<i16>ONE);
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const from = mask + offset;
    // Measured from green, so that a gray comes out exactly.
    const green = v128.load(from, GREEN);
    const byRed = i16x8.q15mulr_sat_s(i16x8.sub(v128.load(from), green), i16x8.splat(<i16>LUMA_RED));
    const byBlue = i16x8.q15mulr_sat_s(i16x8.sub(v128.load(from, BLUE), green), i16x8.splat(<i16>LUMA_BLUE));
    const luminance = i16x8.add(green, i16x8.add(byRed, byBlue));
    const shown = i16x8.add_sat_s(luminance, i16x8.sub(one, v128.load(from, ALPHA)));
    v128.store(plane + offset, times(shown, overall));
  }
}

/** Makes every pixel opaque in its own color. */
export function makeOpaque(tile: usize): void {
  const one = f32x4.splat(<f32>ONE);
  for (let at = tile; at < tile + PLANE_BYTES; at += 16) {
    const alpha = i16x8.max_s(v128.load(at, ALPHA), i16x8.splat(1));
    const lowGain = f32x4.div(one, lowFloats(alpha));
    const highGain = f32x4.div(one, highFloats(alpha));
    for (let plane: usize = 0; plane < ALPHA; plane += PLANE_BYTES) {
      const value = v128.load(at + plane);
      const low = f32x4.mul(lowFloats(value), lowGain);
      v128.store(at + plane, rounded(low, f32x4.mul(highFloats(value), highGain)));
    }
    v128.store(at, i16x8.splat(<i16>ONE), ALPHA);
  }
}

/** Lays `source` atop `target`. Unlike the general operator, it leaves the alpha the same to the last bit. */
export function recolor(target: usize, source: usize): void {
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const alpha = v128.load(target + offset, ALPHA);
    const inside = negated(alpha);
    const cover = negated(v128.load(source + offset, ALPHA));
    for (let at = offset; at < ALPHA; at += PLANE_BYTES) {
      const mixed = i16x8.add_sat_s(
        times(v128.load(source + at), inside),
        reduced(v128.load(target + at), cover),
      );
      v128.store(target + at, i16x8.min_s(mixed, alpha));
    }
  }
}
