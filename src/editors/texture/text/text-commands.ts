import { FilePlus2, Monitor, TextCursor, Type } from 'lucide-react';
import * as z from 'zod/mini';
import { LIMITS } from '@/engine/document/limits';
import { commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../../painter/tools/tool-feature';
import { STYLE_FIELDS } from './text-settings';

export const TEXT_TOOL = 'text';
/** Enter alone starts a new line. */
export const APPLY_CHORD = 'Mod+Enter';

export const SELECT_TEXT_TOOL = toolCommand(`tool.${TEXT_TOOL}`, 'Text', { keys: ['T'], icon: Type });

const command = commandsOf('Text');
const coordinate = z.number().check(z.gte(-LIMITS.canvasSide), z.lte(2 * LIMITS.canvasSide));

export const NEW_TEXT = command('text.new', 'New Text', {
  keys: [APPLY_CHORD],
  icon: Type,
  tooltip: 'Starts typing in the middle of the view',
  args: z.optional(z.strictObject({ x: coordinate, y: coordinate, content: z.optional(z.string()) })),
});
export const EDIT_TEXT = command('text.edit', 'Edit Text', { keys: ['Mod+Shift+Enter'], icon: TextCursor });
export const MOVE_TEXT = command('text.move', 'Move Text', {
  args: z.strictObject({ x: coordinate, y: coordinate }),
});
export const RESTORE_TEXT = command('text.restore', 'Restore Canceled Text');
export const SET_TEXT_STYLE = command('text.set', 'Set Text Style', {
  args: z.partial(z.strictObject(STYLE_FIELDS)),
});

export const ADD_FONT = command('font.add', 'Add Font File…', {
  icon: FilePlus2,
  tooltip: 'TTF, OTF or WOFF2',
});
export const REMOVE_FONT = command('font.remove', 'Remove Font', {
  args: z.strictObject({ name: z.string() }),
});
export const LIST_INSTALLED_FONTS = command('font.listInstalled', 'Show Installed Fonts', { icon: Monitor });
