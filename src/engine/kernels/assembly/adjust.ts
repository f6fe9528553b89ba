import {
  ADJUST_COLOR_TO_ALPHA,
  ADJUST_HUE,
  ADJUST_MAP,
  ADJUST_NOISE,
  ADJUST_REPLACE,
  ADJUST_SHARPEN,
  ADJUST_TABLES,
  ONE,
  PLANE_BYTES,
} from '../layout';
import { ALPHA, BLUE, GREEN, rounded } from './lanes';
import { real, word } from './record';

// Each adjustment takes one pixel as a vector of straight red, green, blue and alpha, from 0 to 1.

/** @inline */
function unit(values: v128): v128 {
  return f32x4.pmin(f32x4.pmax(values, f32x4.splat(0)), f32x4.splat(1));
}

/** @inline */
function times(values: v128, factor: f32): v128 {
  return f32x4.mul(values, f32x4.splat(factor));
}

/** @inline */
function straightAt(at: usize): v128 {
  const alpha = <f32>load<i16>(at, ALPHA);
  const samples = f32x4(<f32>load<i16>(at), <f32>load<i16>(at, GREEN), <f32>load<i16>(at, BLUE), alpha);
  return unit(f32x4.div(samples, f32x4.replace_lane(f32x4.splat(max<f32>(1, alpha)), 3, <f32>ONE)));
}

/** @inline */
function largest(color: v128): f32 {
  return max(max(f32x4.extract_lane(color, 0), f32x4.extract_lane(color, 1)), f32x4.extract_lane(color, 2));
}

/** Tables have four 16-bit outputs for each 15-bit input. */
/** @inline */
function entryOf(tables: usize, input: f32): usize {
  return tables + 8 * <usize>(input * <f32>ONE + 0.5);
}

/** @inline */
function throughTables(color: v128, tables: usize): v128 {
  const red = load<i16>(entryOf(tables, f32x4.extract_lane(color, 0)));
  const green = load<i16>(entryOf(tables, f32x4.extract_lane(color, 1)), 2);
  const blue = load<i16>(entryOf(tables, f32x4.extract_lane(color, 2)), 4);
  return times(f32x4(<f32>red, <f32>green, <f32>blue, <f32>ONE), 1 / <f32>ONE);
}

/** @inline */
function byLuminance(color: v128, tables: usize): v128 {
  const weighed = f32x4.mul(color, f32x4(0.3, 0.59, 0.11, 0));
  const luminance =
    f32x4.extract_lane(weighed, 0) + f32x4.extract_lane(weighed, 1) + f32x4.extract_lane(weighed, 2);
  return times(f32x4.convert_i32x4_s(v128.load16x4_s(entryOf(tables, min<f32>(1, luminance)))), 1 / <f32>ONE);
}

/** In HSL. `turn` is in sixths, and the other two are from −1 to 1. */
/** @inline */
function withHue(color: v128, turn: f32, saturation: f32, lightness: f32): v128 {
  const red = f32x4.extract_lane(color, 0);
  const green = f32x4.extract_lane(color, 1);
  const blue = f32x4.extract_lane(color, 2);
  const most = largest(color);
  const spread = most - min(min(red, green), blue);
  const middle = most - spread / 2;
  const step = max<f32>(spread, 1e-9);
  const hue: f32 =
    most === red
      ? (green - blue) / step
      : most === green
        ? 2 + (blue - red) / step
        : 4 + (red - green) / step;
  const chroma = min<f32>(
    spread * (saturation > 0 ? 1 / max<f32>(1 - saturation, 1e-3) : 1 + saturation),
    1 - abs<f32>(2 * middle - 1),
  );
  const sixths = f32x4.add(f32x4.splat(hue + turn), f32x4(0, 4, 2, 0));
  const place = f32x4.sub(sixths, times(f32x4.floor(times(sixths, 1 / <f32>6)), 6));
  const pure = unit(f32x4.sub(f32x4.abs(f32x4.sub(place, f32x4.splat(3))), f32x4.splat(1)));
  const turned = f32x4.add(f32x4.splat(middle - chroma / 2), times(pure, chroma));
  return f32x4.add(times(turned, 1 - abs(lightness)), f32x4.splat(max<f32>(0, lightness)));
}

