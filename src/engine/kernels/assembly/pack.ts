import { FORM_8_BIT, FORM_15_BIT, ONE, PLANE_BYTES, RAW_8_BIT_BYTES, TILE_BYTES } from '../layout';
import { copyBytes } from './bulk';
import { ALPHA, highFloats, lowFloats, rounded } from './lanes';
import { LONG_RUN, LONGEST_RUN, RUN_BYTES, RUN_NIBBLES, RUN_WORDS, SAMPLES, scaledByBytes } from './unpack';

// The packed form of a tile is specified in docs/file-format.md.

/** Writes the straight 8-bit samples that give exactly this tile, if there are any. */
function toBytePlanes(work: usize, tile: usize): bool {
  const one = i16x8.splat(<i16>ONE);
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const alpha = v128.load(tile + offset, ALPHA);
    const alphaBytes = i16x8.q15mulr_sat_s(alpha, i16x8.splat(255));
    let difference = v128.xor(scaledByBytes(one, alphaBytes), alpha);
    v128.store(work + offset, alphaBytes, ALPHA);
    const divisor = i16x8.max_s(alpha, i16x8.splat(1));
    const gainLow = f32x4.div(f32x4.splat(255), lowFloats(divisor));
    const gainHigh = f32x4.div(f32x4.splat(255), highFloats(divisor));
    for (let at = offset; at < ALPHA; at += PLANE_BYTES) {
      const color = v128.load(tile + at);
      const straight = rounded(f32x4.mul(lowFloats(color), gainLow), f32x4.mul(highFloats(color), gainHigh));
      const bytes = i16x8.min_s(straight, i16x8.splat(255));
      difference = v128.or(difference, v128.xor(scaledByBytes(alpha, bytes), color));
      v128.store(work + at, bytes);
    }
    if (v128.any_true(difference)) return false;
  }
  return true;
}

/** The offset of the first pixel that has the most alpha. */
function mostOpaque(tile: usize): usize {
  let best: usize = 0;
  let most = i16x8.splat(0);
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    if (!v128.any_true(i16x8.gt_s(v128.load(tile + offset, ALPHA), most))) continue;
    for (let at = offset; at < offset + 16; at += 2)
      if (load<i16>(tile + at, ALPHA) > load<i16>(tile + best, ALPHA)) best = at;
    most = v128.load16_splat(tile + best, ALPHA);
  }
  return best;
}

/** Most tiles hold one ink. What is left of the colors, once that is taken away, is small. */
function toResidues(work: usize, tile: usize, inks: usize): void {
  const best = mostOpaque(tile);
  const alpha = max<i32>(1, load<i16>(tile + best, ALPHA));
  for (let channel: usize = 0; channel < 3; channel++) {
    const plane = channel * PLANE_BYTES;
    const ink = <i16>min<i32>(ONE, (<i32>load<i16>(tile + plane + best) * 32768) / alpha);
    store<i16>(inks + 2 * channel, ink);
    for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
      const expected = i16x8.q15mulr_sat_s(v128.load(tile + offset, ALPHA), i16x8.splat(ink));
      v128.store(work + plane + offset, i16x8.sub(v128.load(tile + plane + offset), expected));
    }
  }
  copyBytes(work + ALPHA, tile + ALPHA, PLANE_BYTES);
}

/** Replaces each sample with its step from the one before, and notes its width: 0, 1, 3 or 7 for 0, 4, 8 or 16 bits. */
function toSteps(work: usize, widths: usize, areBytes: bool): void {
  for (let index = SAMPLES - 8; index >= 0; index -= 8) {
    const at = work + 2 * <usize>index;
    const samples = v128.load(at);
    const before =
      index > 0 ? v128.load(at - 2) : i16x8.shuffle(i16x8.splat(0), samples, 0, 8, 9, 10, 11, 12, 13, 14);
    let steps = i16x8.sub(samples, before);
    if (areBytes) steps = i16x8.shr_s(i16x8.shl(steps, 8), 8);
    v128.store(at, steps);
    const size = v128.xor(steps, i16x8.shr_s(steps, 15));
    const width = v128.or(
      v128.and(i16x8.ne(steps, i16x8.splat(0)), i16x8.splat(1)),
      v128.or(
        v128.and(i16x8.gt_s(size, i16x8.splat(7)), i16x8.splat(2)),
        v128.and(i16x8.gt_s(size, i16x8.splat(127)), i16x8.splat(4)),
      ),
    );
    v128.store64_lane(widths + index, i8x16.narrow_i16x8_u(width, width), 0);
  }
  v128.store(widths + SAMPLES, i8x16.splat(0));
}

