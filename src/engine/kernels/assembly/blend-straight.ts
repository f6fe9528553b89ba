import {
  BLEND_ANGLE_CORRECTED,
  BLEND_DARKER_COLOR,
  BLEND_HUE,
  BLEND_LIGHTER_COLOR,
  BLEND_LUMINOSITY,
  BLEND_PARTIAL_DERIVATIVE,
  BLEND_SATURATION,
  FIRST_NONSEPARABLE_BLEND,
  FIRST_NORMAL_MAP_BLEND,
  ONE,
} from '../layout';
import { separable } from './blend-separable';
import { ratio, rest, toward } from './fractions';
import { ALPHA, BLUE, GREEN, rounded } from './lanes';

/** Normals that cancel out to less than this have no direction, and count as flat. */
const SHORTEST_NORMAL: f32 = 0.01;

/** A channel of a normal map as a coordinate from −1 to 1. */
/** @inline */
function signed(channel: v128): v128 {
  return f32x4.sub(f32x4.add(channel, channel), f32x4.splat(1));
}

/** @inline */
function sumOfProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), f32x4.mul(c, d));
}

/** @inline */
function luminosity(red: v128, green: v128, blue: v128): v128 {
  const redAndGreen = f32x4.add(f32x4.mul(red, f32x4.splat(0.3)), f32x4.mul(green, f32x4.splat(0.59)));
  return f32x4.add(redAndGreen, f32x4.mul(blue, f32x4.splat(0.11)));
}

/** @inline */
function least(red: v128, green: v128, blue: v128): v128 {
  return f32x4.pmin(f32x4.pmin(red, green), blue);
}

/** @inline */
function most(red: v128, green: v128, blue: v128): v128 {
  return f32x4.pmax(f32x4.pmax(red, green), blue);
}

/** @inline */
function saturation(red: v128, green: v128, blue: v128): v128 {
  return f32x4.sub(most(red, green, blue), least(red, green, blue));
}

/** Four samples as floats, or `flat` if there is no tile. */
/** @inline */
function floatsOr(tile: usize, offset: usize, flat: i32): v128 {
  return f32x4.convert_i32x4_s(tile ? v128.load16x4_s(tile + offset) : i32x4.splat(flat));
}

/** @inline */
function storeFour(at: usize, samples: v128): void {
  v128.store64_lane(at, rounded(samples, samples), 0);
}

/** @inline */
function lay(at: usize, above: v128, mixed: v128, cover: v128, belowCover: v128, total: v128): void {
  const laid = f32x4.mul(toward(above, mixed, belowCover), f32x4.splat(<f32>ONE));
  storeFour(at, f32x4.pmin(f32x4.pmax(toward(floatsOr(at, 0, 0), laid, cover), f32x4.splat(0)), total));
}

