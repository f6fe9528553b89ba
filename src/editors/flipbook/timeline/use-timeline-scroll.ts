import { type RefObject, useEffect, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { clamp } from '@/engine/pixels/geometry';
import { FRAME_WIDTHS, HEADER_WIDTH, ROW_HEIGHT, RULER_HEIGHT, type Timeline } from './timeline-model';

/** What is rendered changes in steps of this many pixels, so that most scrolling renders nothing. */
const STEP = 192;
const WHEEL_PER_ZOOM_STEP = 40;

/** The rendered part of the lanes, in pixels. */
interface ScrollWindow {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

function windowOf({ scrollLeft, scrollTop, clientWidth, clientHeight }: HTMLElement): ScrollWindow {
  return {
    left: Math.max(0, Math.floor(scrollLeft / STEP) - 1) * STEP,
    right: (Math.floor(scrollLeft / STEP) + 2) * STEP + clientWidth - HEADER_WIDTH,
    top: Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - 1) * ROW_HEIGHT,
    bottom: (Math.floor(scrollTop / ROW_HEIGHT) + 2) * ROW_HEIGHT + clientHeight - RULER_HEIGHT,
  };
}

export function zoomTimeline({ view }: Timeline, steps: number): void {
  const index = FRAME_WIDTHS.indexOf(view.getState().frameWidth) + steps;
  view.setState({ frameWidth: FRAME_WIDTHS[clamp(index, 0, FRAME_WIDTHS.length - 1)] });
}

/** Tracks the part of the timeline that is in view, keeps the playhead, the active layer and a new sound in it, and zooms by wheel. */
export function useTimelineScroll(timeline: Timeline, ref: RefObject<HTMLElement | null>): ScrollWindow {
  const [visible, setVisible] = useState<ScrollWindow>({ left: 0, right: 0, top: 0, bottom: 0 });

  useLayoutEffect(() => {
    const scroller = ref.current!;
    const measure = (): void => {
      const next = windowOf(scroller);
      setVisible((known) => (JSON.stringify(known) === JSON.stringify(next) ? known : next));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    // Rendered in the same frame, or a fast scroll would show empty lanes.
    const onScroll = (): void => flushSync(measure);
    scroller.addEventListener('scroll', onScroll);
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', onScroll);
    };
  }, [ref]);

  useEffect(() => {
    const scroller = ref.current!;
    const { player, view, workspace } = timeline;
    const { session } = workspace;
    let pending = 0;
    let wheeled = 0;
    let anchorX: number | undefined;

    /** Waits for the lanes to have their new size. */
    const soon = (scroll: () => void): void => {
      cancelAnimationFrame(pending);
      pending = requestAnimationFrame(scroll);
    };

    function reveal(): void {
      const { frame, layerId } = session.getState();
      const { frameWidth } = view.getState();
      const x = frame * frameWidth;
      const room = scroller.clientWidth - HEADER_WIDTH;
      if (x < scroller.scrollLeft) scroller.scrollLeft = x;
      // Playback turns a whole page, since a timeline that slides all the time cannot be read.
      else if (x + frameWidth > scroller.scrollLeft + room)
        scroller.scrollLeft = player.isPlaying ? x : x + frameWidth - room;
      if (player.isPlaying) return;
      const y = timeline.workspace.layerView.rows.findIndex(({ layer }) => layer.id === layerId) * ROW_HEIGHT;
      scroller.scrollTop = clamp(
        scroller.scrollTop,
        y + ROW_HEIGHT + RULER_HEIGHT - scroller.clientHeight,
        y,
      );
    }

    function onWheel(event: WheelEvent): void {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        wheeled += event.deltaY * (event.deltaMode === 0 ? 1 : WHEEL_PER_ZOOM_STEP);
        if (Math.abs(wheeled) < WHEEL_PER_ZOOM_STEP) return;
        anchorX = event.clientX - scroller.getBoundingClientRect().left - HEADER_WIDTH;
        zoomTimeline(timeline, -Math.sign(wheeled));
        anchorX = undefined;
        wheeled = 0;
      } else if (scroller.scrollHeight <= scroller.clientHeight && event.deltaX === 0 && !event.shiftKey) {
        scroller.scrollLeft += event.deltaY;
      }
    }

    const endings = [
      session.subscribe(
        (state, previous) =>
          (state.frame !== previous.frame || state.layerId !== previous.layerId) && soon(reveal),
      ),
      session.subscribe(({ document: { sound }, opened }, previous) => {
        const isNew = sound && sound.recording !== previous.document.sound?.recording;
        if (isNew && opened === previous.opened) soon(() => (scroller.scrollTop = scroller.scrollHeight));
      }),
      view.subscribe(({ frameWidth }, previous) => {
        if (frameWidth === previous.frameWidth) return;
        const playheadX = (session.getState().frame + 0.5) * previous.frameWidth - scroller.scrollLeft;
        const x = anchorX ?? clamp(playheadX, 0, scroller.clientWidth - HEADER_WIDTH);
        const left = ((scroller.scrollLeft + x) * frameWidth) / previous.frameWidth - x;
        soon(() => (scroller.scrollLeft = left));
      }),
    ];
    scroller.addEventListener('wheel', onWheel, { passive: false });
    soon(reveal);
    return () => {
      for (const end of endings) end();
      cancelAnimationFrame(pending);
      scroller.removeEventListener('wheel', onWheel);
    };
  }, [timeline, ref]);

  return visible;
}
