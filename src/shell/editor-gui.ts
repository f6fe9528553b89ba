import type { ReactNode } from 'react';
import type { CommandScope } from './commands/scope';
import type { Contribution } from './contribution';
import type { EditorTab } from './editor-tab';
import type { Menus } from './menus/menus';

/** The parts of the window around the docks. */
export interface Chrome {
  readonly title?: ReactNode;
  readonly titleActions?: ReactNode;
  readonly optionsBar?: ReactNode;
  readonly toolRail?: ReactNode;
  /** The left and the right end of the status bar. */
  readonly hint?: ReactNode;
  readonly figures?: ReactNode;
}

/** An editor's layout. It holds no data. */
export abstract class EditorGUI implements Contribution {
  /** The docks' starting sizes, in CSS pixels. */
  readonly dockSizes = {
    sideWidth: 288,
    leftWidth: 260,
    upperSideHeight: 292,
    middleSideHeight: 220,
    bottomHeight: 232,
  };

  abstract createChrome(): Chrome;

  /** A later tab replaces an earlier one with the same id, which is how an editor overrides its ancestor. */
  abstract createTabs(): EditorTab[];

  bindShortcuts?(scope: CommandScope): void;
  extendMenu?(menus: Menus): void;
}
