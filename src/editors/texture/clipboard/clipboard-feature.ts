import {
  type Document,
  findPaintLayer,
  isAnimated,
  markDocument,
  withDrawing,
  withSelection,
} from '@/engine/document/document';
import { flattenScene } from '@/engine/document/flatten-scene';
import { addLayer } from '@/engine/document/layer-edits';
import { placeOn } from '@/engine/document/places';
import { sceneOf } from '@/engine/document/scene';
import type { SessionState } from '@/engine/document/session';
import { animatedTrack, stillTrack } from '@/engine/document/track';
import { cropped, rectangle } from '@/engine/paint/raster/compose';
import { shift } from '@/engine/paint/raster/homography';
import { contentBounds } from '@/engine/paint/raster/survey';
import { type Making, Workbench } from '@/engine/paint/raster/workbench';
import { within } from '@/engine/paint/selection';
import { rectOf } from '@/engine/pixels/geometry';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { inSlices } from '@/io/slices';
import type { Feature } from '@/shell/editor';
import { isTyping } from '@/shell/keys/key-dispatcher';
import { CANVAS_MENU } from '../../painter/menu-ids';
import { checkVisible, cleared } from '../../painter/paint-target';
import type { Outcome } from '../../painter/tools/live-edit';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';
import { currentPlace } from '../editing/targets';
import { overtaken } from '../layers/edit-in-slices';
import { SELECT_MENU } from '../selection/selection-commands';
import { activeImage } from '../selection/selection-edits';
import type { Lifter } from '../transform/lifter';
import * as command from './clipboard-commands';
import { type Clip, PixelClipboard } from './pixel-clipboard';

/** It outlasts editors and documents. */
const clipboards = new WeakMap<Workspace, PixelClipboard>();

function* clipOf(bench: Workbench, state: SessionState, isMerged: boolean): Making<Clip> {
  const { document, frame } = state;
  const whole = yield* isMerged
    ? flattenScene(bench.engine, sceneOf(document.layers, frame), (node) => bench.keepNode(node))
    : activeImage(bench, state);
  const image = yield* document.selection
    ? within(bench, whole, document.selection)
    : cropped(bench, whole, rectOf(document));
  if (image.isEmpty)
    throw new Error(
      document.selection ? 'The selected part of this layer is empty.' : 'This drawing is empty.',
    );
  return { image, bounds: contentBounds(bench.engine.store, document.selection ?? image) };
}

const withNewLayer = ({ layerId, frame }: SessionState, document: Document, image: TiledImage): Outcome =>
  addLayer(document, layerId, isAnimated(document) ? animatedTrack(image, frame) : stillTrack(image));

