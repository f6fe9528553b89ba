import type { ComponentType } from 'react';
import type { CommandScope } from './commands/scope';
import type { Contribution } from './contribution';
import type { EditorTab } from './editor-tab';
import type { Menus } from './menus/menus';

/** The parts of the window around the docks. */
export interface Chrome {
  readonly Title: ComponentType;
  readonly TitleActions: ComponentType;
  readonly OptionsBar: ComponentType;
  readonly ToolRail: ComponentType;
  readonly StatusBar: ComponentType;
}

/** An editor's layout. It holds no data. */
export abstract class EditorGUI implements Contribution {
  abstract readonly chrome: Chrome;

  /** The docks' starting sizes, in CSS pixels. */
  readonly dockSizes = { sideWidth: 288, upperSideHeight: 292, bottomHeight: 232 };

  /** A later tab replaces an earlier one with the same id, which is how an editor overrides its ancestor. */
  abstract createTabs(): EditorTab[];

  bindShortcuts?(scope: CommandScope): void;
  extendMenu?(menus: Menus): void;
}
