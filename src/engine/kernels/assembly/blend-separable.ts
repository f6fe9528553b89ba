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
import { ratio, rest, toward } from './fractions';

/** Just under one, so that two 8-bit levels that add up to 255 reach it however they were rounded. */
const HARD_MIX_EDGE: f32 = 0.998;

/** @inline */
function clamped(value: v128): v128 {
  return f32x4.pmin(f32x4.pmax(value, f32x4.splat(0)), f32x4.splat(1));
}

/** @inline */
function dodged(below: v128, divisor: v128): v128 {
  return f32x4.pmin(ratio(below, divisor), f32x4.splat(1));
}

/** @inline */
function burned(below: v128, divisor: v128): v128 {
  return rest(dodged(rest(below), divisor));
}

/** @inline */
function reflected(base: v128, light: v128): v128 {
  const one = f32x4.splat(1);
  return v128.bitselect(one, dodged(f32x4.mul(base, base), rest(light)), f32x4.ge(light, one));
}

/** `strength` runs from −1, which darkens most, to 1. */
/** @inline */
function softLight(below: v128, strength: v128): v128 {
  const inner = f32x4.sub(f32x4.mul(below, f32x4.splat(16)), f32x4.splat(12));
  const cubic = f32x4.mul(f32x4.add(f32x4.mul(inner, below), f32x4.splat(4)), below);
  const lightest = v128.bitselect(cubic, f32x4.sqrt(below), f32x4.le(below, f32x4.splat(0.25)));
  const extreme = v128.bitselect(lightest, f32x4.mul(below, below), f32x4.gt(strength, f32x4.splat(0)));
  return toward(below, extreme, f32x4.abs(strength));
}

/** The blend of one straight channel, for the modes that treat each channel alone. */
export function separable(mode: i32, above: v128, below: v128): v128 {
  const one = f32x4.splat(1);
  const sum = f32x4.add(above, below);
  const twice = f32x4.add(above, above);
  const strength = f32x4.sub(twice, one);
  switch (mode) {
    case BLEND_COLOR_DODGE:
      return dodged(below, rest(above));
    case BLEND_COLOR_BURN:
      return burned(below, above);
    case BLEND_LINEAR_BURN:
      return clamped(f32x4.sub(below, rest(above)));
    case BLEND_LINEAR_DODGE:
      return clamped(sum);
    case BLEND_VIVID_LIGHT:
      return v128.bitselect(dodged(below, rest(strength)), burned(below, twice), f32x4.gt(twice, one));
    case BLEND_LINEAR_LIGHT:
      return clamped(f32x4.add(below, strength));
    case BLEND_PIN_LIGHT:
      return f32x4.pmax(f32x4.pmin(below, twice), strength);
    case BLEND_HARD_MIX:
      return v128.and(one, f32x4.ge(sum, f32x4.splat(HARD_MIX_EDGE)));
    case BLEND_SUBTRACT:
      return clamped(f32x4.sub(below, above));
    case BLEND_DIVIDE:
      return dodged(below, above);
    case BLEND_AVERAGE:
      return f32x4.mul(sum, f32x4.splat(0.5));
    case BLEND_NEGATION:
      return rest(f32x4.abs(rest(sum)));
    case BLEND_REFLECT:
      return reflected(below, above);
    case BLEND_GLOW:
      return reflected(above, below);
    case BLEND_PHOENIX:
      return rest(f32x4.abs(f32x4.sub(above, below)));
    default:
      return softLight(below, strength);
  }
}
