import { type Clip, clipped } from './clip';
import { dash } from './dash';
import type { DrawingState } from './drawing-state';
import { flatten } from './flatten';
import { FINEST_TOLERANCE, inRange } from './limits';
import { IDENTITY, type Matrix, stretchOf } from './matrix';
import type { Path } from './path';
import { Polylines } from './polylines';
import { Stroker } from './stroker';

/** Turns paths into the polygons on the canvas that are to be filled. Each result lasts until the next call. */
export class Outliner {
  private readonly first = new Polylines();
  private readonly second = new Polylines();
  private readonly third = new Polylines();

  constructor(private readonly state: DrawingState) {}

  fill(path: Path, toCanvas: Matrix, clip: Clip): Polylines {
    return clipped(flatten(path, toCanvas, this.tolerance, undefined, this.first.clear()), clip, this.second);
  }

  stroke(path: Path, clip: Clip): Polylines {
    const { state } = this;
    const width = inRange('The stroke width', state.strokeWidth, 0);
    inRange('The miter limit', state.strokeMiterLimit, 1);
    const strokesFirst = state.strokeOrder === 'before-transform';
    const before = strokesFirst ? IDENTITY : state.userTransform;
    const after = strokesFirst ? state.finalTransform : state.metaTransform;
    const tolerance = this.tolerance / stretchOf(after);

    const lines = flatten(path, before, tolerance, width / 2, this.first.clear());
    const dashes = dash(lines, state.strokeDash, state.strokeDashOffset, this.second.clear());
    const outline = this.third.clear();
    if (width > 0) new Stroker(dashes, state, tolerance, outline).run();
    return clipped(outline.transform(after), clip, this.first);
  }

  private get tolerance(): number {
    return inRange('The tolerance', this.state.tolerance, FINEST_TOLERANCE);
  }
}
