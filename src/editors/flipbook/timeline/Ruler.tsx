import { Flag } from 'lucide-react';
import type { PointerEvent } from 'react';
import { type Document, frameCount, type FrameRange, playRangeOf } from '@/engine/document/document';
import { LIMITS } from '@/engine/document/limits';
import { clamp } from '@/engine/pixels/geometry';
import { CommandButton } from '@/shell/commands/CommandButton';
import { Icon } from '@/ui/Icon';
import { useSession } from '../../painter/use-session';
import { ADD_LAYER } from '../../texture/layers/layer-commands';
import { GO_TO } from '../navigation/navigation-feature';
import { CLEAR_RANGE, SET_MARKER, SET_RANGE } from '../navigation/ruler-feature';
import { IMPORT_SOUND } from '../sound/sound-feature';
import { dragAlong, spotOf } from './frame-drag';
import type { FrameWindow, Timeline } from './timeline-model';

const LABEL_STEPS = [1, 2, 5, 10, 20];
const LEAST_LABEL_SPACING = 44;

/** One element, which React skips when the ruler scrolls. */
const HEADER = (
  <div className="timeline-header">
    <CommandButton command={ADD_LAYER} />
    <CommandButton command={IMPORT_SOUND} />
    <CommandButton command={SET_MARKER} />
  </div>
);

export function Playhead({ timeline, frameWidth }: { timeline: Timeline; frameWidth: number }) {
  const frame = useSession(timeline.workspace.session, (state) => state.frame);
  return (
    <div className="playhead" style={{ translate: (frame + 0.5) * frameWidth }}>
      <span>{frame + 1}</span>
    </div>
  );
}

export function Ruler({
  timeline,
  document,
  first,
  end,
  frameWidth,
}: FrameWindow & { timeline: Timeline; document: Document }) {
  const { commands } = timeline.workspace.toolkit;
  const range = playRangeOf(document);
  const step = LABEL_STEPS.find((frames) => frames * frameWidth >= LEAST_LABEL_SPACING) ?? 20;
  const numbers = Array.from({ length: end - first }, (_, index) => first + index + 1).filter(
    (number) => number === 1 || number % step === (step === 2 ? 1 : 0),
  );

  function scrub(down: PointerEvent): void {
    if (timeline.player.isPlaying) timeline.player.pause();
    commands.run(GO_TO, { frame: spotOf(timeline, down).frame });
    if (down.button === 0) dragAlong(timeline, down, { move: ({ frame }) => commands.run(GO_TO, { frame }) });
  }

  const dragRange = (side: keyof FrameRange) => (down: PointerEvent) => {
    if (down.button !== 0) return;
    down.stopPropagation();
    const rangeBy = (by: number): FrameRange =>
      side === 'first'
        ? { ...range, first: clamp(range.first + by, 0, range.last) }
        : { ...range, last: clamp(range.last + by, range.first, LIMITS.frames - 1) };
    const { selection } = timeline.cels;
    dragAlong(timeline, down, {
      move: (_, by) =>
        timeline.view.setState({ draft: { selection, document: { ...document, playRange: rangeBy(by) } } }),
      drop(_, by) {
        // Dragged back to the whole film, the range grows with it again.
        const isWhole = rangeBy(by).first === 0 && rangeBy(by).last === frameCount(document) - 1;
        if (!isWhole) commands.run(SET_RANGE, rangeBy(by));
        else if (document.playRange) commands.run(CLEAR_RANGE);
      },
    });
  };

  return (
    <div className="ruler">
      {HEADER}
      <div className="lane" role="group" aria-label="Ruler" onPointerDown={scrub}>
        {numbers.map((number, index) => (
          <span
            key={index}
            className="frame-number"
            style={{ marginLeft: (number - (numbers[index - 1] ?? 0.5)) * frameWidth }}
          >
            {number}
          </span>
        ))}
        <div
          className={`play-range ${document.playRange ? 'custom' : ''}`}
          style={{ left: range.first * frameWidth, width: (range.last - range.first + 1) * frameWidth }}
        >
          <span title="Drag to set where playing starts" onPointerDown={dragRange('first')} />
          <span title="Drag to set where playing ends" onPointerDown={dragRange('last')} />
        </div>
        {document.markers
          .filter(({ frame }) => frame >= first && frame < end)
          .map(({ frame, name }) => (
            <button
              key={frame}
              type="button"
              className="marker"
              title={name}
              style={{ left: frame * frameWidth }}
              onClick={() => commands.run(GO_TO, { frame })}
              onDoubleClick={() => commands.run(SET_MARKER)}
            >
              <Icon source={Flag} size={11} />
              <span className="truncated">{name}</span>
            </button>
          ))}
        <Playhead timeline={timeline} frameWidth={frameWidth} />
      </div>
    </div>
  );
}
