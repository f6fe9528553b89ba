import { BLEND_ERASE, ONE, PLANE_BYTES } from '../layout';
import { ALPHA, BLUE, GREEN, highChannel, lowChannel, negated, reduced, times } from './lanes';

/** The flags are constants at each call, so that inlining leaves a loop without their branches. */
/** @inline */
function blend(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  isFlat: bool,
  isScaled: bool,
  erases: bool,
): void {
  const flatRed = lowChannel(redGreen);
  const flatGreen = highChannel(redGreen);
  const flatBlue = lowChannel(blueAlpha);
  const flatAlpha = highChannel(blueAlpha);
  const overall = negated(i16x8.splat(<i16>opacity));

  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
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

/** Blends `source`, or the flat color if that is 0, onto `target`, through `mask` unless that is 0. */
export function composite(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  mode: i32,
): void {
  if (mode === BLEND_ERASE) blend(target, source, redGreen, blueAlpha, mask, opacity, !source, true, true);
  else if (!source) blend(target, source, redGreen, blueAlpha, mask, opacity, true, true, false);
  else if (mask || opacity < ONE) blend(target, source, 0, 0, mask, opacity, false, true, false);
  else blend(target, source, 0, 0, 0, ONE, false, false, false);
}

/** @inline */
function tintPlane(at: usize, alpha: v128, amount: v128): void {
  const value = v128.load(at);
  v128.store(at, i16x8.add(value, times(i16x8.sub(alpha, value), amount)));
}

/** Turns black into the color and leaves white alone, so that lines stay readable inside fills. */
export function tint(tile: usize, redGreen: i32, blueAlpha: i32): void {
  const red = negated(lowChannel(redGreen));
  const green = negated(highChannel(redGreen));
  const blue = negated(lowChannel(blueAlpha));
  for (let at = tile; at < tile + PLANE_BYTES; at += 16) {
    const alpha = v128.load(at, ALPHA);
    if (!v128.any_true(alpha)) continue;
    tintPlane(at, alpha, red);
    tintPlane(at + GREEN, alpha, green);
    tintPlane(at + BLUE, alpha, blue);
  }
}