/** The blend modes that need straight colors, four pixels at a time. */
export function blendStraight(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  mode: i32,
  start: usize,
  end: usize,
): void {
  const one = f32x4.splat(<f32>ONE);
  const overall = f32x4.splat(<f32>opacity / <f32>ONE);
  for (let offset = start; offset < end; offset += 8) {
    const aboveAlpha = floatsOr(source, offset + ALPHA, blueAlpha >> 16);
    const share = f32x4.mul(f32x4.div(floatsOr(mask, offset, ONE), one), overall);
    const cover = f32x4.mul(f32x4.div(aboveAlpha, one), share);
    if (!v128.any_true(cover)) continue;
    const to = target + offset;
    const belowAlpha = floatsOr(to, ALPHA, 0);
    // A reciprocal would be quicker, but dodge and burn need white to come out as exactly one.
    const aboveRed = ratio(floatsOr(source, offset, redGreen & ONE), aboveAlpha);
    const aboveGreen = ratio(floatsOr(source, offset + GREEN, redGreen >> 16), aboveAlpha);
    const aboveBlue = ratio(floatsOr(source, offset + BLUE, blueAlpha & ONE), aboveAlpha);
    let red = ratio(floatsOr(to, 0, 0), belowAlpha);
    let green = ratio(floatsOr(to, GREEN, 0), belowAlpha);
    let blue = ratio(floatsOr(to, BLUE, 0), belowAlpha);

    if (mode < FIRST_NONSEPARABLE_BLEND) {
      red = separable(mode, aboveRed, red);
      green = separable(mode, aboveGreen, green);
      blue = separable(mode, aboveBlue, blue);
    } else if (mode >= FIRST_NORMAL_MAP_BLEND) {
      const aboveX = signed(aboveRed);
      const aboveY = signed(aboveGreen);
      const aboveZ = signed(aboveBlue);
      const belowX = signed(red);
      const belowY = signed(green);
      const belowZ = signed(blue);
      // All three add up the two slopes, and differ in the weights. Whiteout's are one.
      let aboveWeight = f32x4.splat(1);
      let belowWeight = f32x4.splat(1);
      let z = f32x4.mul(aboveZ, belowZ);
      if (mode === BLEND_PARTIAL_DERIVATIVE) {
        aboveWeight = belowZ;
        belowWeight = aboveZ;
      } else if (mode === BLEND_ANGLE_CORRECTED) {
        const alike = sumOfProducts(aboveX, belowX, aboveY, belowY);
        aboveWeight = f32x4.add(blue, blue);
        belowWeight = f32x4.sub(f32x4.mul(aboveWeight, aboveZ), alike);
        z = f32x4.mul(aboveWeight, f32x4.sub(z, alike));
      }
      const x = sumOfProducts(aboveX, aboveWeight, belowX, belowWeight);
      const y = sumOfProducts(aboveY, aboveWeight, belowY, belowWeight);
      const length = f32x4.sqrt(f32x4.add(sumOfProducts(x, x, y, y), f32x4.mul(z, z)));
      const isFlat = f32x4.lt(length, f32x4.splat(SHORTEST_NORMAL));
      const half = f32x4.splat(0.5);
      const scale = v128.andnot(ratio(half, length), isFlat);
      red = f32x4.add(half, f32x4.mul(x, scale));
      green = f32x4.add(half, f32x4.mul(y, scale));
      blue = f32x4.add(half, v128.bitselect(half, f32x4.mul(z, scale), isFlat));
    } else if (mode === BLEND_DARKER_COLOR || mode === BLEND_LIGHTER_COLOR) {
      const aboveGray = luminosity(aboveRed, aboveGreen, aboveBlue);
      const belowGray = luminosity(red, green, blue);
      const wins =
        mode === BLEND_DARKER_COLOR ? f32x4.lt(aboveGray, belowGray) : f32x4.gt(aboveGray, belowGray);
      red = v128.bitselect(aboveRed, red, wins);
      green = v128.bitselect(aboveGreen, green, wins);
      blue = v128.bitselect(aboveBlue, blue, wins);
    } else {
      const gray =
        mode === BLEND_LUMINOSITY
          ? luminosity(aboveRed, aboveGreen, aboveBlue)
          : luminosity(red, green, blue);
      const aboveSaturation = saturation(aboveRed, aboveGreen, aboveBlue);
      const belowSaturation = saturation(red, green, blue);
      let gain = f32x4.splat(1);
      if (mode === BLEND_HUE) gain = ratio(belowSaturation, aboveSaturation);
      if (mode === BLEND_SATURATION) gain = ratio(aboveSaturation, belowSaturation);
      if (mode !== BLEND_SATURATION && mode !== BLEND_LUMINOSITY) {
        red = aboveRed;
        green = aboveGreen;
        blue = aboveBlue;
      }
      // Measured from its least channel a gray is exactly zero, whatever the gain.
      const floor = least(red, green, blue);
      red = f32x4.sub(red, floor);
      green = f32x4.sub(green, floor);
      blue = f32x4.sub(blue, floor);
      const middle = luminosity(red, green, blue);
      // The color spreads from the gray no further than the gamut allows.
      const room = f32x4.pmin(
        ratio(gray, middle),
        ratio(rest(gray), f32x4.sub(most(red, green, blue), middle)),
      );
      gain = f32x4.pmin(gain, room);
      red = f32x4.add(gray, f32x4.mul(f32x4.sub(red, middle), gain));
      green = f32x4.add(gray, f32x4.mul(f32x4.sub(green, middle), gain));
      blue = f32x4.add(gray, f32x4.mul(f32x4.sub(blue, middle), gain));
    }

    const belowCover = f32x4.div(belowAlpha, one);
    const total = toward(belowAlpha, one, cover);
    lay(to, aboveRed, red, cover, belowCover, total);
    lay(to + GREEN, aboveGreen, green, cover, belowCover, total);
    lay(to + BLUE, aboveBlue, blue, cover, belowCover, total);
    storeFour(to + ALPHA, total);
  }
}
