import { PathBuilder } from '@/engine/vector/path';
import { toPath } from '@/engine/vector/shapes';
import type { Easel } from '../figures/easel';
import type { Figure } from '../tools/handles/figure';
import { plus } from '../tools/handles/vectors';
import { DELETE_POINT } from './path-commands';
import { nextPoint, splineGrip, splineHandles } from './path-grips';
import { anchorAt, movedSpline, NO_SPLINE, type Spline, splinePath, withLastAnchor } from './spline';

export function pathFigure(easel: Easel): Figure<Spline> {
  const deletePoint = (): void => easel.workspace.toolkit.commands.run(DELETE_POINT);
  return {
    toolId: 'path',
    inputs: easel.inputs,
    keys: { Backspace: deletePoint, Delete: deletePoint },
    inks: () => easel.colorsInUse,
    label: () => 'Path',
    paint: (spline, image) => easel.paint({ path: splinePath(spline) }, image),
    handles: splineHandles,
    grip: splineGrip,
    moved: movedSpline,

    // The path itself gets no guide, which would hide a thin outline. Only the piece that a click would add does.
    guide(spline, _, hovering) {
      const guide = new PathBuilder();
      if (hovering && !spline.isClosed) {
        const anchors = [spline.anchors.at(-1)!, anchorAt(nextPoint(spline, hovering))];
        guide.add(splinePath({ anchors, isClosed: false }));
      }
      for (const { at, before, after } of spline.anchors)
        guide.add(toPath({ kind: 'polyline', points: [plus(at, before), at, plus(at, after)] }));
      return guide;
    },

    placed(spline, center, size) {
      if (!spline || spline.isClosed)
        return { id: '0', startsAnew: true, model: withLastAnchor(NO_SPLINE, anchorAt(center)) };
      const at = plus(spline.anchors.at(-1)!.at, { x: size / 2, y: 0 });
      return { id: `${spline.anchors.length}`, model: withLastAnchor(spline, anchorAt(at)) };
    },
  };
}