/** The width of the widest of four steps. Looking ahead keeps runs from breaking up at every change. */
/** @inline */
function widthAhead(at: usize): i32 {
  const four = load<u32>(at);
  const two = four | (four >> 16);
  return (two | (two >> 8)) & 7;
}

/** Returns the end of what it wrote. It gives up soon after `limit`. */
function writeRuns(start: usize, limit: usize, steps: usize, widths: usize): usize {
  let out = start;
  for (let index = 0; index < SAMPLES && out < limit;) {
    let end = index;
    while (end + 16 <= SAMPLES && !v128.any_true(v128.load(widths + end))) end += 16;
    while (end < SAMPLES && !load<u8>(widths + end)) end++;
    if (end > index) {
      const isLong = end - index > LONGEST_RUN;
      store<u8>(out++, isLong ? LONG_RUN : end - index);
      if (isLong) store<u16>(out, end - index);
      if (isLong) out += 2;
      index = end;
      continue;
    }

    const width = widthAhead(widths + index);
    const last = min(SAMPLES, index + LONGEST_RUN);
    do end++;
    while (end < last && <i32>load<u8>(widths + end) <= width && widthAhead(widths + end) >= width);
    const count = end - index;
    const from = steps + 2 * <usize>index;
    store<u8>(out++, (width === 1 ? RUN_NIBBLES : width === 3 ? RUN_BYTES : RUN_WORDS) | count);
    if (width === 7) {
      for (let step = 0; step < count; step += 8) v128.store(out + 2 * step, v128.load(from + 2 * step));
      out += 2 * count;
    } else if (width === 3) {
      for (let step = 0; step < count; step++) store<u8>(out++, load<u8>(from + 2 * step));
    } else {
      for (let step = 0; step < count; step += 2) {
        const second = step + 1 < count ? load<u8>(from + 2 * step, 2) << 4 : 0;
        store<u8>(out++, (load<u8>(from + 2 * step) & 15) | second);
      }
    }
    index = end;
  }
  return out;
}

/** Packs a tile and returns the length. `out` needs `PACKING_BYTES`, and `work` is two tiles of working space. */
export function pack(out: usize, tile: usize, work: usize): i32 {
  const areBytes = toBytePlanes(work, tile);
  const rawBytes = areBytes ? RAW_8_BIT_BYTES : TILE_BYTES;
  store<u8>(out, areBytes ? FORM_8_BIT : FORM_15_BIT);
  if (!areBytes) toResidues(work, tile, out + 1);
  toSteps(work, work + TILE_BYTES, areBytes);
  const end = writeRuns(out + (areBytes ? 1 : 7), out + rawBytes, work, work + TILE_BYTES);
  const length = <i32>(end - out);
  if (length < rawBytes) {
    // That length means raw bytes. An empty run makes it another.
    store<u8>(end, 0);
    return length === RAW_8_BIT_BYTES ? length + 1 : length;
  }
  if (!areBytes) {
    copyBytes(out, tile, TILE_BYTES);
  } else {
    toBytePlanes(work, tile);
    for (let index: usize = 0; index < <usize>SAMPLES; index += 16)
      v128.store(
        out + index,
        i8x16.narrow_i16x8_u(v128.load(work + 2 * index), v128.load(work + 2 * index, 16)),
      );
  }
  return rawBytes;
}

export function hashBytes(start: usize, length: i32): i32 {
  let hash = <u64>length;
  let index = 0;
  for (; index + 8 <= length; index += 8)
    hash = rotl<u64>((hash ^ load<u64>(start + index)) * 0x2545f491, 29);
  for (; index < length; index++) hash = rotl<u64>((hash ^ load<u8>(start + index)) * 0x2545f491, 29);
  // Few enough bits for JavaScript to keep it as a small integer.
  return <i32>((hash ^ (hash >> 30)) & 0x3fffffff);
}

export function sameBytes(start: usize, other: usize, length: i32): bool {
  let index = 0;
  for (; index + 16 <= length; index += 16)
    if (v128.any_true(v128.xor(v128.load(start + index), v128.load(other + index)))) return false;
  for (; index < length; index++) if (load<u8>(start + index) !== load<u8>(other + index)) return false;
  return true;
}
