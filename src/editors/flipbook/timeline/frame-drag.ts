import { LIMITS } from '@/engine/document/limits';
import { clamp } from '@/engine/pixels/geometry';
import { followDrag, hasLeft } from '@/ui/drag';
import { HEADER_WIDTH, ROW_HEIGHT, RULER_HEIGHT, type Timeline } from './timeline-model';

/** A place on the timeline. */
export interface Spot {
  /** In frames, with a fraction. */
  readonly time: number;
  readonly frame: number;
  readonly row: number;
}

interface Press {
  readonly target: EventTarget;
  readonly pointerId: number;
  readonly clientX: number;
  readonly clientY: number;
}

const scrollerOf = (press: Press): HTMLElement => (press.target as Element).closest('.timeline-scroller')!;

export function spotOf(
  { view }: Timeline,
  press: Press,
  at: Pick<Press, 'clientX' | 'clientY'> = press,
  scroller = scrollerOf(press),
): Spot {
  const { left, top } = scroller.getBoundingClientRect();
  const time = (at.clientX - left + scroller.scrollLeft - HEADER_WIDTH) / view.getState().frameWidth;
  const row = Math.floor((at.clientY - top + scroller.scrollTop - RULER_HEIGHT) / ROW_HEIGHT);
  return { time, frame: clamp(Math.floor(time), 0, LIMITS.frames - 1), row };
}

interface FrameDrag {
  /** `by` is how many whole frames the pointer has gone. */
  move(spot: Spot, by: number): void;
  drop?(spot: Spot, by: number): void;
  /** The pointer lifted without having moved. */
  click?(): void;
}

/** Follows a drag along the timeline, which scrolls while the pointer is beyond its sides. Any draft goes at the end. */
export function dragAlong(timeline: Timeline, down: Press, drag: FrameDrag): void {
  const scroller = scrollerOf(down);
  const start = spotOf(timeline, down);
  let last: PointerEvent | undefined;
  let scrolling = 0;

  const report = (handler: FrameDrag['drop'], event: PointerEvent): void => {
    const spot = spotOf(timeline, down, event, scroller);
    try {
      handler?.(spot, Math.round(spot.time - start.time));
    } catch (error) {
      timeline.workspace.toolkit.report(error);
    }
  };
  const move: FrameDrag['move'] = (spot, by) => drag.move(spot, by);

  function scrollAtEdges(): void {
    const { left, right } = scroller.getBoundingClientRect();
    const beyond = last!.clientX - clamp(last!.clientX, left + HEADER_WIDTH, right - 16);
    const before = scroller.scrollLeft;
    scroller.scrollLeft += clamp(beyond / 4, -24, 24);
    if (scroller.scrollLeft !== before) report(move, last!);
    scrolling = requestAnimationFrame(scrollAtEdges);
  }

  followDrag(down, {
    move(event) {
      if (!last && !hasLeft(down, event)) return;
      if (!last) scrolling = requestAnimationFrame(scrollAtEdges);
      last = event;
      report(move, event);
    },
    end(event) {
      cancelAnimationFrame(scrolling);
      timeline.view.setState({ draft: undefined });
      if (event && last) report((spot, by) => drag.drop?.(spot, by), event);
      else if (event) drag.click?.();
    },
  });
}
