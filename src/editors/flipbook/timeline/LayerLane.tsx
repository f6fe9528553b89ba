import { memo, useMemo } from 'react';
import { useStore } from 'zustand';
import { type Cel, celAt, celsOf, endOf, indexFrom } from '@/engine/document/exposures';
import type { Layer } from '@/engine/document/layers';
import type { Starts } from '@/engine/document/timeline/cel-edits';
import type { AnimatedTrack } from '@/engine/document/track';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { useSession } from '../../painter/use-session';
import { linkedDrawings } from '../drawings/drawing-edits';
import { GroupSpan } from './GroupSpan';
import { LaneHeader } from './LaneHeader';
import { pressLane } from './lane-press';
import { LanePictures, NARROWEST_WITH_PICTURE } from './LanePictures';
import { type FrameWindow, ROW_HEIGHT, type Timeline } from './timeline-model';

/** The ring of keys grows in steps, because a new size gives every block a new key. */
const RING_STEP = 8;

interface BlockProps extends Pick<Cel, 'start' | 'length'> {
  /** The empty frames before it, or since frame 0 for the first in view. */
  gap: number;
  frameWidth: number;
  isSelected: boolean;
  isLinked: boolean;
  isPinned: boolean;
}

const Block = memo(function Block({
  start,
  length,
  gap,
  frameWidth,
  isSelected,
  isLinked,
  isPinned,
}: BlockProps) {
  const width = length * frameWidth;
  const frames = length > 1 ? `frames ${start + 1} to ${start + length}` : `frame ${start + 1}`;
  const label = `${isLinked ? 'Linked drawing' : 'Drawing'} on ${frames}${isPinned ? ', pinned' : ''}`;
  const isRoomy = width >= NARROWEST_WITH_PICTURE;
  return (
    <div
      className={`cel ${isSelected ? 'selected' : ''}`}
      role="img"
      aria-label={label}
      title={label}
      style={{ marginLeft: gap * frameWidth, width }}
    >
      {isRoomy && <span data-edge="start" />}
      <span data-edge="end" />
    </div>
  );
});

interface LaneProps extends FrameWindow {
  timeline: Timeline;
  layer: Layer;
  row: number;
  /** The length of the film, for a still layer's block. */
  filmLength: number;
  /** Without this, the cel under the playhead of the active layer counts as selected. */
  selected: Starts | undefined;
}

function Cels({
  timeline: { onion, workspace },
  layer,
  track,
  selected,
  first,
  end,
  frameWidth,
}: LaneProps & { track: AnimatedTrack }) {
  const pins = useStore(onion.choices, (choices) => choices.pins);
  const cels = celsOf(track.exposures);
  const current = useSession(workspace.session, ({ layerId, frame }) =>
    layerId === layer.id ? celAt(cels, frame) : undefined,
  );
  const firstIndex = indexFrom(cels, first);
  const inView = useMemo(() => {
    const linked = linkedDrawings(track);
    return cels.slice(firstIndex, indexFrom(cels, end) + 1).map((cel) => ({
      ...cel,
      image: track.drawings.get(cel.drawing),
      isLinked: linked.has(cel.drawing),
      isPinned: pins.some((pin) => pin.layerId === layer.id && pin.drawing === cel.drawing),
    }));
  }, [cels, track, firstIndex, end, pins, layer.id]);
  // Keys go round a ring, so a scroll keeps the blocks that stay, and a turned page reuses the elements.
  const ringSize = RING_STEP * Math.ceil((inView.length + 1) / RING_STEP);
  return (
    <>
      {inView.map(({ start, length, isLinked, isPinned }, index) => (
        <Block
          key={(firstIndex + index) % ringSize}
          {...{ start, length, frameWidth, isLinked, isPinned }}
          gap={start - (index > 0 ? endOf(inView[index - 1]!) : 0)}
          isSelected={selected ? selected.has(start) : start === current?.start}
        />
      ))}
      <LanePictures {...{ workspace, first, end, frameWidth }} pictures={inView} />
    </>
  );
}

function StillBlock({
  timeline: { workspace },
  image,
  filmLength,
  frameWidth,
}: LaneProps & { image: TiledImage }) {
  const pictures = useMemo(() => [{ start: 0, length: filmLength, image }], [filmLength, image]);
  return (
    <>
      <div
        className="cel still"
        role="img"
        aria-label="Still drawing"
        title="Still: the same on every frame"
        style={{ width: filmLength * frameWidth }}
      />
      <LanePictures {...{ workspace, pictures, frameWidth }} first={0} end={Math.ceil(64 / frameWidth)} />
    </>
  );
}

export const LayerLane = memo(function LayerLane(props: LaneProps) {
  const { timeline, layer, row } = props;
  const { workspace } = timeline;
  const isActive = useSession(workspace.session, (state) => state.layerId === layer.id);
  const track = layer.kind === 'paint' ? layer.track : undefined;
  return (
    <div
      className={`timeline-row ${isActive ? 'active' : ''}`}
      role="group"
      aria-label={layer.name}
      style={{ top: row * ROW_HEIGHT }}
    >
      <LaneHeader workspace={workspace} id={layer.id} />
      <div className="lane" onPointerDown={(event) => pressLane(timeline, layer.id, event)}>
        {layer.kind === 'group' && (
          <GroupSpan group={layer} filmLength={props.filmLength} frameWidth={props.frameWidth} />
        )}
        {track?.kind === 'animated' && <Cels {...props} track={track} />}
        {track?.kind === 'still' && <StillBlock {...props} image={track.image} />}
      </div>
    </div>
  );
});
