import type { StoreApi } from 'zustand';
import type { TextStyle } from '@/engine/document/layer-text';
import type { SessionState } from '@/engine/document/session';
import { findTextLayer, rasterizedLayers } from '@/engine/document/text-layers';
import { clamp, type Point } from '@/engine/pixels/geometry';
import { KeyedStore } from '@/io/storage/keyed-store';
import { type Feature, until } from '@/shell/editor';
import { given } from '../../painter/tools/given';
import { DRAW_SECTION, toolFeature } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { FontLibrary } from './fonts/font-library';
import { fontsFeature } from './fonts/fonts-feature';
import {
  EDIT_TEXT,
  MOVE_TEXT,
  NEW_TEXT,
  RESTORE_TEXT,
  SELECT_TEXT_TOOL,
  SET_TEXT_STYLE,
} from './text-commands';
import { createTextSettings } from './text-settings';
import { TextTool } from './text-tool';

/** The fonts outlast the editors, which change with the document. */
const library = new FontLibrary(new KeyedStore('fonts'));

function editingFeature(workspace: Workspace, tool: TextTool, settings: StoreApi<TextStyle>): Feature {
  const { colors, session, toolkit, viewport } = workspace;
  const activeText = () => findTextLayer(session.document, session.getState().layerId);

  function middleOfView(): Point {
    const { x, y } = viewport.toDocument(viewport.middle);
    const { width, height } = session.document;
    return { x: Math.round(clamp(x, 0, width)), y: Math.round(clamp(y, 0, height)) };
  }

  async function setStyle(changes: Partial<TextStyle>): Promise<void> {
    if (changes.font && !(await library.has(changes.font)))
      throw new Error(`There is no font "${changes.font}".`);
    settings.setState(given(changes));
    tool.edit?.change(given(changes));
  }

  function followSession(state: SessionState, previous: SessionState): void {
    if (state.opened !== previous.opened) return tool.edit?.canceled.setState(undefined, true);
    // Undo and redo keep the list of steps.
    if (state.history.steps === previous.history.steps) return;
    for (const { name } of rasterizedLayers(previous.document, state.document))
      toolkit.notices.show(
        `"${name}" is now pixels and can no longer be edited as text. Undo brings the text back.`,
      );
  }

  return {
    bindShortcuts(scope) {
      scope.bind(NEW_TEXT, async (args) => {
        const { edit } = await tool.load();
        const { x, y } = args ?? middleOfView();
        const content = (args?.content ?? '').replace(/\r\n?/g, '\n');
        edit.open({ ...settings.getState(), content, color: colors.getState().primary, anchor: { x, y } });
      });
      scope.bind(EDIT_TEXT, {
        async run() {
          const { edit } = await tool.load();
          session.settle();
          const layer = activeText();
          if (layer) edit.open(layer.text.block, layer.id);
        },
        whyDisabled: () => (activeText() ? undefined : 'The active layer is not a text layer.'),
      });
      scope.bind(MOVE_TEXT, {
        run: (anchor) => tool.edit?.moveTo(anchor),
        whyDisabled: () => (tool.edit?.draft ? undefined : 'No text is being edited.'),
      });
      scope.bind(RESTORE_TEXT, {
        async run() {
          const { edit } = await tool.load();
          const { block, layerId } = edit.canceled.getState()!;
          edit.open(block, layerId);
          edit.canceled.setState(undefined, true);
        },
        whyDisabled: () => (tool.edit?.canceled.getState() ? undefined : 'No typing has been canceled.'),
      });
      scope.bind(SET_TEXT_STYLE, setStyle);
    },

    extendMenu(menus) {
      menus.addCommands('Main.Layer', 'text', [NEW_TEXT, EDIT_TEXT], { at: { after: 'layers' } });
      menus.addCommands('Main.Edit', 'history', [RESTORE_TEXT]);
    },

    start: (signal) => until(signal, session.subscribe(followSession)),
  };
}

export function textFeatures(workspace: Workspace): Feature[] {
  const settings = createTextSettings(workspace.toolkit.preferences);
  const tool = new TextTool(workspace, library, settings);
  return [
    toolFeature(workspace, { tool, command: SELECT_TEXT_TOOL, section: DRAW_SECTION }),
    editingFeature(workspace, tool, settings),
    fontsFeature(workspace.toolkit, library, settings),
  ];
}
