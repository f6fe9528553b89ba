import type { ComponentType, ReactNode } from 'react';
import type { Contribution } from './contribution';

/** A view that an editor can open in as a mode. It has the middle of the window, amid the editor's tools and tabs. */
export interface HostView extends Contribution {
  /** Its children are the editor's own center tab. */
  readonly Content: ComponentType<{ children: ReactNode }>;
  /** `signal` says that the mode has ended. */
  start?(signal: AbortSignal): void;
}
