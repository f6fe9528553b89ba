import { ONE, PLANE_BYTES } from '../layout';
import { negated, reduced, times, toward } from './lanes';

/**
 * What shows of a stroke's coverage. Paint reaches the paper's peaks first and its deepest pits last, as
 * clamp(3 × coverage − 2 × depth). A wet edge keeps the rim of the stroke and thins its inside.
 */
export function paper(target: usize, coverage: usize, depths: usize, grain: i32, wetEdge: i32): void {
  const grainShare = negated(i16x8.splat(<i16>grain));
  const wetShare = negated(i16x8.splat(<i16>wetEdge));
  const thinning = negated(i16x8.splat(<i16>(ONE / 2)));
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    let shown = v128.load(coverage + offset);
    if (grain) {
      const excess = i16x8.sub(shown, v128.load(depths + offset));
      const caught = i16x8.add_sat_s(i16x8.add_sat_s(shown, excess), excess);
      shown = toward(shown, i16x8.max_s(caught, i16x8.splat(0)), grainShare);
    }
    if (wetEdge) {
      const doubled = i16x8.add_sat_s(shown, shown);
      const rim = i16x8.add_sat_s(doubled, doubled);
      shown = toward(shown, reduced(rim, negated(times(shown, thinning))), wetShare);
    }
    v128.store(target + offset, shown);
  }
}
