import {
  BLEND_ANGLE_CORRECTED,
  BLEND_DARKER_COLOR,
  BLEND_HUE,
  BLEND_LIGHTER_COLOR,
  BLEND_LUMINOSITY,
  BLEND_PARTIAL_DERIVATIVE,
  BLEND_SATURATION,
  FIRST_NORMAL_MAP_BLEND,
  ONE,
} from '../layout';
import { floatsAt, floatsOr, layChannel, ratio, shareAt } from './blend-floats';
import { ALPHA, BLUE, GREEN } from './lanes';

/** Normals that cancel out to less than this have no direction, and count as flat. */
const SHORTEST_NORMAL: f32 = 0.01;

/** A channel of a normal map as a coordinate from −1 to 1. */
/** @inline */
function signed(channel: v128, white: v128): v128 {
  return f32x4.sub(ratio(f32x4.add(channel, channel), white), f32x4.splat(1));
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

/** Lays the three planes of color, in a mode that looks at all of them at once. */
export function layWholeColors(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: f32,
  mode: i32,
  start: usize,
  end: usize,
): void {
  for (let offset = start; offset < end; offset += 8) {
    const aboveAlpha = floatsOr(source, offset + ALPHA, blueAlpha >> 16);
    if (!v128.any_true(aboveAlpha)) continue;
    const to = target + offset;
    const belowAlpha = floatsAt(to + ALPHA);
    const white = f32x4.mul(aboveAlpha, belowAlpha);
    const sourceRed = floatsOr(source, offset, redGreen & ONE);
    const sourceGreen = floatsOr(source, offset + GREEN, redGreen >> 16);
    const sourceBlue = floatsOr(source, offset + BLUE, blueAlpha & ONE);
    const aboveRed = f32x4.mul(sourceRed, belowAlpha);
    const aboveGreen = f32x4.mul(sourceGreen, belowAlpha);
    const aboveBlue = f32x4.mul(sourceBlue, belowAlpha);
    const targetRed = floatsAt(to);
    const targetGreen = floatsAt(to + GREEN);
    const targetBlue = floatsAt(to + BLUE);
    let red = f32x4.mul(targetRed, aboveAlpha);
    let green = f32x4.mul(targetGreen, aboveAlpha);
    let blue = f32x4.mul(targetBlue, aboveAlpha);
    const apartRed = f32x4.add(aboveRed, red);
    const apartGreen = f32x4.add(aboveGreen, green);
    const apartBlue = f32x4.add(aboveBlue, blue);

    if (mode >= FIRST_NORMAL_MAP_BLEND) {
      const aboveX = signed(aboveRed, white);
      const aboveY = signed(aboveGreen, white);
      const aboveZ = signed(aboveBlue, white);
      const belowX = signed(red, white);
      const belowY = signed(green, white);
      const belowZ = signed(blue, white);
      // All three add up the two slopes, and differ in the weights. Whiteout's are one.
      let aboveWeight = f32x4.splat(1);
      let belowWeight = f32x4.splat(1);
      let z = f32x4.mul(aboveZ, belowZ);
      if (mode === BLEND_PARTIAL_DERIVATIVE) {
        aboveWeight = belowZ;
        belowWeight = aboveZ;
      } else if (mode === BLEND_ANGLE_CORRECTED) {
        const alike = sumOfProducts(aboveX, belowX, aboveY, belowY);
        aboveWeight = f32x4.add(belowZ, f32x4.splat(1));
        belowWeight = f32x4.sub(f32x4.mul(aboveWeight, aboveZ), alike);
        z = f32x4.mul(aboveWeight, f32x4.sub(z, alike));
      }
      const x = sumOfProducts(aboveX, aboveWeight, belowX, belowWeight);
      const y = sumOfProducts(aboveY, aboveWeight, belowY, belowWeight);
      const length = f32x4.sqrt(f32x4.add(sumOfProducts(x, x, y, y), f32x4.mul(z, z)));
      const isFlat = f32x4.lt(length, f32x4.splat(SHORTEST_NORMAL));
      const half = f32x4.mul(white, f32x4.splat(0.5));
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
        ratio(f32x4.sub(white, gray), f32x4.sub(most(red, green, blue), middle)),
      );
      gain = f32x4.pmin(gain, room);
      red = f32x4.add(gray, f32x4.mul(f32x4.sub(red, middle), gain));
      green = f32x4.add(gray, f32x4.mul(f32x4.sub(green, middle), gain));
      blue = f32x4.add(gray, f32x4.mul(f32x4.sub(blue, middle), gain));
    }

    const share = shareAt(mask, offset, opacity);
    layChannel(to, sourceRed, targetRed, red, apartRed, share);
    layChannel(to + GREEN, sourceGreen, targetGreen, green, apartGreen, share);
    layChannel(to + BLUE, sourceBlue, targetBlue, blue, apartBlue, share);
  }
}
