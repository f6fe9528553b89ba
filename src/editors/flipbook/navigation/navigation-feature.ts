import { ChevronLeft, ChevronRight, SkipBack, SkipForward } from 'lucide-react';
import * as z from 'zod/mini';
import { playRangeOf } from '@/engine/document/document';
import { celAt, indexFrom } from '@/engine/document/exposures';
import { LIMITS } from '@/engine/document/limits';
import { celsOfLayer } from '@/engine/document/timeline/cel-selection';
import { clamp } from '@/engine/pixels/geometry';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import { animationCommand as command, frameNumber, TIMELINE_MENU } from '../drawings/drawing-commands';

export const GO_TO = command('timeline.goTo', 'Go to Frame…', {
  args: z.strictObject({ frame: frameNumber }),
});
export const PREVIOUS_FRAME = command('timeline.previousFrame', 'Previous Frame', {
  keys: [',', 'ArrowLeft'],
  icon: ChevronLeft,
  repeats: true,
});
export const NEXT_FRAME = command('timeline.nextFrame', 'Next Frame', {
  keys: ['.', 'ArrowRight'],
  icon: ChevronRight,
  repeats: true,
});
const PREVIOUS_DRAWING = command('timeline.previousDrawing', 'Previous Drawing', {
  keys: ['<', 'Mod+ArrowLeft'],
  repeats: true,
});
const NEXT_DRAWING = command('timeline.nextDrawing', 'Next Drawing', {
  keys: ['>', 'Mod+ArrowRight'],
  repeats: true,
});
export const FIRST_FRAME = command('timeline.firstFrame', 'First Frame', { keys: ['Home'], icon: SkipBack });
export const LAST_FRAME = command('timeline.lastFrame', 'Last Frame', { keys: ['End'], icon: SkipForward });

/** Moving the playhead. `onScrub` hears of each frame that the user moves it to. */
export function navigationFeature({ canvas, session, toolkit }: Workspace, onScrub: () => void): Feature {
  const frame = (): number => session.getState().frame;

  function goTo(wanted: number): void {
    const before = frame();
    session.focus({ frame: clamp(wanted, 0, LIMITS.frames - 1) });
    if (frame() === before) return;
    onScrub();
    canvas.drawEarly();
  }

  function goToDrawing(direction: 1 | -1): void {
    const cels = celsOfLayer(session.document, session.getState().layerId);
    const isInGap = !celAt(cels, frame());
    goTo(cels[indexFrom(cels, frame()) + direction - Number(isInGap && direction > 0)]?.start ?? frame());
  }

  return {
    bindShortcuts(scope) {
      scope.bind(GO_TO, {
        run: (args) => goTo(args.frame),
        ask: () =>
          askFor(toolkit, GO_TO, { number: { label: 'Frame', value: frame() + 1 } }, ({ number }) => ({
            frame: clamp(number, 1, LIMITS.frames) - 1,
          })),
      });
      scope.bind(PREVIOUS_FRAME, () => goTo(frame() - 1));
      scope.bind(NEXT_FRAME, () => goTo(frame() + 1));
      scope.bind(PREVIOUS_DRAWING, () => goToDrawing(-1));
      scope.bind(NEXT_DRAWING, () => goToDrawing(1));
      scope.bind(FIRST_FRAME, () => goTo(playRangeOf(session.document).first));
      scope.bind(LAST_FRAME, () => goTo(playRangeOf(session.document).last));
    },

    extendMenu(menus) {
      for (const parent of [ANIMATION_MENU, TIMELINE_MENU]) {
        const id = `${parent}.GoTo`;
        menus.get(parent).addSubMenu(id, { label: 'Go To', section: 'more' });
        menus.addCommands(id, 'steps', [PREVIOUS_FRAME, NEXT_FRAME, PREVIOUS_DRAWING, NEXT_DRAWING]);
        menus.addCommands(id, 'jumps', [FIRST_FRAME, LAST_FRAME, GO_TO]);
      }
    },
  };
}
