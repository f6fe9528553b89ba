import {
  BLEND_AVERAGE,
  BLEND_COLOR_BURN,
  BLEND_COLOR_DODGE,
  BLEND_DIVIDE,
  BLEND_GLOW,
  BLEND_HARD_MIX,
  BLEND_LINEAR_BURN,
  BLEND_LINEAR_DODGE,
  BLEND_LINEAR_LIGHT,
  BLEND_NEGATION,
  BLEND_PHOENIX,
  BLEND_PIN_LIGHT,
  BLEND_REFLECT,
  BLEND_SUBTRACT,
  BLEND_VIVID_LIGHT,
} from '../layout';
import { floatsAt, floatsOr, layChannel, ratio, shareAt } from './blend-floats';
import { ALPHA } from './lanes';

/** Just under one, so that two 8-bit levels that add up to 255 reach it however they were rounded. */
const HARD_MIX_EDGE: f32 = 0.998;

/** @inline */
function clamped(value: v128, white: v128): v128 {
  return f32x4.pmin(f32x4.pmax(value, f32x4.splat(0)), white);
}

/** @inline */
function dodged(below: v128, divisor: v128, white: v128): v128 {
  return f32x4.pmin(f32x4.mul(ratio(below, divisor), white), white);
}

/** @inline */
function burned(below: v128, divisor: v128, white: v128): v128 {
  return f32x4.sub(white, dodged(f32x4.sub(white, below), divisor, white));
}

/** @inline */
function reflected(base: v128, light: v128, white: v128): v128 {
  const bright = f32x4.pmin(f32x4.mul(ratio(base, f32x4.sub(white, light)), base), white);
  return v128.bitselect(white, bright, f32x4.ge(light, white));
}

/** `strength` runs from −white, which darkens most, to white. */
/** @inline */
function softLight(below: v128, strength: v128, white: v128): v128 {
  const level = ratio(below, white);
  const inner = f32x4.sub(f32x4.mul(level, f32x4.splat(16)), f32x4.splat(12));
  const cubic = f32x4.mul(f32x4.add(f32x4.mul(inner, level), f32x4.splat(4)), level);
  const lightest = v128.bitselect(cubic, f32x4.sqrt(level), f32x4.le(level, f32x4.splat(0.25)));
  const extreme = v128.bitselect(lightest, f32x4.mul(level, level), f32x4.gt(strength, f32x4.splat(0)));
  return f32x4.add(below, f32x4.mul(f32x4.sub(extreme, level), f32x4.abs(strength)));
}

/** @inline */
function mix(mode: i32, above: v128, below: v128, white: v128): v128 {
  const sum = f32x4.add(above, below);
  const twice = f32x4.add(above, above);
  switch (mode) {
    case BLEND_COLOR_DODGE:
      return dodged(below, f32x4.sub(white, above), white);
    case BLEND_COLOR_BURN:
      return burned(below, above, white);
    case BLEND_LINEAR_BURN:
      return clamped(f32x4.sub(sum, white), white);
    case BLEND_LINEAR_DODGE:
      return clamped(sum, white);
    case BLEND_VIVID_LIGHT: {
      const lighter = dodged(below, f32x4.sub(f32x4.add(white, white), twice), white);
      return v128.bitselect(lighter, burned(below, twice, white), f32x4.gt(twice, white));
    }
    case BLEND_LINEAR_LIGHT:
      return clamped(f32x4.add(below, f32x4.sub(twice, white)), white);
    case BLEND_PIN_LIGHT:
      return f32x4.pmax(f32x4.pmin(below, twice), f32x4.sub(twice, white));
    case BLEND_HARD_MIX:
      return v128.and(white, f32x4.ge(sum, f32x4.mul(white, f32x4.splat(HARD_MIX_EDGE))));
    case BLEND_SUBTRACT:
      return clamped(f32x4.sub(below, above), white);
    case BLEND_DIVIDE:
      return dodged(below, above, white);
    case BLEND_AVERAGE:
      return f32x4.mul(sum, f32x4.splat(0.5));
    case BLEND_NEGATION:
      return f32x4.sub(white, f32x4.abs(f32x4.sub(white, sum)));
    case BLEND_REFLECT:
      return reflected(below, above, white);
    case BLEND_GLOW:
      return reflected(above, below, white);
    case BLEND_PHOENIX:
      return f32x4.sub(white, f32x4.abs(f32x4.sub(above, below)));
    default:
      return softLight(below, f32x4.sub(twice, white), white);
  }
}

/** Lays one plane of color, in a mode that treats each channel alone. */
export function laySeparable(
  target: usize,
  source: usize,
  plane: usize,
  flat: i32,
  flatAlpha: i32,
  mask: usize,
  opacity: f32,
  mode: i32,
  start: usize,
  end: usize,
): void {
  for (let offset = start; offset < end; offset += 8) {
    const aboveAlpha = floatsOr(source, offset + ALPHA, flatAlpha);
    if (!v128.any_true(aboveAlpha)) continue;
    const to = target + offset;
    const belowAlpha = floatsAt(to + ALPHA);
    const above = floatsOr(source, offset + plane, flat);
    const below = floatsAt(to + plane);
    const upper = f32x4.mul(above, belowAlpha);
    const lower = f32x4.mul(below, aboveAlpha);
    const mixed = mix(mode, upper, lower, f32x4.mul(aboveAlpha, belowAlpha));
    layChannel(to + plane, above, below, mixed, f32x4.add(upper, lower), shareAt(mask, offset, opacity));
  }
}
