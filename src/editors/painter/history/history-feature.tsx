import { Redo2, Undo2 } from 'lucide-react';
import * as z from 'zod/mini';
import type { Session } from '@/engine/document/session';
import { commandsOf } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { useShell } from '@/shell/shell-context';
import { VirtualList } from '@/ui/VirtualList';
import { CANVAS_MENU, OPTIONS_BAR } from '../menu-ids';
import { useSession } from '../use-session';
import type { Workspace } from '../workspace';

const command = commandsOf('Edit');
export const UNDO = command('edit.undo', 'Undo', { keys: ['Mod+Z'], icon: Undo2, repeats: true });
export const REDO = command('edit.redo', 'Redo', {
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  icon: Redo2,
  repeats: true,
});
const CLEAR_HISTORY = command('edit.clearHistory', 'Clear History', {
  tooltip: 'Frees memory. It cannot be undone.',
});
const GO_TO_STEP = command('edit.goToStep', 'Go to History Step', {
  args: z.strictObject({ index: z.int() }),
});

function HistoryTab({ session }: { session: Session }) {
  const { commands } = useShell();
  const { steps, index: current } = useSession(session, (state) => state.history);
  return (
    <VirtualList
      label="Undo steps"
      count={steps.length}
      rowHeight={28}
      currentIndex={current}
      keyOf={(index) => index}
      renderRow={(index) => (
        <button
          type="button"
          className={`history-step truncated ${index > current ? 'undone' : ''}`}
          aria-current={index === current}
          onClick={() => commands.run(GO_TO_STEP, { index })}
        >
          {steps[index]!.label}
        </button>
      )}
    />
  );
}

export const historyFeature = ({ session }: Workspace): Feature => ({
  tabs: [
    { id: 'history', title: 'History', dock: 'lowerSide', Content: () => <HistoryTab session={session} /> },
  ],

  bindShortcuts(scope) {
    const history = () => session.getState().history;
    scope.bind(UNDO, {
      run: () => session.undo(),
      whyDisabled: () =>
        history().index > 0 || session.isInGesture ? undefined : 'There is nothing to undo.',
    });
    scope.bind(REDO, {
      run: () => session.redo(),
      whyDisabled: () =>
        history().index < history().steps.length - 1 ? undefined : 'There is nothing to redo.',
    });
    scope.bind(CLEAR_HISTORY, () => session.clearHistory());
    scope.bind(GO_TO_STEP, ({ index }) => session.travelTo(index));
  },

  extendMenu(menus) {
    menus.addCommands('Main.Edit', 'history', [UNDO, REDO, CLEAR_HISTORY], { at: 'first' });
    menus.addCommands(OPTIONS_BAR, 'history', [UNDO, REDO], { at: 'first' });
    menus.addCommands(CANVAS_MENU, 'history', [UNDO, REDO]);
  },
});
