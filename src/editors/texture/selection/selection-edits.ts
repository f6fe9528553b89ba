import { withSelection } from '@/engine/document/document';
import { flattenScene } from '@/engine/document/flatten-scene';
import { findLayer } from '@/engine/document/layers';
import { sceneOfLayer } from '@/engine/document/scene';
import type { SessionState } from '@/engine/document/session';
import type { BitGrid } from '@/engine/paint/fill/bit-grid';
import { filled } from '@/engine/paint/fill/fill';
import type { Making, Workbench } from '@/engine/paint/raster/workbench';
import { joinedSelection, type SelectionMode } from '@/engine/paint/selection';
import { BLACK } from '@/engine/pixels/color';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { ZERO } from '../../painter/tools/handles/vectors';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';

export type MaskMaker = (bench: Workbench, state: SessionState) => Making | TiledImage;

/** Changes the selection, as one undo step. It says so if nothing is left, since edits then reach everything. */
export function select(
  workspace: Workspace,
  label: string,
  mode: SelectionMode,
  make: MaskMaker,
): Promise<void> {
  return editOnBench(workspace, label, function* (bench, state) {
    const made = make(bench, state);
    const mask = made instanceof TiledImage ? made : yield* made;
    const selection = yield* joinedSelection(bench, state.document.selection, mask, mode);
    if (selection.isEmpty) workspace.toolkit.notices.show('Nothing is selected.');
    return { document: withSelection(state.document, selection) };
  });
}

export const maskOfRegion = (bench: Workbench, region: BitGrid, grow: number): Making =>
  filled(bench, TiledImage.EMPTY, region, ZERO, { color: BLACK, grow, behind: false });

/** The active layer's or group's own pixels on this frame, or its mask while that is being painted. */
export function* activeImage(bench: Workbench, { document, layerId, frame, onMask }: SessionState): Making {
  const { layer } = findLayer(document.layers, layerId);
  if (onMask) return layer.mask!.image;
  return bench.keep(
    yield* flattenScene(bench.engine, sceneOfLayer(layer, frame), (node) => bench.keepNode(node)),
  );
}
