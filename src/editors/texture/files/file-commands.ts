import { Download, FilePlus, FolderOpen, ImagePlus, Save } from 'lucide-react';
import * as z from 'zod/mini';
import { commandsOf } from '@/shell/commands/command';
import { givenName } from '../layers/layer-commands';

const command = commandsOf('File');
export const NEW = command('file.new', 'New…', {
  keys: ['Mod+Alt+N'],
  icon: FilePlus,
  args: z.strictObject({
    width: z.int(),
    height: z.int(),
    background: z.optional(z.string()),
    animated: z.optional(z.boolean()),
  }),
});
export const OPEN = command('file.open', 'Open…', { keys: ['Mod+O'], icon: FolderOpen });
export const SAVE = command('file.save', 'Save', {
  keys: ['Mod+S'],
  icon: Save,
  tooltip: 'Writes all of the document to an .ithaca file',
});
export const SAVE_AS = command('file.saveAs', 'Save As…', { keys: ['Mod+Shift+S'] });
export const ADD_PICTURE = command('file.addPicture', 'Add Picture as Layer…', { icon: ImagePlus });
export const IMPORT_FRAMES = command('file.importFrames', 'Import Frames…', {
  tooltip: 'Numbered pictures, an animation or a video, as a new layer from this frame on',
});
export const IMPORT_SHEET = command('file.importSpriteSheet', 'Import Sprite Sheet…');
export const RENAME = command('file.rename', 'Rename Document…', {
  args: z.strictObject({ name: givenName }),
});
export const EXPORT = command('file.export', 'Export…', { keys: ['Mod+Shift+E'], icon: Download });
export const EXPORT_AGAIN = command('file.exportAgain', 'Repeat Last Export', {
  keys: ['Mod+Alt+Shift+E'],
  tooltip: 'Exports with the last choices, without asking',
});
export const EXPORT_PNG = command('file.exportPng', 'Export PNG', {
  tooltip: 'What the canvas shows now, at full size',
});
