import { type Cel, celsOf } from '@/engine/document/exposures';
import { celsIn, moveCels, repeatCels, reverseCels, setLengths } from '@/engine/document/timeline/cel-edits';
import { focusedCel } from '@/engine/document/timeline/cel-selection';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import type { CelEditor } from './cel-editor';
import * as commands from './drawing-commands';
import { moved, startMoved, stepFor } from './drawing-edits';

/** How long drawings are held, and their order. */
export function timingFeature({ session, toolkit }: Workspace, cels: CelEditor): Feature {
  const whyDisabled = cels.whyNoneSelected;
  const retime = (lengthOf: (cel: Cel) => number): void =>
    cels.edit('Retime', (track, starts) => setLengths(track, starts, lengthOf));
  const nudge = (direction: 1 | -1): Action<void> => ({
    whyDisabled,
    run: () =>
      cels.edit('Move drawing', (track, starts) =>
        moveCels(track, starts, stepFor(celsOf(track.exposures), celsIn(track, starts), direction)),
      ),
  });

  return {
    bindShortcuts(scope) {
      scope.bind(commands.SET_EXPOSURE, {
        whyDisabled,
        run: ({ frames }) => retime(() => frames),
        ask() {
          const value = focusedCel(session.document, session.getState())?.length ?? 1;
          askFor(
            toolkit,
            commands.SET_EXPOSURE,
            { frames: { label: 'Frames', value } },
            (answers) => answers,
          );
        },
      });
      scope.bind(commands.HOLD_LONGER, { whyDisabled, run: () => retime((cel) => cel.length + 1) });
      scope.bind(commands.HOLD_SHORTER, {
        whyDisabled,
        run: () => retime((cel) => Math.max(1, cel.length - 1)),
      });
      commands.ON_STEPS.forEach((command, index) =>
        scope.bind(command, { whyDisabled, run: () => retime(() => index + 1) }),
      );
      scope.bind(commands.REVERSE, {
        run: () => cels.edit('Reverse drawings', reverseCels),
        whyDisabled: () =>
          [...cels.selection.values()].some((starts) => starts.size > 1)
            ? undefined
            : 'Select several drawings first: Shift-click in the timeline.',
      });
      scope.bind(commands.REPEAT, {
        whyDisabled,
        run: ({ times }) =>
          cels.edit('Repeat drawings', (track, starts) => repeatCels(track, starts, times, true)),
        ask: () =>
          askFor(
            toolkit,
            commands.REPEAT,
            { times: { label: 'More times', value: 1 } },
            (answers) => answers,
          ),
      });
      scope.bind(commands.MOVE_EARLIER, nudge(-1));
      scope.bind(commands.MOVE_LATER, nudge(1));
      scope.bind(commands.MOVE, {
        whyDisabled,
        run: ({ by, layer }) =>
          cels.apply('Move drawing', ({ document }) => moved(document, cels.selection, by, layer)),
      });
      scope.bind(commands.MOVE_START, {
        whyDisabled,
        run: ({ frame }) => cels.apply('Retime', (state) => startMoved(state.document, state, frame)),
      });
    },

    extendMenu(menus) {
      for (const parent of [ANIMATION_MENU, commands.TIMELINE_MENU]) {
        const id = `${parent}.Timing`;
        menus.get(parent).addSubMenu(id, { label: 'Timing', section: 'more' });
        menus.addCommands(id, 'steps', commands.ON_STEPS);
        menus.addCommands(id, 'exposure', [
          commands.HOLD_LONGER,
          commands.HOLD_SHORTER,
          commands.SET_EXPOSURE,
        ]);
        menus.addCommands(id, 'order', [
          commands.MOVE_EARLIER,
          commands.MOVE_LATER,
          commands.REVERSE,
          commands.REPEAT,
        ]);
      }
    },
  };
}
