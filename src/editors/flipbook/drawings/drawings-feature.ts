import { findPaintLayer, withTrack } from '@/engine/document/document';
import { celAt, celsOf, endOf } from '@/engine/document/exposures';
import { findLayer } from '@/engine/document/layers';
import {
  celsIn,
  insertClips,
  removeCels,
  repeatCels,
  replaceImages,
  unlinkCels,
} from '@/engine/document/timeline/cel-edits';
import { celsOfLayer, editLayers, focusedCel, trackOf } from '@/engine/document/timeline/cel-selection';
import { imageAt, stillTrack, withDrawingFrom } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU, withLayerAnimated } from '../../texture/animate';
import type { CelEditor } from './cel-editor';
import * as commands from './drawing-commands';
import { linkedDrawings } from './drawing-edits';

const BLANK = [{ drawing: 0, start: 0, length: 1, image: TiledImage.EMPTY }];

/** Adding, copying and removing drawings. */
export function drawingsFeature({ session, toolkit }: Workspace, cels: CelEditor): Feature {
  const onSelection = (run: () => void): Action<void> => ({ run, whyDisabled: cels.whyNoneSelected });

  const addBlank = (side: 'before' | 'after'): Action<void> => ({
    whyDisabled: cels.whyNotAnimated,
    run: () =>
      cels.apply('New drawing', ({ document, layerId, frame }) =>
        editLayers(document, [[layerId, frame]], (track) => {
          const current = celAt(celsOf(track.exposures), frame);
          if (!current) return insertClips(track, frame, BLANK);
          return insertClips(track, side === 'after' ? endOf(current) : current.start, BLANK, {
            ripples: true,
          });
        }),
      ),
  });

  const hasLinks = (): boolean =>
    [...cels.selection].some(([id, starts]) => {
      const track = trackOf(session.document, id);
      return celsIn(track, starts).some((cel) => linkedDrawings(track).has(cel.drawing));
    });

  const isOnHold = (state = session.getState()): boolean =>
    (focusedCel(state.document, state)?.start ?? Infinity) < state.frame;

  function isLayerAnimated(): boolean {
    const { layer } = findLayer(session.document.layers, session.getState().layerId);
    return layer.kind === 'paint' && layer.track.kind === 'animated';
  }

  function makeStill(): void {
    const { layerId } = session.getState();
    const drawingCount = new Set(celsOfLayer(session.document, layerId).map((cel) => cel.drawing)).size;
    session.edit('Make layer still', ({ document, frame }) => ({
      document: withTrack(
        document,
        layerId,
        stillTrack(imageAt(findPaintLayer(document, layerId).track, frame)),
      ),
    }));
    if (drawingCount > 1)
      toolkit.notices.show(
        'The layer keeps what it shows on this frame. Undo brings its other drawings back.',
      );
  }

  return {
    start: (signal) => signal.addEventListener('abort', cels.watch()),

    bindShortcuts(scope) {
      scope.bind(commands.ADD_DRAWING, addBlank('after'));
      scope.bind(commands.ADD_DRAWING_BEFORE, addBlank('before'));
      scope.bind(
        commands.DUPLICATE,
        onSelection(() =>
          cels.edit('Duplicate drawing', (track, starts) => repeatCels(track, starts, 1, false)),
        ),
      );
      scope.bind(
        commands.LINK,
        onSelection(() => cels.edit('Link drawing', (track, starts) => repeatCels(track, starts, 1, true))),
      );
      scope.bind(commands.UNLINK, {
        run: () => cels.edit('Unlink drawing', unlinkCels),
        whyDisabled: () =>
          cels.whyNoneSelected() ?? (hasLinks() ? undefined : 'This drawing is not linked to another.'),
      });
      scope.bind(
        commands.CLEAR,
        onSelection(() =>
          cels.edit('Clear drawing', (track, starts) => replaceImages(track, starts, TiledImage.EMPTY)),
        ),
      );
      scope.bind(
        commands.REMOVE,
        onSelection(() => cels.edit('Delete drawing', removeCels)),
      );
      scope.bind(commands.SPLIT, {
        run: () =>
          session.edit('Split hold', ({ document, layerId, frame }) => {
            const track = trackOf(document, layerId);
            return {
              document: withTrack(document, layerId, withDrawingFrom(track, frame, imageAt(track, frame))),
            };
          }),
        whyDisabled: () =>
          cels.whyNotAnimated() ??
          (isOnHold() ? undefined : 'Go to a held frame, after the first of a drawing, to split there.'),
      });
      scope.bind(commands.ANIMATED_LAYER, {
        run: () =>
          isLayerAnimated()
            ? makeStill()
            : session.edit('Animate layer', (state) => ({ document: withLayerAnimated(state) })),
        checked: isLayerAnimated,
      });
    },

    extendMenu(menus) {
      menus.register(commands.TIMELINE_MENU);
      for (const menuId of [ANIMATION_MENU, commands.TIMELINE_MENU]) {
        menus.addCommands(menuId, 'add', [
          commands.ADD_DRAWING,
          commands.ADD_DRAWING_BEFORE,
          commands.DUPLICATE,
          commands.LINK,
        ]);
        menus.addCommands(menuId, 'change', [
          commands.UNLINK,
          commands.SPLIT,
          commands.CLEAR,
          commands.REMOVE,
        ]);
        menus.get(menuId).addSection('more');
        menus.addCommands(menuId, 'options', [commands.ANIMATED_LAYER]);
      }
      menus.addCommands('Main.Layer', 'properties', [commands.ANIMATED_LAYER]);
    },
  };
}
