import { findPaintLayer } from '@/engine/document/document';
import { changePlaces } from '@/engine/document/places';
import type { SessionState } from '@/engine/document/session';
import type { BitGrid } from '@/engine/paint/fill/bit-grid';
import { filled } from '@/engine/paint/fill/fill';
import type { Making, Workbench } from '@/engine/paint/raster/workbench';
import type { Color } from '@/engine/pixels/color';
import type { Point } from '@/engine/pixels/geometry';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { checkVisible, withinLimits } from '../../painter/paint-target';
import type { Outcome } from '../../painter/tools/live-edit';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';
import { regionUnder, type SampleSettings } from '../editing/sample-settings';
import { selectedDrawings } from '../editing/targets';

export interface FillSettings extends SampleSettings {
  readonly behind: boolean;
}

export type Paint = (bench: Workbench, image: TiledImage, state: SessionState) => Making;

/** Paints the current drawing, or each one that is selected in the timeline, within the selection and the alpha lock. */
export function paintDrawings(
  workspace: Workspace,
  label: string,
  color: Color,
  paint: Paint,
): Promise<void> {
  const { session, recentColors } = workspace;
  const preview = session.isInGesture ? session.shown : undefined;
  function* make(bench: Workbench, state: SessionState): Making<Outcome> {
    const { document } = state;
    checkVisible(state);
    const places = selectedDrawings(workspace, state);
    if (!places) {
      const { image, keepsAlpha, apply } = workspace.paintTarget(state, 'paint');
      return {
        document: apply(
          yield* withinLimits(
            bench,
            image,
            yield* paint(bench, image, state),
            document.selection,
            keepsAlpha,
          ),
        ),
      };
    }
    const changed = yield* changePlaces(bench, document, places, function* (image, { layerId, frame }) {
      const painted = yield* paint(bench, image, { ...state, layerId, frame });
      return yield* withinLimits(
        bench,
        image,
        painted,
        document.selection,
        findPaintLayer(document, layerId).alphaLocked,
      );
    });
    return { document: changed };
  }
  return editOnBench(workspace, label, make, preview).then(() => recentColors.add([color]));
}

/** Fills the regions under some pixels, all as they are in the image before any is filled. */
export const fillFrom = (pixels: readonly Point[], settings: FillSettings, color: Color): Paint =>
  function* (bench, image, state) {
    const regions: BitGrid[] = [];
    let result = image;
    for (const pixel of pixels) {
      if (regions.some((region) => region.has(pixel.x, pixel.y))) continue;
      regions.push(yield* regionUnder(bench, state, image, pixel, settings));
      result = yield* filled(bench, result, regions.at(-1)!, pixel, { ...settings, color });
    }
    return result;
  };
