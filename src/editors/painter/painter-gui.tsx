import type { EditorTab } from '@/shell/editor-tab';
import { type Chrome, EditorGUI } from '@/shell/editor-gui';
import type { Feature } from '@/shell/editor';
import { MenuToolbar } from '@/shell/menus/MenuToolbar';
import { canvasTab } from './canvas/canvas-tab';
import { Figures, ToolHint } from './chrome/StatusBar';
import { OPTIONS_BAR, TOOL_RAIL } from './menu-ids';
import type { Workspace } from './workspace';
import './painter.css';

/** The canvas in the middle, with the features' tabs around it. */
export class PainterGUI extends EditorGUI {
  constructor(
    protected readonly workspace: Workspace,
    private readonly features: readonly Feature[],
  ) {
    super();
  }

  createChrome(): Chrome {
    return {
      optionsBar: <MenuToolbar menuId={OPTIONS_BAR} label="Tool options" className="options-bar" />,
      toolRail: <MenuToolbar menuId={TOOL_RAIL} label="Tools" className="tool-rail" vertical />,
      hint: <ToolHint workspace={this.workspace} />,
      figures: <Figures workspace={this.workspace} />,
    };
  }

  createTabs(): EditorTab[] {
    return [canvasTab(this.workspace), ...this.features.flatMap((feature) => feature.tabs ?? [])];
  }
}
