import {
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  Contrast,
  Copy,
  CornerLeftDown,
  FolderPlus,
  Grid2x2,
  Lock,
  Plus,
  ScanEye,
  Trash2,
} from 'lucide-react';
import * as z from 'zod/mini';
import { BLEND_MODES } from '@/engine/pixels/blend-modes';
import { fraction } from '@/shell/commands/arguments';
import { commandsOf } from '@/shell/commands/command';

export const MAIN_LAYER_MENU = 'Main.Layer';
export const LAYER_MENU = 'Context.Layer';

export const givenName = z.string().check(z.trim(), z.minLength(1));

const optionalName = z.optional(z.strictObject({ name: z.optional(givenName) }));
const layerIds = z.array(z.string()).check(z.minLength(1));

const command = commandsOf('Layer');
export const ADD_LAYER = command('layer.add', 'New Layer', {
  keys: ['Shift+N'],
  icon: Plus,
  args: optionalName,
});
export const DUPLICATE_LAYER = command('layer.duplicate', 'Duplicate Layer', { keys: ['Mod+J'], icon: Copy });
export const DELETE_LAYER = command('layer.delete', 'Delete Layer', { icon: Trash2 });

export const RENAME_LAYER = command('layer.rename', 'Rename Layer…', { keys: ['F2'] });
export const TOGGLE_LAYER = command('layer.toggleVisible', 'Show Layer');
export const CLIP_LAYER = command('layer.toggleClipped', 'Clip to Layer Below', {
  keys: ['Mod+Alt+G'],
  icon: CornerLeftDown,
  tooltip: 'The layer shows only where the one below has paint.',
});
export const LOCK_ALPHA = command('layer.toggleAlphaLocked', 'Lock Alpha', {
  keys: ['/'],
  icon: Grid2x2,
  tooltip: 'Paint recolors what is there and stays inside it.',
});
export const MARK_REFERENCE = command('layer.toggleReference', 'Reference for Fills', {
  tooltip: 'The Fill tool and the wand can look at such layers alone, as at line art',
});
export const LOCK_LAYER = command('layer.toggleLocked', 'Lock Layer', { keys: ['Mod+/'], icon: Lock });
export const SET_LAYER = command('layer.set', 'Layer Properties…', {
  args: z.partial(
    z.strictObject({
      id: z.string(),
      ids: layerIds,
      name: givenName,
      visible: z.boolean(),
      opacity: fraction,
      blend: z.enum([...BLEND_MODES, 'pass-through']),
      clipped: z.boolean(),
      locked: z.boolean(),
      reference: z.boolean(),
      alphaLocked: z.boolean(),
    }),
  ),
});

export const GROUP_LAYERS = command('layer.group', 'Group Layers', {
  keys: ['Mod+G'],
  icon: FolderPlus,
  tooltip: 'Puts the selected layers into a new group.',
  args: optionalName,
});
export const UNGROUP = command('layer.ungroup', 'Ungroup', { keys: ['Mod+Shift+G'] });
export const RAISE_LAYER = command('layer.raise', 'Move Layer Up', { keys: ['Mod+ArrowUp'], icon: ArrowUp });
export const LOWER_LAYER = command('layer.lower', 'Move Layer Down', {
  keys: ['Mod+ArrowDown'],
  icon: ArrowDown,
});
export const MOVE_LAYER = command('layer.move', 'Move Layer', {
  args: z.strictObject({ id: z.string(), position: z.int() }),
});
export const PLACE_LAYERS = command('layer.place', 'Place Layers', {
  args: z.strictObject({ ids: layerIds, target: z.string(), where: z.enum(['above', 'below', 'inside']) }),
});

export const SELECT_ABOVE = command('layer.selectAbove', 'Select Layer Above', {
  keys: ['ArrowUp'],
  repeats: true,
});
export const SELECT_BELOW = command('layer.selectBelow', 'Select Layer Below', {
  keys: ['ArrowDown'],
  repeats: true,
});
export const EXTEND_ABOVE = command('layer.extendAbove', 'Select the Layer Above Too', {
  keys: ['Alt+ArrowUp'],
  repeats: true,
});
export const EXTEND_BELOW = command('layer.extendBelow', 'Select the Layer Below Too', {
  keys: ['Alt+ArrowDown'],
  repeats: true,
});
export const SELECT_SEVERAL = command('layer.selectSeveral', 'Select Several by Tapping');
export const SELECT_LAYER = command('layer.select', 'Select Layer…', {
  args: z.strictObject({
    id: z.string(),
    mask: z.optional(z.boolean()),
    extend: z.optional(z.enum(['toggle', 'range'])),
  }),
});
export const COLLAPSE_GROUP = command('layer.toggleCollapsed', 'Collapse Group', { keys: ['Alt+G'] });
export const SET_COLLAPSED = command('layer.setCollapsed', 'Collapse or Expand Group', {
  args: z.strictObject({ id: z.string(), collapsed: z.boolean() }),
});
export const SOLO = command('layer.solo', 'Solo', {
  keys: ['Alt+S'],
  icon: ScanEye,
  tooltip: 'The screen shows only the selected layers. Exports show all.',
});

const mergeArgs = z.strictObject({ force: z.optional(z.boolean()) });
export const MERGE_DOWN = command('layer.mergeDown', 'Merge Down', {
  keys: ['Mod+E'],
  icon: ArrowDownToLine,
  tooltip: 'With a group or several layers selected, it merges those.',
  args: mergeArgs,
});
export const MERGE_VISIBLE = command('layer.mergeVisible', 'Merge Visible', {
  keys: ['Mod+Alt+E'],
  args: mergeArgs,
});
export const FLATTEN = command('layer.flatten', 'Flatten', { args: mergeArgs });

export const ADD_MASK = command('layer.addMask', 'Add Mask', {
  icon: Contrast,
  tooltip: 'On a mask, black hides the layer, and white or the eraser shows it again.',
});
export const PAINT_MASK = command('layer.togglePaintMask', 'Paint on Mask', { keys: ['\\'] });
export const ENABLE_MASK = command('layer.toggleMask', 'Use Mask');
export const INVERT_MASK = command('layer.invertMask', 'Invert Mask');
export const APPLY_MASK = command('layer.applyMask', 'Apply Mask', {
  tooltip: 'Erases what the mask hides, and removes the mask.',
});
export const DELETE_MASK = command('layer.deleteMask', 'Delete Mask');

/** What it deletes depends on the tab that is active. */
export const DELETE = commandsOf('Edit')('edit.delete', 'Delete', {
  keys: ['Delete', 'Backspace'],
  tooltip:
    'Clears the selection, or else the drawing. After a click in the Layers or Timeline tab, it deletes what is selected there.',
});