export function pixelClipboardFeature(workspace: Workspace, lifter: Lifter): Feature {
  const { engine, keeper, session, toolkit, tools, viewport } = workspace;
  const clipboard = clipboards.get(workspace) ?? new PixelClipboard(workspace);
  clipboards.set(workspace, clipboard);

  function copy(isMerged: boolean): Promise<void> {
    const state = session.settle();
    const bench = new Workbench(engine);
    const unpin = engine.addRoot({ markTiles: (marker) => markDocument(state.document, marker) });
    let clip: Clip;
    function* steps(): Making<void> {
      clip = yield* clipOf(bench, state, isMerged);
    }
    const making = toolkit.jobs.run('Copying', ({ signal }) => inSlices(steps(), signal)).then(() => clip);
    return clipboard.put(making).finally(() => {
      bench.dispose();
      unpin();
    });
  }

  /** The pasted pixels stay lifted, so that moving them brings back what they cover. */
  async function paste(file: File | undefined, where: 'middle' | 'place' | 'layer'): Promise<void> {
    await clipboard.take(file, ({ image, bounds }, isOwn) =>
      editOnBench(workspace, 'Paste', function* (bench, state): Making<Outcome> {
        const focus =
          where === 'layer'
            ? { ...state, onMask: false, ...withNewLayer(state, state.document, TiledImage.EMPTY) }
            : state;
        const { layerId, frame, onMask } = focus;
        checkVisible(focus);
        const isEmptyFrame = !onMask && !placeOn(findPaintLayer(focus.document, layerId), frame);
        const document = isEmptyFrame
          ? withDrawing(focus.document, layerId, frame, TiledImage.EMPTY)
          : focus.document;
        const { center } = viewport.state;
        const staysPut = where === 'place' || (where === 'layer' && isOwn);
        const map = staysPut
          ? shift(0, 0)
          : shift(
              Math.round(center.x - bounds.x - bounds.width / 2),
              Math.round(center.y - bounds.y - bounds.height / 2),
            );
        const base = withSelection(document, yield* rectangle(bench, bounds));
        const places = currentPlace({ ...focus, document });
        return {
          document: yield* lifter.putDown(bench, { base, places, pasted: image, map, filter: 'bicubic' }),
          layerId,
        };
      }),
    );
    tools.select('move');
  }

  const pasteFromSystem = (where: 'middle' | 'place' | 'layer') => async (): Promise<void> =>
    // Reading may bring up a question, which a place of our own does not need.
    paste(where === 'place' && clipboard.hasOwn ? undefined : await clipboard.systemPicture(), where);

  const toLayer = (cuts: boolean) => ({
    whyDisabled: () => (session.document.selection ? undefined : 'Nothing is selected.'),
    run: () =>
      editOnBench(workspace, 'New layer from selection', function* (bench, state) {
        const { image } = yield* clipOf(bench, state, false);
        return withNewLayer(
          state,
          withSelection(cuts ? cleared(engine, state) : state.document, undefined),
          image,
        );
      }),
  });

  return {
    bindShortcuts(scope) {
      scope.bind(command.COPY, () => copy(false));
      scope.bind(command.COPY_MERGED, () => copy(true));
      scope.bind(command.CUT, async () => {
        const copied = session.settle();
        checkVisible(copied);
        await copy(false);
        session.edit('Cut', ({ document }) => {
          if (document !== copied.document) throw overtaken('Cut');
          return { document: cleared(engine, copied) };
        });
      });
      scope.bind(command.PASTE, { run: pasteFromSystem('middle'), nativeChord: 'Mod+V' });
      scope.bind(command.PASTE_IN_PLACE, pasteFromSystem('place'));
      scope.bind(command.PASTE_AS_LAYER, pasteFromSystem('layer'));
      scope.bind(command.COPY_TO_LAYER, toLayer(false));
      scope.bind(command.CUT_TO_LAYER, toLayer(true));
    },

    extendMenu(menus) {
      const { CUT, COPY, COPY_MERGED, PASTE, PASTE_IN_PLACE, PASTE_AS_LAYER } = command;
      menus.addCommands(
        'Main.Edit',
        'copy',
        [CUT, COPY, COPY_MERGED, PASTE, PASTE_IN_PLACE, PASTE_AS_LAYER],
        { at: { after: 'history' } },
      );
      menus.addCommands(CANVAS_MENU, 'copy', [CUT, COPY, PASTE]);
      menus.addCommands(SELECT_MENU, 'layer', [command.COPY_TO_LAYER, command.CUT_TO_LAYER]);
    },

    start(signal) {
      function onPaste(event: ClipboardEvent): void {
        const files = Array.from(event.clipboardData?.files ?? []);
        const isForOpening =
          files.length > 1 ||
          files.some(({ type }) => type !== 'image/png') ||
          (files.length > 0 && !clipboard.hasOwn && keeper.store.getState().status.kind === 'blank');
        if (event.defaultPrevented || isTyping(event) || toolkit.dialogs.isAnyOpen || isForOpening) return;
        event.preventDefault();
        event.stopImmediatePropagation();
        paste(files[0], 'middle').catch(toolkit.report);
      }
      window.addEventListener('paste', onPaste, { signal, capture: true });
    },
  };
}
