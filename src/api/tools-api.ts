import { Puzzle } from 'lucide-react';
import { TOOL_RAIL } from '@/editors/painter/menu-ids';
import type { ToolPointer as EditorPointer } from '@/editors/painter/tools/tool';
import { toolAction } from '@/editors/painter/tools/tool-feature';
import type { Workspace } from '@/editors/painter/workspace';
import type { Menus } from '@/shell/menus/menus';
import { addCommand } from './commands-api';
import type { Holdings } from './holdings';
import { requireFields } from './require-fields';
import type { Ithaca, ToolPointer } from './types';

const toPublic = ({ x, y, pressure, shiftKey, altKey }: EditorPointer): ToolPointer => ({
  x,
  y,
  pressure,
  shiftKey,
  altKey,
});

export const toolsApi = (
  { toolkit, tools }: Workspace,
  menus: Menus,
  holdings: Holdings,
): Ithaca['tools'] => ({
  add(tool) {
    requireFields('A tool', tool, { id: 'string', label: 'string', begin: 'function' });
    const { id, label, keys, icon = Puzzle, hint = label } = tool;
    const command = { id: `tool.${id}`, label, category: 'Tools', icon, keys };
    return holdings.keep((undo) => {
      undo(
        tools.add({
          id,
          cursor: 'crosshair',
          hint: () => hint,
          begin(first) {
            const gesture = tool.begin(toPublic(first)) ?? {};
            return {
              move: (pointers) => pointers.forEach((pointer) => gesture.move?.(toPublic(pointer))),
              complete: () => gesture.complete?.(),
              cancel: () => gesture.cancel?.(),
            };
          },
        }),
      );
      undo(addCommand(toolkit, holdings, command, toolAction(tools, id)));
      menus.withOwner(command, () =>
        menus.addCommands(TOOL_RAIL, 'extensions', [command], { at: { before: 'colors' } }),
      );
      undo(() => menus.unregisterOwner(command));
    });
  },
});
