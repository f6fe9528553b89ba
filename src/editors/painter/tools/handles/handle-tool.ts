import type { Command } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../workspace';
import type { Tool } from '../tool';
import { DRAW_SECTION, toolFeature } from '../tool-feature';
import type { HandleEditor } from './handle-editor';

/** The features that put a handle editor in the tool rail. */
export const handleTool = <Model>(
  workspace: Workspace,
  command: Command<void>,
  editor: HandleEditor<Model>,
  { section = DRAW_SECTION, ...details }: Pick<Tool, 'id' | 'hint' | 'Options'> & { section?: string },
): Feature[] => [
  toolFeature(workspace, {
    command,
    section,
    tool: {
      ...details,
      cursor: 'crosshair',
      keepsAlt: true,
      hover: (pointer) => editor.hover(pointer),
      place: () => editor.place(),
      begin: (pointer) => editor.press(pointer),
    },
  }),
  { start: (signal) => editor.watchPointer(signal) },
];
