import { ONE, SHARE_ALL, SHARE_INSIDE_OTHER } from '../layout';
import { ALPHA, BLUE, GREEN, highChannel, lowChannel, maskShare, negated, samplesOr, times } from './lanes';

/** One bit of a share takes the other's alpha, and the other bit takes that from one. */
/** @inline */
function shareOf(share: i32, otherAlpha: v128): v128 {
  const taken = v128.and(otherAlpha, i16x8.splat(<i16>(share & SHARE_INSIDE_OTHER ? ONE : 0)));
  return negated(v128.xor(taken, i16x8.splat(<i16>(share & SHARE_ALL ? ONE : 0))));
}

/** @inline */
function combine(
  at: usize,
  added: v128,
  addedShare: v128,
  keptShare: v128,
  coverage: v128,
  most: v128,
): v128 {
  const before = v128.load(at);
  // Saturating only after the coverage lets shapes that share an edge add up without a seam.
  const change = i16x8.sub(times(added, addedShare), i16x8.sub(before, times(before, keptShare)));
  const after = i16x8.min_s(i16x8.add_sat_s(before, times(change, coverage)), most);
  v128.store(at, after);
  return after;
}

/** The opacity fades the source, whereas the mask bounds the operator: outside it nothing changes. */
export function porterDuff(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  operator: i32,
  start: usize,
  end: usize,
): void {
  const overall = negated(i16x8.splat(<i16>opacity));
  for (let offset = start; offset < end; offset += 16) {
    const coverage = maskShare(mask, offset);
    if (!v128.any_true(coverage)) continue;
    const to = target + offset;
    const red = times(samplesOr(source, offset, lowChannel(redGreen)), overall);
    const green = times(samplesOr(source, offset + GREEN, highChannel(redGreen)), overall);
    const blue = times(samplesOr(source, offset + BLUE, lowChannel(blueAlpha)), overall);
    const alpha = times(samplesOr(source, offset + ALPHA, highChannel(blueAlpha)), overall);
    const added = shareOf(operator, v128.load(to, ALPHA));
    const kept = shareOf(operator >> 2, alpha);
    const total = combine(to + ALPHA, alpha, added, kept, coverage, i16x8.splat(<i16>ONE));
    combine(to, red, added, kept, coverage, total);
    combine(to + GREEN, green, added, kept, coverage, total);
    combine(to + BLUE, blue, added, kept, coverage, total);
  }
}
