import {
  BLEND_COLOR_BURN,
  BLEND_COLOR_DODGE,
  BLEND_HUE,
  BLEND_LUMINOSITY,
  BLEND_SATURATION,
  FIRST_NONSEPARABLE_BLEND,
  ONE,
} from '../layout';
import { ALPHA, BLUE, GREEN, rounded } from './lanes';

/** Stands in for zero as a divisor. */
const TINY: f32 = 1e-20;

/** @inline */
function ratio(value: v128, divisor: v128): v128 {
  return f32x4.div(value, f32x4.pmax(divisor, f32x4.splat(TINY)));
}

/** @inline */
function rest(fraction: v128): v128 {
  return f32x4.sub(f32x4.splat(1), fraction);
}

/** @inline */
function toward(from: v128, to: v128, t: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), t));
}

/** @inline */
function dodged(below: v128, divisor: v128): v128 {
  return f32x4.pmin(ratio(below, divisor), f32x4.splat(1));
}

function separable(mode: i32, above: v128, below: v128): v128 {
  if (mode === BLEND_COLOR_DODGE) return dodged(below, rest(above));
  if (mode === BLEND_COLOR_BURN) return rest(dodged(rest(below), above));
  const strength = f32x4.sub(f32x4.add(above, above), f32x4.splat(1));
  const inner = f32x4.sub(f32x4.mul(below, f32x4.splat(16)), f32x4.splat(12));
  const cubic = f32x4.mul(f32x4.add(f32x4.mul(inner, below), f32x4.splat(4)), below);
  const lightest = v128.bitselect(cubic, f32x4.sqrt(below), f32x4.le(below, f32x4.splat(0.25)));
  const extreme = v128.bitselect(lightest, f32x4.mul(below, below), f32x4.gt(strength, f32x4.splat(0)));
  return toward(below, extreme, f32x4.abs(strength));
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
