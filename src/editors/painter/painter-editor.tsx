import { Editor, type Feature } from '@/shell/editor';
import type { EditorGUI } from '@/shell/editor-gui';
import type { Menus } from '@/shell/menus/menus';
import { brushFeatures } from './brush/brush-feature';
import { ToolOptions } from './chrome/ToolOptions';
import { colorFeature } from './color/color-feature';
import { eyedropperFeatures } from './color/eyedropper';
import { figureFeatures } from './figures/figure-features';
import { gradientFeatures } from './gradient/gradient-feature';
import { symmetryFeature } from './guides/symmetry-feature';
import { wrapFeature } from './guides/wrap-feature';
import { historyFeature } from './history/history-feature';
import { inputFeature } from './input/input-feature';
import { memoryFeature } from './memory/memory-feature';
import { CANVAS_MENU, OPTIONS_BAR, TOOL_RAIL } from './menu-ids';
import { navigatorFeature } from './navigator/navigator-feature';
import { PainterGUI } from './painter-gui';
import { palettesFeature } from './palettes/palettes-feature';
import { referenceFeature } from './reference/reference-feature';
import { DRAW_SECTION, SELECT_SECTION, toolSelectionFeature } from './tools/tool-feature';
import { navigationTools } from './view/navigation-tools';
import { viewFeature } from './view/view-feature';
import type { Workspace } from './workspace';

/** Paints on one drawing: the canvas, tools, colors and undo. */
export class PainterEditor extends Editor {
  readonly id: string = 'painter';

  constructor(protected readonly workspace: Workspace) {
    super();
  }

  protected createFeatures(): Feature[] {
    const { workspace } = this;
    return [
      toolSelectionFeature(workspace),
      ...brushFeatures(workspace),
      ...eyedropperFeatures(workspace),
      ...figureFeatures(workspace),
      ...gradientFeatures(workspace),
      ...navigationTools(workspace),
      colorFeature(workspace),
      palettesFeature(workspace),
      historyFeature(workspace),
      memoryFeature(workspace),
      symmetryFeature(workspace),
      viewFeature(workspace),
      wrapFeature(workspace),
      navigatorFeature(workspace),
      referenceFeature(workspace),
      inputFeature(workspace),
    ];
  }

  createGUI(): EditorGUI {
    return new PainterGUI(this.workspace, this.features);
  }

  override extendMenu(menus: Menus): void {
    const { tools } = this.workspace;
    const rail = menus.register(TOOL_RAIL);
    for (const section of ['paint', DRAW_SECTION, SELECT_SECTION]) rail.addSection(section);
    menus.register(CANVAS_MENU);
    menus
      .register(OPTIONS_BAR)
      .addSection('tool')
      .addEntry({ id: 'options', Component: () => <ToolOptions tools={tools} /> });
    super.extendMenu(menus);
  }
}