/** The least alpha with which some color, laid on `ground`, gives this one. */
/** @inline */
function alphaOver(color: v128, ground: v128): f32 {
  const difference = f32x4.sub(color, ground);
  const room = v128.bitselect(
    f32x4.sub(f32x4.splat(1), ground),
    ground,
    f32x4.gt(difference, f32x4.splat(0)),
  );
  // Differences of less than a 15-bit step or two are only rounding.
  const clear = f32x4.pmax(f32x4.sub(f32x4.abs(difference), f32x4.splat(1e-4)), f32x4.splat(0));
  return min<f32>(
    1,
    largest(f32x4.div(clear, f32x4.pmax(f32x4.sub(room, f32x4.splat(1e-4)), f32x4.splat(1e-3)))),
  );
}

/** From −1 to 1, and most often near 0. */
/** @inline */
function noiseAt(x: i32, y: i32, isGray: bool): v128 {
  let bits = i32x4.add(
    i32x4.splat(x * 0x2c1b3c6d + y * 0x297a2d39),
    isGray ? i32x4.splat(1) : i32x4(1, 0x3779b1, 0x6ef372, 0),
  );
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 15)), i32x4.splat(0x7feb352d));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0x5bd1e995));
  return times(
    f32x4.convert_i32x4_s(i32x4.extadd_pairwise_i16x8_s(v128.xor(bits, i32x4.shr_u(bits, 16)))),
    1 / <f32>65536,
  );
}

/** Changes a tile in place. `other` is a table, a tile or a mask, and six numbers follow, as the kind needs. */
export function adjust(tile: usize, other: usize, op: usize): void {
  const kind = word(op, 3);
  const first = v128.load(op, 16);
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 2) {
    const at = tile + offset;
    if (!load<i16>(at, ALPHA) || (kind === ADJUST_REPLACE && !load<i16>(other + offset))) continue;
    let color = straightAt(at);
    let kept: f32 = 1;
    if (kind === ADJUST_TABLES) {
      color = throughTables(color, other);
    } else if (kind === ADJUST_MAP) {
      color = byLuminance(color, other);
      kept = f32x4.extract_lane(color, 3);
    } else if (kind === ADJUST_HUE) {
      color = withHue(color, real(op, 4), real(op, 5), real(op, 6));
    } else if (kind === ADJUST_COLOR_TO_ALPHA) {
      const alpha = alphaOver(color, first);
      color = f32x4.add(first, times(f32x4.sub(color, first), 1 / max<f32>(alpha, 1e-6)));
      kept = max<f32>(0, alpha - real(op, 7)) / max<f32>(1e-3, real(op, 8) - real(op, 7));
    } else if (kind === ADJUST_REPLACE) {
      color = f32x4.add(color, times(f32x4.sub(v128.load(op, 28), first), 1 - alphaOver(color, first)));
    } else if (kind === ADJUST_SHARPEN) {
      if (load<i16>(other + offset, ALPHA))
        color = f32x4.add(color, times(f32x4.sub(color, straightAt(other + offset)), real(op, 4)));
    } else if (kind === ADJUST_NOISE) {
      const x = <i32>real(op, 6) + <i32>((offset >> 1) & 63);
      color = f32x4.add(
        color,
        times(noiseAt(x, <i32>real(op, 7) + <i32>(offset >> 7), real(op, 5) !== 0), real(op, 4)),
      );
    }
    const alpha = nearest<f32>(<f32>load<i16>(at, ALPHA) * min<f32>(1, kept));
    const samples = rounded(times(f32x4.replace_lane(unit(color), 3, 1), alpha), color);
    v128.store16_lane(at, samples, 0);
    v128.store16_lane(at + GREEN, samples, 1);
    v128.store16_lane(at + BLUE, samples, 2);
    v128.store16_lane(at + ALPHA, samples, 3);
  }
}
