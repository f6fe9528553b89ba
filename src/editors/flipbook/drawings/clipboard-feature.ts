import { type Cel, endOf, indexFrom } from '@/engine/document/exposures';
import { LIMITS } from '@/engine/document/limits';
import { removeCels } from '@/engine/document/timeline/cel-edits';
import {
  type CelClipboard,
  celsOfLayer,
  celsWithin,
  copySelection,
  pasteCels,
} from '@/engine/document/timeline/cel-selection';
import { paintLayers } from '@/engine/document/layers';
import { type Action } from '@/shell/commands/command';
import type { CommandScope } from '@/shell/commands/scope';
import { type Feature, until } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import { DELETE } from '../../texture/layers/layer-commands';
import { COPY, CUT, PASTE } from '../../texture/clipboard/clipboard-commands';
import { SELECT_ALL } from '../../texture/selection/selection-commands';
import type { CelEditor } from './cel-editor';
import { animationCommand as command, TIMELINE_MENU } from './drawing-commands';

const CUT_DRAWINGS = command('timeline.cut', 'Cut Drawings');
const COPY_DRAWINGS = command('timeline.copy', 'Copy Drawings');
const PASTE_DRAWINGS = command('timeline.paste', 'Paste Drawings');
const PASTE_LINKED = command('timeline.pasteLinked', 'Paste as Link');
const SELECT_LAYER = command('timeline.selectLayer', 'Select All Drawings of the Layer');
const SELECT_EVERYTHING = command('timeline.selectEverything', 'Select All Drawings of the Film');
const EXTEND_LEFT = command('timeline.extendLeft', 'Select the Previous Drawing Too', {
  keys: ['Mod+Shift+ArrowLeft'],
  repeats: true,
});
const EXTEND_RIGHT = command('timeline.extendRight', 'Select the Next Drawing Too', {
  keys: ['Mod+Shift+ArrowRight'],
  repeats: true,
});
const EXTEND_LAYERS = command('timeline.extendAcross', 'Select These Frames on All Layers', {
  keys: ['Mod+Shift+ArrowDown'],
});

const WHOLE_FILM = { first: 0, last: LIMITS.frames };

export interface ClipboardFeature extends Feature {
  /** What the timeline tab binds in its own scope. */
  readonly bindTabShortcuts: (scope: CommandScope) => void;
}

/** Selecting several drawings, and cut, copy and paste. */
export function clipboardFeature(workspace: Workspace, cels: CelEditor): ClipboardFeature {
  const { engine, session } = workspace;
  let clipboard: CelClipboard = new Map();
  let copiedFrom = session.getState().opened;
  const allLayerIds = (): string[] => paintLayers(session.document.layers).map((layer) => layer.id);

  function copySelected(): void {
    const { document, opened } = session.settle();
    clipboard = copySelection(document, cels.selection);
    copiedFrom = opened;
  }

  const copy: Action<void> = { run: copySelected, whyDisabled: cels.whyNoneSelected };
  const remove: Action<void> = {
    run: () => cels.edit('Delete drawing', removeCels),
    whyDisabled: cels.whyNoneSelected,
  };
  const cut: Action<void> = {
    run() {
      copySelected();
      cels.edit('Cut drawings', removeCels);
    },
    whyDisabled: cels.whyNoneSelected,
  };
  const paste = (linked: boolean): Action<void> => ({
    run: () =>
      cels.apply('Paste drawings', (state) =>
        pasteCels(state.document, state, clipboard, linked && state.opened === copiedFrom),
      ),
    whyDisabled: () => (clipboard.size > 0 ? cels.whyNotAnimated() : 'No drawings have been copied.'),
  });
  const selectLayer: Action<void> = {
    run: () => cels.select(celsWithin(session.document, [session.getState().layerId], WHOLE_FILM)),
    whyDisabled: cels.whyNotAnimated,
  };

  /** Selects from the first selected cel to the last, reaching one further on the active layer in `direction`. */
  const extend = (direction: -1 | 0 | 1): Action<void> => ({
    whyDisabled: cels.whyNoneSelected,
    run() {
      const { document, layerId } = session.getState();
      const selected = [...cels.selection].flatMap(([id, starts]) =>
        celsOfLayer(document, id).filter((cel) => starts.has(cel.start)),
      );
      const first = selected.reduce((least, cel) => Math.min(least, cel.start), Infinity);
      const last = selected.reduce((most, cel) => Math.max(most, endOf(cel) - 1), 0);
      const own: readonly Cel[] = celsOfLayer(document, layerId);
      const range = {
        first: direction < 0 ? (own[indexFrom(own, first) - 1]?.start ?? first) : first,
        last: direction > 0 ? Math.max(last, own[indexFrom(own, last + 1)]?.start ?? last) : last,
      };
      cels.select(celsWithin(document, direction === 0 ? allLayerIds() : [...cels.selection.keys()], range));
    },
  });

  return {
    start(signal) {
      const clips = () => [...clipboard.values()].flat();
      workspace.selectedDrawings = () => cels.places;
      until(
        signal,
        () => (workspace.selectedDrawings = () => []),
        engine.addRoot({ markTiles: (marker) => clips().forEach(({ image }) => marker.keep(image.root)) }),
      );
    },

    bindShortcuts(scope) {
      scope.bind(CUT_DRAWINGS, cut);
      scope.bind(COPY_DRAWINGS, copy);
      scope.bind(PASTE_DRAWINGS, paste(false));
      scope.bind(PASTE_LINKED, paste(true));
      scope.bind(SELECT_LAYER, selectLayer);
      scope.bind(SELECT_EVERYTHING, () =>
        cels.select(celsWithin(session.document, allLayerIds(), WHOLE_FILM)),
      );
      scope.bind(EXTEND_LEFT, extend(-1));
      scope.bind(EXTEND_RIGHT, extend(1));
      scope.bind(EXTEND_LAYERS, extend(0));
    },

    bindTabShortcuts(scope) {
      scope.bind(CUT, cut);
      scope.bind(COPY, copy);
      // With no drawings copied, the key is left to the browser, which may have a picture to paste.
      scope.bind(PASTE, { ...paste(false), visible: () => clipboard.size > 0 });
      scope.bind(SELECT_ALL, selectLayer);
      scope.bind(DELETE, remove);
    },

    extendMenu(menus) {
      menus.addCommands(TIMELINE_MENU, 'clipboard', [CUT, COPY, PASTE, PASTE_LINKED], {
        at: { after: 'change' },
      });
      for (const parent of [ANIMATION_MENU, TIMELINE_MENU]) {
        const id = `${parent}.Select`;
        menus.get(parent).addSubMenu(id, {
          label: parent === ANIMATION_MENU ? 'Select and Copy' : 'Select',
          section: 'more',
        });
        menus.addCommands(id, 'select', [
          SELECT_LAYER,
          SELECT_EVERYTHING,
          EXTEND_LEFT,
          EXTEND_RIGHT,
          EXTEND_LAYERS,
        ]);
      }
      menus.addCommands(`${ANIMATION_MENU}.Select`, 'clipboard', [
        CUT_DRAWINGS,
        COPY_DRAWINGS,
        PASTE_DRAWINGS,
        PASTE_LINKED,
      ]);
    },
  };
}
