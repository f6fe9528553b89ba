import { ArrowDown, ArrowUp, Copy, Plus, Trash2 } from 'lucide-react';
import * as z from 'zod/mini';
import { BLEND_MODES } from '@/engine/pixels/blend-modes';
import { fraction } from '@/shell/commands/arguments';
import { commandsOf } from '@/shell/commands/command';

export const LAYER_MENU = 'Context.Layer';

export const givenName = z.string().check(z.trim(), z.minLength(1));

const command = commandsOf('Layer');
export const ADD_LAYER = command('layer.add', 'New Layer', {
  keys: ['Shift+N'],
  icon: Plus,
  args: z.optional(z.strictObject({ name: z.optional(givenName) })),
});
export const DUPLICATE_LAYER = command('layer.duplicate', 'Duplicate Layer', { keys: ['Mod+J'], icon: Copy });
export const DELETE_LAYER = command('layer.delete', 'Delete Layer', { icon: Trash2 });
export const RENAME_LAYER = command('layer.rename', 'Rename Layer…', { keys: ['F2'] });
export const TOGGLE_LAYER = command('layer.toggleVisible', 'Show Layer');
export const RAISE_LAYER = command('layer.raise', 'Move Layer Up', { keys: ['Mod+ArrowUp'], icon: ArrowUp });
export const LOWER_LAYER = command('layer.lower', 'Move Layer Down', {
  keys: ['Mod+ArrowDown'],
  icon: ArrowDown,
});
export const SELECT_ABOVE = command('layer.selectAbove', 'Select Layer Above', {
  keys: ['ArrowUp'],
  repeats: true,
});
export const SELECT_BELOW = command('layer.selectBelow', 'Select Layer Below', {
  keys: ['ArrowDown'],
  repeats: true,
});
export const SELECT_LAYER = command('layer.select', 'Select Layer…', {
  args: z.strictObject({ id: z.string() }),
});
export const MOVE_LAYER = command('layer.move', 'Move Layer', {
  args: z.strictObject({ id: z.string(), position: z.int() }),
});
export const SET_LAYER = command('layer.set', 'Layer Properties…', {
  args: z.partial(
    z.strictObject({
      id: z.string(),
      name: givenName,
      visible: z.boolean(),
      opacity: fraction,
      blend: z.enum(BLEND_MODES),
    }),
  ),
});

/** What it deletes depends on the tab that is active. */
export const DELETE = commandsOf('Edit')('edit.delete', 'Delete', {
  keys: ['Delete', 'Backspace'],
  tooltip:
    'Clears the drawing. After a click in the Layers or Timeline tab, it deletes what is selected there.',
});
