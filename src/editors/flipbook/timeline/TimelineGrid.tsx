import { type CSSProperties, useRef } from 'react';
import { useStore } from 'zustand';
import { frameCount, playRangeOf } from '@/engine/document/document';
import { LIMITS } from '@/engine/document/limits';
import type { Starts } from '@/engine/document/timeline/cel-edits';
import { ContextMenuArea } from '@/shell/menus/ContextMenuArea';
import { layerRows } from '../../painter/layer-view';
import { useSession } from '../../painter/use-session';
import { TIMELINE_MENU } from '../drawings/drawing-commands';
import { LayerLane } from './LayerLane';
import { Playhead, Ruler } from './Ruler';
import { SoundLane } from './SoundLane';
import { HEADER_WIDTH, ROW_HEIGHT, RULER_HEIGHT, type Timeline } from './timeline-model';
import { useTimelineScroll } from './use-timeline-scroll';

const NONE: Starts = new Set();
/** The timeline reaches this many frames past the film and the playhead, in whole steps. */
const SPARE_FRAMES = 240;

/** The ruler and the lanes. Only the rows and frames in view exist. */
export function TimelineGrid({ timeline }: { timeline: Timeline }) {
  const { session, layerView } = timeline.workspace;
  const collapsed = useStore(layerView.store, (view) => view.collapsed);
  const scroller = useRef<HTMLDivElement>(null);
  const visible = useTimelineScroll(timeline, scroller);
  const { frameWidth, draft } = useStore(timeline.view);
  const committed = useSession(session, (state) => state.document);
  const chosen = useStore(timeline.cels.chosen);
  const playheadReach = useSession(
    session,
    ({ frame }) => Math.ceil((frame + 1) / SPARE_FRAMES) * SPARE_FRAMES,
  );
  const { document, selection } = draft ?? { document: committed, selection: chosen };
  const { sound, fps } = document;

  const layers = layerRows(document.layers, collapsed);
  const filmLength = frameCount(document);
  const soundEnd = sound ? Math.ceil((sound.offset + sound.trimEnd) * fps) : 0;
  const frames = Math.min(
    LIMITS.frames,
    Math.max(filmLength, playRangeOf(document).last, soundEnd, playheadReach) + SPARE_FRAMES,
  );
  const inView = {
    first: Math.floor(visible.left / frameWidth),
    end: Math.min(LIMITS.frames, Math.ceil(visible.right / frameWidth)),
    frameWidth,
  };
  const firstRow = visible.top / ROW_HEIGHT;
  const style = {
    width: HEADER_WIDTH + frames * frameWidth,
    '--header-width': `${HEADER_WIDTH}px`,
    '--ruler-height': `${RULER_HEIGHT}px`,
    '--row-height': `${ROW_HEIGHT}px`,
    '--frame-width': `${frameWidth}px`,
  } as CSSProperties;

  return (
    <div ref={scroller} className="timeline-scroller">
      <ContextMenuArea menuId={TIMELINE_MENU}>
        <div className="timeline-content" style={style}>
          <Ruler timeline={timeline} document={document} {...inView} />
          <div className="timeline-rows" style={{ height: (layers.length + (sound ? 1 : 0)) * ROW_HEIGHT }}>
            {layers.slice(firstRow, Math.ceil(visible.bottom / ROW_HEIGHT)).map(({ layer }, index) => (
              <LayerLane
                key={layer.id}
                {...{ timeline, layer, filmLength, ...inView }}
                row={firstRow + index}
                selected={selection.size > 0 ? (selection.get(layer.id) ?? NONE) : undefined}
              />
            ))}
            {sound && <SoundLane {...{ timeline, sound, fps, ...inView }} row={layers.length} />}
            <Playhead timeline={timeline} frameWidth={frameWidth} />
          </div>
        </div>
      </ContextMenuArea>
    </div>
  );
}
