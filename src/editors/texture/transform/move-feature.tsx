import { Move } from 'lucide-react';
import * as z from 'zod/mini';
import { chained, shift } from '@/engine/paint/raster/homography';
import { Workbench } from '@/engine/paint/raster/workbench';
import type { Point } from '@/engine/pixels/geometry';
import { QUARTER_TURN } from '@/engine/vector/trigonometry';
import { CommandButton } from '@/shell/commands/CommandButton';
import { commandsOf } from '@/shell/commands/command';
import type { Disposable } from '@/shell/disposable';
import { type Feature, until } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { ARROWS } from '../../painter/arrows';
import { minus, rounded, steppedVector, times } from '../../painter/tools/handles/vectors';
import type { ToolGesture, ToolPointer } from '../../painter/tools/tool';
import { SELECT_SECTION, toolCommand, toolFeature } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';
import type { Lift, Lifter } from './lifter';
import { TRANSFORM_TOOL } from './transform-commands';

const MOVE_TOOL = toolCommand('tool.move', 'Move', { keys: ['V'], icon: Move });
const MOVE_BY = commandsOf('Edit')('edit.move', 'Move By…', {
  args: z.strictObject({ x: z.int(), y: z.int() }),
});

const LONG_NUDGE = 10;

const movedBy = (lift: Lift, { x, y }: Point): Lift => ({ ...lift, map: chained(shift(x, y), lift.map) });

export function moveFeatures(workspace: Workspace, lifter: Lifter): Feature[] {
  const { canvas, engine, session, toolkit, tools, viewport } = workspace;

  function move(by: Point): Promise<void> {
    const preview = session.isInGesture ? session.shown : undefined;
    return editOnBench(
      workspace,
      'Move',
      function* (bench) {
        const { shown } = session;
        const lift = lifter.lift();
        if (shown === preview) session.preview(preview);
        return { document: yield* lifter.putDown(bench, movedBy(lift, by)) };
      },
      preview,
    );
  }

  function drag(first: ToolPointer): ToolGesture {
    const lift = lifter.lift();
    let by: Point | undefined;
    let frameRequest: number | undefined;
    let isOver = false;
    function show(): void {
      frameRequest = undefined;
      session.preview(Workbench.now(engine, (bench) => lifter.preview(bench, movedBy(lift, by!))));
      canvas.draw();
    }
    const end = (conclude: () => unknown) => (): void => {
      if (isOver) return;
      isOver = true;
      cancelAnimationFrame(frameRequest ?? 0);
      conclude();
    };
    session.begin({ interrupt: end(() => undefined) });
    return {
      move(pointers) {
        const last = pointers.at(-1)!;
        by = rounded(
          last.shiftKey ? steppedVector(minus(last, first), QUARTER_TURN / 2) : minus(last, first),
        );
        if (!isOver) frameRequest ??= requestAnimationFrame(show);
      },
      complete: end(() => (by?.x || by?.y ? move(by).catch(toolkit.report) : session.settle())),
      cancel: end(() => session.settle()),
    };
  }

  const nudge = (arrow: Point, pixels: number) => (): void =>
    toolkit.commands.run(
      MOVE_BY,
      times(rounded(steppedVector(viewport.turnedToDocument(arrow), QUARTER_TURN)), pixels),
    );
  const nudges = Object.entries(ARROWS).flatMap(([key, arrow]) => [
    [key, nudge(arrow, 1)] as const,
    [`Shift+${key}`, nudge(arrow, LONG_NUDGE)] as const,
  ]);

  return [
    toolFeature(workspace, {
      command: MOVE_TOOL,
      section: SELECT_SECTION,
      tool: {
        id: 'move',
        cursor: 'move',
        hint: () => 'Drag to move the selection, or else the layer · Shift: along a line · Arrow keys: nudge',
        Options: () => <CommandButton command={TRANSFORM_TOOL} text="Transform" />,
        begin: drag,
      },
    }),
    {
      bindShortcuts: (scope) =>
        void scope.bind(MOVE_BY, {
          run: move,
          ask: () =>
            askFor(
              toolkit,
              MOVE_BY,
              { x: { label: 'Right (px)', value: 0 }, y: { label: 'Down (px)', value: 0 } },
              (answers) => answers,
            ),
        }),
      start(signal) {
        let loan: Disposable | undefined;
        const lendArrows = (): void => {
          loan?.dispose();
          loan = tools.selected?.id === 'move' ? toolkit.keys.borrow(Object.fromEntries(nudges)) : undefined;
        };
        lendArrows();
        until(signal, engine.addRoot(lifter), tools.store.subscribe(lendArrows), () => loan?.dispose());
      },
    },
  ];
}
