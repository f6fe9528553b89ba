import { BLEND_DISSOLVE, ONE, PLANE_BYTES } from '../layout';
import { ratio } from './blend-floats';
import {
  ALPHA,
  GREEN,
  highChannel,
  highFloats,
  lowChannel,
  lowFloats,
  maskShare,
  negated,
  rounded,
  ROW_BYTES,
  samplesOr,
  times,
} from './lanes';

// Both patterns rank the 64 pixels of each 8 × 8 block. A pixel is painted once the coverage passes its rank.
const RANK_SHIFT = 9;
const HALF_A_RANK: i16 = 256;

/** @inline */
function columns(): v128 {
  return i16x8(0, 1, 2, 3, 4, 5, 6, 7);
}

/** Bayer's matrix interleaves the bits of `column ^ row` and `row`, in reverse order. */
/** @inline */
function bayerThresholds(row: i32): v128 {
  const spread = i8x16(0, 16, 4, 20, 1, 17, 5, 21, 0, 0, 0, 0, 0, 0, 0, 0);
  const rows = i16x8.splat(<i16>row);
  const high = i8x16.swizzle(spread, v128.xor(columns(), rows));
  const ranks = v128.or(i16x8.shl(high, 1), i8x16.swizzle(spread, rows));
  return v128.or(i16x8.shl(ranks, RANK_SHIFT), i16x8.splat(HALF_A_RANK));
}

/** @inline */
function scrambled(value: u32): u32 {
  value = (value ^ (value >> 16)) * 0x7feb352d;
  value = (value ^ (value >> 15)) * 0x846ca68b;
  return value ^ (value >> 16);
}

/** Each block has its own shuffle. Unlike plain noise, that leaves no clumps for the eye to catch. */
/** @inline */
function dissolveThresholds(blockX: i32, blockY: i32, row: i32): v128 {
  let key = scrambled(scrambled(blockX + 1) + blockY);
  let ranks = v128.or(columns(), i16x8.splat(<i16>(row << 3)));
  for (let round = 0; round < 4; round++, key >>= 6) {
    ranks = i16x8.mul(i16x8.add(ranks, i16x8.splat(<i16>key)), i16x8.splat(<i16>(13 + 8 * round)));
    ranks = v128.and(ranks, i16x8.splat(63));
    ranks = v128.xor(ranks, i16x8.shr_u(ranks, 3));
  }
  // The key's last eight bits give levels between the ranks.
  return v128.or(i16x8.shl(ranks, RANK_SHIFT), i16x8.splat(<i16>(key << 1)));
}

/** @inline */
function opaque(samples: v128, alpha: v128): v128 {
  const one = f32x4.splat(<f32>ONE);
  return rounded(
    f32x4.mul(ratio(lowFloats(samples), lowFloats(alpha)), one),
    f32x4.mul(ratio(highFloats(samples), highFloats(alpha)), one),
  );
}

/** Paints each pixel wholly or not at all. `place` holds the tile's column and row, 16 bits each. */
export function blendDithered(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  mode: i32,
  start: usize,
  end: usize,
  place: i32,
): void {
  const overall = i16x8.splat(<i16>opacity);
  for (let offset = start; offset < end; offset += 16) {
    const alpha = samplesOr(source, offset + ALPHA, highChannel(blueAlpha));
    const cover = times(alpha, negated(times(overall, maskShare(mask, offset))));
    const y = <i32>(offset / ROW_BYTES);
    const blockX = (place & 0xffff) * 8 + <i32>((offset % ROW_BYTES) / 16);
    const blockY = (place >> 16) * 8 + (y >> 3);
    const thresholds =
      mode === BLEND_DISSOLVE ? dissolveThresholds(blockX, blockY, y & 7) : bayerThresholds(y & 7);
    const isPainted = i16x8.gt_s(cover, thresholds);
    if (!v128.any_true(isPainted)) continue;
    const to = target + offset;
    for (let plane: usize = 0; plane < ALPHA; plane += PLANE_BYTES) {
      const flat = plane === GREEN ? highChannel(redGreen) : lowChannel(plane ? blueAlpha : redGreen);
      const above = opaque(samplesOr(source, offset + plane, flat), alpha);
      v128.store(to + plane, v128.bitselect(above, v128.load(to + plane), isPainted));
    }
    v128.store(to, v128.bitselect(i16x8.splat(<i16>ONE), v128.load(to, ALPHA), isPainted), ALPHA);
  }
}
