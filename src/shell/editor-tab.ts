import type { ComponentType } from 'react';
import type { Contribution } from './contribution';

/** Where a tab goes until the user moves it. */
export type Dock = 'center' | 'bottom' | 'upperSide' | 'lowerSide';

/** One dockable feature. What it binds goes before the editor's bindings while it is the active tab. */
export interface EditorTab extends Contribution {
  readonly id: string;
  readonly title: string;
  readonly dock: Dock;
  readonly Content: ComponentType;
}
