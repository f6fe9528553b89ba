import {
  BLEND_BAYER_DITHER,
  BLEND_DISSOLVE,
  BLEND_ERASE,
  BLEND_NORMAL,
  FIRST_NONSEPARABLE_BLEND,
  FIRST_FLOAT_BLEND,
  ONE,
  PORTER_DUFF,
  TILE_SIZE,
} from '../layout';
import { bottomOf, leftOf, offsetOf, rightOf, topOf } from './area';
import { blendDithered } from './blend-dither';
import { layAlpha } from './blend-floats';
import { blendPremultiplied } from './blend-premultiplied';
import { laySeparable } from './blend-separable';
import { layWholeColors } from './blend-whole-colors';
import { ALPHA, BLUE, GREEN, highChannel, lowChannel, negated, reduced, ROW_BYTES, times } from './lanes';
import { porterDuff } from './porter-duff';

/** The flags are constants at each call, so that inlining leaves a loop without their branches. */
/** @inline */
function blend(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  start: usize,
  end: usize,
  isFlat: bool,
  isScaled: bool,
  erases: bool,
): void {
  const flatRed = lowChannel(redGreen);
  const flatGreen = highChannel(redGreen);
  const flatBlue = lowChannel(blueAlpha);
  const flatAlpha = highChannel(blueAlpha);
  const overall = negated(i16x8.splat(<i16>opacity));

  for (let offset = start; offset < end; offset += 16) {
    const from = source + offset;
    const to = target + offset;
    let alpha = isFlat ? flatAlpha : v128.load(from, ALPHA);
    let share = overall;
    if (isScaled) {
      if (mask) share = negated(times(v128.load(mask + offset), overall));
      alpha = times(alpha, share);
    }
    if (!v128.any_true(alpha)) continue;

    const cover = negated(alpha);
    let red = reduced(v128.load(to), cover);
    let green = reduced(v128.load(to, GREEN), cover);
    let blue = reduced(v128.load(to, BLUE), cover);
    let total = reduced(v128.load(to, ALPHA), cover);
    if (!erases) {
      const addedRed = isFlat ? flatRed : v128.load(from);
      const addedGreen = isFlat ? flatGreen : v128.load(from, GREEN);
      const addedBlue = isFlat ? flatBlue : v128.load(from, BLUE);
      red = i16x8.add(red, isScaled ? times(addedRed, share) : addedRed);
      green = i16x8.add(green, isScaled ? times(addedGreen, share) : addedGreen);
      blue = i16x8.add(blue, isScaled ? times(addedBlue, share) : addedBlue);
      total = i16x8.add(total, alpha);
    }
    v128.store(to, red);
    v128.store(to, green, GREEN);
    v128.store(to, blue, BLUE);
    v128.store(to, total, ALPHA);
  }
}

/** Blends `source`, or the flat color if that is 0, onto an area of `target`, through `mask` unless that is 0. */
export function composite(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  mode: i32,
  area: i32,
  place: i32,
): void {
  const first = offsetOf(leftOf(area), topOf(area));
  const last = offsetOf(rightOf(area), bottomOf(area) - 1);
  // Whole rows follow one another in memory, so they make a single span.
  const width = rightOf(area) - leftOf(area);
  const span = width === TILE_SIZE ? last - first : <usize>(2 * width);
  for (let start = first; start < last; start += max(span, ROW_BYTES)) {
    const end = start + span;
    if (mode === BLEND_NORMAL) {
      if (!source) blend(target, source, redGreen, blueAlpha, mask, opacity, start, end, true, true, false);
      else if (mask || opacity < ONE)
        blend(target, source, 0, 0, mask, opacity, start, end, false, true, false);
      else blend(target, source, 0, 0, 0, ONE, start, end, false, false, false);
    } else if (mode === BLEND_ERASE) {
      blend(target, source, redGreen, blueAlpha, mask, opacity, start, end, !source, true, true);
    } else if (mode === BLEND_DISSOLVE || mode === BLEND_BAYER_DITHER) {
      blendDithered(target, source, redGreen, blueAlpha, mask, opacity, mode, start, end, place);
    } else if (mode < FIRST_FLOAT_BLEND) {
      blendPremultiplied(target, source, redGreen, blueAlpha, mask, opacity, mode, start, end);
    } else if (mode < PORTER_DUFF) {
      const share = <f32>opacity / <f32>ONE;
      const alpha = blueAlpha >> 16;
      if (mode < FIRST_NONSEPARABLE_BLEND) {
        laySeparable(target, source, 0, redGreen & ONE, alpha, mask, share, mode, start, end);
        laySeparable(target, source, GREEN, redGreen >> 16, alpha, mask, share, mode, start, end);
        laySeparable(target, source, BLUE, blueAlpha & ONE, alpha, mask, share, mode, start, end);
      } else layWholeColors(target, source, redGreen, blueAlpha, mask, share, mode, start, end);
      layAlpha(target, source, alpha, mask, opacity, start, end);
    } else {
      porterDuff(target, source, redGreen, blueAlpha, mask, opacity, mode, start, end);
    }
  }
}
