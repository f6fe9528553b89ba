import type { BitGrid } from '@/engine/paint/fill/bit-grid';
import { filled } from '@/engine/paint/fill/fill';
import { matching, pixelOf } from '@/engine/paint/fill/matching';
import { finish, Workbench } from '@/engine/paint/raster/workbench';
import { distance, type Point } from '@/engine/pixels/geometry';
import { checkVisible, withinLimits } from '../../painter/paint-target';
import { between } from '../../painter/tools/handles/vectors';
import type { ToolGesture, ToolPointer } from '../../painter/tools/tool';
import type { Workspace } from '../../painter/workspace';
import { pictureToSample, pixelUnder, regionUnder } from '../editing/sample-settings';
import { fillFrom, type FillSettings, paintDrawings } from './fill-edits';

/** In CSS pixels. */
const SLACK = 4;

/** A click fills one region. A drag fills each that it crosses and that has the color of the first, so lines are spared. */
export function bucketGesture(workspace: Workspace, settings: FillSettings, first: ToolPointer): ToolGesture {
  const { colors, engine, session, toolkit } = workspace;
  const state = session.settle();
  checkVisible(state);
  const start = pixelUnder(state, first);
  const color = colors.getState().primary;
  const target = workspace.paintTarget(state, 'paint');
  const bench = new Workbench(engine);
  const seeds: Point[] = [];
  const regions: BitGrid[] = [];
  let alike: BitGrid | undefined;
  let { image } = target;
  let last: Point = first;
  let isOver = false;

  function cross(pixel: Point): void {
    if (!alike!.has(pixel.x, pixel.y) || regions.some((region) => region.has(pixel.x, pixel.y))) return;
    seeds.push(pixel);
    regions.push(finish(regionUnder(bench, state, target.image, pixel, settings)));
    image = finish(filled(bench, image, regions.at(-1)!, pixel, { ...settings, color }));
    session.preview(
      target.apply(
        finish(withinLimits(bench, target.image, image, state.document.selection, target.keepsAlpha)),
      ),
    );
  }

  const end = (conclude: () => void) => (): void => {
    if (isOver) return;
    isOver = true;
    conclude();
    bench.dispose();
  };
  const gesture: ToolGesture = {
    move(pointers) {
      if (isOver || (!alike && pointers.every(({ inView }) => distance(inView, first.inView) <= SLACK)))
        return;
      const picture = alike ? undefined : pictureToSample(bench, state, target.image, settings);
      if (picture)
        alike = matching(
          bench,
          picture,
          state.document,
          pixelOf(engine.store, picture, start),
          settings.tolerance,
        );
      for (const to of pointers) {
        for (let step = 0, steps = Math.ceil(distance(last, to)); step <= steps; step++) {
          const { x, y } = between(last, to, step / Math.max(1, steps));
          cross({ x: Math.floor(x), y: Math.floor(y) });
        }
        last = to;
      }
    },
    complete: end(
      () =>
        void paintDrawings(workspace, 'Fill', color, fillFrom([start, ...seeds], settings, color)).catch(
          toolkit.report,
        ),
    ),
    cancel: end(() => session.settle()),
  };
  session.begin({ interrupt: end(() => undefined) });
  return gesture;
}
