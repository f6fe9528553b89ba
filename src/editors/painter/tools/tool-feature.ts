import { Check, Plus, X } from 'lucide-react';
import * as z from 'zod/mini';
import { type Action, type Command, commandsOf } from '@/shell/commands/command';
import { type Feature, until } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { TOOL_RAIL } from '../menu-ids';
import type { Workspace } from '../workspace';
import type { Tool } from './tool';
import type { ToolBox } from './tool-box';

export const toolCommand = commandsOf('Tools');

const SELECT_TOOL = toolCommand('tool.select', 'Select Tool…', {
  args: z.strictObject({ tool: z.string() }),
});

export const APPLY_WORK = toolCommand('work.apply', 'Apply', {
  icon: Check,
  tooltip: 'Enter does this too.',
});
export const CANCEL_WORK = toolCommand('work.cancel', 'Cancel', { icon: X, tooltip: 'Esc does this too.' });

export const PLACE_WORK = toolCommand('work.place', 'Draw Without Dragging', {
  keys: ['A'],
  icon: Plus,
  tooltip: 'Then Page Up and Page Down choose a handle, and the arrow keys move it.',
});

/** The section of the tool rail for shapes, paths, gradients and text. */
export const DRAW_SECTION = 'draw';
/** The one for moving, selecting and cropping. */
export const SELECT_SECTION = 'select';

/** A key that comes up sooner than this was tapped. */
const LONGEST_TAP_MS = 400;

/** Tapping the tool's key selects it. Holding the key lends it until the key comes up. */
export const toolAction = (tools: ToolBox, id: string): Action<void> => ({
  run: () => tools.select(id),
  checked: () => tools.active?.id === id,
  hold() {
    const usesBefore = tools.uses;
    const giveBack = tools.hold(id);
    return (heldMs) => {
      if (heldMs < LONGEST_TAP_MS && tools.uses === usesBefore && tools.find(id)) tools.select(id);
      giveBack();
    };
  },
});

interface ToolDeclaration {
  readonly tool: Tool;
  readonly command: Command<void>;
  /** For a key that only ever lends the tool, such as Space. */
  readonly holdCommand?: Command<void>;
  /** Its section in the tool rail. */
  readonly section: string;
}

/** A tool with its commands and its button in the rail. */
export const toolFeature = (
  { toolkit, tools }: Workspace,
  { tool, command, holdCommand, section }: ToolDeclaration,
): Feature => ({
  bindShortcuts(scope) {
    scope.bind(command, toolAction(tools, tool.id));
    if (!holdCommand) return;
    const isKeyTaken = () => tools.active?.keepsAlt && toolkit.keymap.commandFor('Alt') === holdCommand;
    scope.bind(holdCommand, {
      run: () => tools.select(tool.id),
      hold: () => (isKeyTaken() ? () => {} : tools.hold(tool.id)),
    });
  },
  extendMenu: (menus) => void menus.addCommands(TOOL_RAIL, section, [command]),
  start: (signal) => until(signal, tools.add(tool)),
});

export const toolSelectionFeature = ({ toolkit, tools }: Workspace): Feature => ({
  bindShortcuts(scope) {
    const pending = () => tools.store.getState().pending;
    const whyDisabled = () => (pending() ? undefined : 'Nothing is being drawn.');
    scope.bind(APPLY_WORK, { run: () => pending()?.apply(), whyDisabled });
    scope.bind(CANCEL_WORK, { run: () => pending()?.cancel(), whyDisabled });
    scope.bind(PLACE_WORK, {
      run: () => tools.selected?.place?.(),
      whyDisabled: () =>
        tools.selected?.place ? undefined : 'Choose the Shape, Path, Gradient or Eyedropper tool first.',
    });
    scope.bind(SELECT_TOOL, {
      run: ({ tool }) => tools.select(tool),
      ask() {
        const { selectedId, tools: all } = tools.store.getState();
        const choices = [...all.keys()].map((id) => ({
          value: id,
          label: toolkit.commands.find(`tool.${id}`)?.label ?? id,
        }));
        askFor(
          toolkit,
          SELECT_TOOL,
          { tool: { label: 'Tool', value: selectedId, choices } },
          (answers) => answers,
        );
      },
    });
  },
});
