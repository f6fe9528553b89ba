import { useStore } from 'zustand';
import type { Brush } from '@/engine/paint/brush';
import type { Workspace } from '../workspace';
import { SET_BRUSH } from './brush-commands';
import { type BrushToolId, brushToolOf, type ToolBrush } from './brush-settings';

export interface BrushInHand extends ToolBrush {
  readonly tool: BrushToolId;
  readonly change: (changes: Partial<Brush>) => void;
}

export function useBrush({ brushes, toolkit, tools }: Workspace): BrushInHand {
  const tool = useStore(tools.store, () => brushToolOf(tools));
  const { preset, settings } = useStore(brushes, (all) => all[tool]);
  return { tool, preset, settings, change: (changes) => toolkit.commands.run(SET_BRUSH, changes) };
}
