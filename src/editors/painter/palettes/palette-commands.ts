import { Plus, Trash2, Undo2 } from 'lucide-react';
import * as z from 'zod/mini';
import { commandsOf } from '@/shell/commands/command';

export const PALETTE_MENU = 'Context.Palette';
export const SWATCH_MENU = 'Context.Swatch';

const command = commandsOf('Palette');
const named = z.strictObject({ name: z.string().check(z.trim(), z.minLength(1)) });
const index = z.int().check(z.gte(0));

export const NEW_PALETTE = command('palettes.new', 'New Palette…', { args: named });
export const PALETTE_FROM_PICTURE = command('palettes.fromPicture', 'Palette from Picture…', {
  args: z.strictObject({ count: z.int().check(z.gte(1), z.lte(256)) }),
});
export const SHOW_PALETTE = command('palettes.show', 'Show Palette', { args: named });
export const RENAME_PALETTE = command('palettes.rename', 'Rename Palette…', { args: named });
export const DELETE_PALETTE = command('palettes.delete', 'Delete Palette…');
export const IMPORT_PALETTE = command('palettes.import', 'Import Palette…');
export const EXPORT_PALETTE = command('palettes.export', 'Export Palette', { tooltip: 'As a .gpl file' });
export const UNDO_PALETTE = command('palettes.undo', 'Undo Palette Change', { icon: Undo2 });

export const ADD_SWATCH = command('swatch.add', 'Add Swatch', {
  icon: Plus,
  tooltip: 'Of the primary color',
});
export const USE_SWATCH = command('swatch.use', 'Use Swatch', { args: z.strictObject({ index }) });
export const USE_AS_SECONDARY = command('swatch.useAsSecondary', 'Use Swatch as Secondary Color');
export const EDIT_SWATCH = command('swatch.edit', 'Edit Swatch…', {
  args: z.partial(z.strictObject({ name: z.string(), color: z.string() })),
});
export const REPLACE_SWATCH = command('swatch.replace', 'Replace Swatch with Primary Color');
export const MOVE_SWATCH = command('swatch.move', 'Move Swatch…', { args: z.strictObject({ index }) });
export const DELETE_SWATCH = command('swatch.delete', 'Delete Swatch', { icon: Trash2 });
