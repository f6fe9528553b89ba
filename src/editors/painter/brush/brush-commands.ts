import {
  Brush,
  Download,
  Droplet,
  Eraser,
  ImagePlus,
  Pencil,
  RotateCcw,
  Save,
  SlidersHorizontal,
  Trash2,
  Upload,
} from 'lucide-react';
import * as z from 'zod/mini';
import { commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../tools/tool-feature';
import { brushFields } from './brush-schema';

export const BRUSH_MENU = 'Main.Brush';
export const BRUSH_CONTEXT_MENU = 'Context.Brush';

export const BRUSH = toolCommand('tool.brush', 'Brush', { keys: ['B'], icon: Brush });
export const ERASER = toolCommand('tool.eraser', 'Eraser', { keys: ['E'], icon: Eraser });
export const SMUDGE = toolCommand('tool.smudge', 'Smudge', { keys: ['K'], icon: Droplet });

const command = commandsOf('Brush');
const named = z.strictObject({ name: z.string().check(z.trim(), z.minLength(1)) });

export const SET_BRUSH = command('brush.set', 'Brush Settings…', {
  keys: ['Shift+B'],
  icon: SlidersHorizontal,
  args: z.partial(z.strictObject({ ...brushFields, preset: z.string() })),
});
export const SMALLER = command('brush.smaller', 'Smaller Brush', { keys: ['['], repeats: true });
export const LARGER = command('brush.larger', 'Larger Brush', { keys: [']'], repeats: true });
export const MAKE_TIP = command('brush.loadTip', 'Tip from a File…', {
  icon: ImagePlus,
  tooltip: 'A picture, whose dark parts paint, or a GIMP brush (.gbr)',
});

export const USE_PRESET = command('brush.use', 'Use Preset…', {
  args: z.strictObject({ preset: z.string() }),
});
export const RESET_BRUSH = command('brush.reset', 'Reset to Preset', { icon: RotateCcw });
export const SAVE_PRESET = command('brush.savePreset', 'Save as Preset…', { icon: Save, args: named });
export const RENAME_PRESET = command('brush.renamePreset', 'Rename Preset…', { icon: Pencil, args: named });
export const DELETE_PRESET = command('brush.deletePreset', 'Delete Preset…', {
  icon: Trash2,
  args: z.strictObject({ preset: z.string() }),
});
export const IMPORT_PRESETS = command('brush.import', 'Import Presets…', { icon: Upload });
export const EXPORT_PRESET = command('brush.export', 'Export This Brush', { icon: Download });
export const EXPORT_PRESETS = command('brush.exportAll', 'Export All My Presets');
