import type { ComponentType } from 'react';
import type { Contribution } from './contribution';

/** From top to bottom. */
export const SIDE_DOCKS = ['upperSide', 'middleSide', 'lowerSide'] as const;

/** Where a tab goes until the user moves it. Each 'left' tab gets a place of its own beside the center. */
export type Dock = 'center' | 'left' | 'bottom' | (typeof SIDE_DOCKS)[number];

/** One dockable feature. What it binds goes before the editor's bindings while it is the active tab. */
export interface EditorTab extends Contribution {
  readonly id: string;
  readonly title: string;
  readonly dock: Dock;
  /** Stays out of the layout until the user opens it. */
  readonly startsClosed?: boolean;
  readonly Content: ComponentType;
}
