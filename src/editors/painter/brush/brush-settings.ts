import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { type Brush, isWet } from '@/engine/paint/brush';
import { PRESETS } from '@/engine/paint/presets';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';
import type { ToolBox } from '../tools/tool-box';
import { storedBrush } from './brush-schema';

export type BrushToolId = 'brush' | 'eraser' | 'smudge';

/** A tool's settings, and the preset that they began as. */
export interface ToolBrush {
  readonly preset: string;
  readonly settings: Brush;
}

/** Each tool remembers its own. */
export type BrushSettings = Record<BrushToolId, ToolBrush>;

/** Whatever its settings say, the eraser erases and the smudge tool adds no paint. */
export function asUsedBy(tool: BrushToolId, brush: Brush): Brush {
  if (tool === 'eraser') return { ...brush, alphaMode: 'erase' };
  return tool === 'smudge' ? { ...brush, alphaMode: 'normal', pickup: 1 } : brush;
}

export function toolSuitedTo(brush: Brush): BrushToolId {
  if (brush.alphaMode === 'erase') return 'eraser';
  return isWet(brush) && brush.pickup === 1 ? 'smudge' : 'brush';
}

/** The tool whose brush the settings show and change: the Brush, unless another one with a brush is in hand. */
export function brushToolOf(tools: ToolBox): BrushToolId {
  const id = (tools.active?.outline ? tools.active : tools.selected)?.id;
  return id === 'eraser' || id === 'smudge' ? id : 'brush';
}

export function createBrushSettings(preferences: PreferenceStore): StoreApi<BrushSettings> {
  const schema = z.object({ preset: z.string(), settings: storedBrush });
  const fresh = (preset: string): ToolBrush => ({
    preset,
    settings: PRESETS.find(({ id }) => id === preset)!.brush,
  });
  return rememberedStore<BrushSettings>(
    preferences,
    'brushes',
    { brush: schema, eraser: schema, smudge: schema },
    { brush: fresh('ink'), eraser: fresh('hard-eraser'), smudge: fresh('smudge') },
  );
}
