import { type Document, findPaintLayer } from '@/engine/document/document';
import { changePlaces, type Place } from '@/engine/document/places';
import type { SessionState } from '@/engine/document/session';
import * as make from '@/engine/paint/filters';
import { cropped, over, rectangle } from '@/engine/paint/raster/compose';
import { contentBounds } from '@/engine/paint/raster/survey';
import { Workbench } from '@/engine/paint/raster/workbench';
import { WHITE } from '@/engine/pixels/color';
import { cellsUnder, grown, intersection, isEmpty, rectOf, scaled } from '@/engine/pixels/geometry';
import { withinLimits } from '../../painter/paint-target';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';
import { previewOf, type ScopedChange, wholeScope } from '../editing/preview';
import { currentPlace, selectedDrawings } from '../editing/targets';
import type { Filter, Values } from './filter';

export const placesToFilter = (workspace: Workspace, state: SessionState, takesSelected: boolean): Place[] =>
  (takesSelected ? selectedDrawings(workspace, state) : undefined) ?? currentPlace(state);

/** A filter changes what is on the canvas and selected, and leaves the rest of the image as it is. */
function changeFor(
  { colors }: Workspace,
  bench: Workbench,
  document: Document,
  filter: Filter,
  values: Values,
): ScopedChange {
  const { selection } = document;
  return function* (whole, { layerId, part }, scope) {
    const { scale } = scope;
    const canvas = rectOf({
      width: Math.max(1, Math.floor(document.width * scale)),
      height: Math.max(1, Math.floor(document.height * scale)),
    });
    const wanted = intersection(
      scope.area,
      selection ? scaled(contentBounds(bench.engine.store, selection), scale) : canvas,
    );
    const area = intersection(canvas, cellsUnder(grown(wanted, (filter.reach?.(values) ?? 0) * scale), 1));
    const image = yield* scope.reduce(whole, grown(scope.area, (filter.reach?.(values) ?? 0) * scale));
    if (isEmpty(wanted)) return image;
    // Where a mask is empty it counts as white.
    const source = part === 'mask' ? yield* over(bench, image, yield* rectangle(bench, area, WHITE)) : image;
    const result = yield* filter.apply(
      { make, bench, image: yield* cropped(bench, source, area), area, scale, colors: colors.getState() },
      values,
    );
    const mask = selection ? yield* scope.reduce(selection, area) : yield* rectangle(bench, area);
    return yield* withinLimits(
      bench,
      image,
      result,
      mask,
      part !== 'mask' && findPaintLayer(document, layerId).alphaLocked,
    );
  };
}

export const filterPreview = (
  workspace: Workspace,
  filter: Filter,
  values: Values,
  places: readonly Place[],
): Document =>
  Workbench.now(workspace.engine, (bench) => {
    const { document } = workspace.session;
    return previewOf(
      workspace,
      bench,
      document,
      places,
      changeFor(workspace, bench, document, filter, values),
    );
  });

export const runFilter = (
  workspace: Workspace,
  filter: Filter,
  values: Values,
  takesSelected: boolean,
  preview?: Document,
): Promise<void> =>
  editOnBench(
    workspace,
    filter.label,
    function* (bench, state) {
      const change = changeFor(workspace, bench, state.document, filter, values);
      const places = placesToFilter(workspace, state, takesSelected);
      return {
        document: yield* changePlaces(bench, state.document, places, (image, place) =>
          change(image, place, wholeScope(bench)),
        ),
      };
    },
    preview,
  );
