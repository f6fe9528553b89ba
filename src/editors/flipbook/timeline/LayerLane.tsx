import { memo, useMemo } from 'react';
import { useStore } from 'zustand';
import { type Cel, celAt, celsOf, indexFrom } from '@/engine/document/exposures';
import type { Layer } from '@/engine/document/layers';
import type { Starts } from '@/engine/document/timeline/cel-edits';
import type { AnimatedTrack } from '@/engine/document/track';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { useSession } from '../../painter/use-session';
import { SELECT_LAYER } from '../../texture/layers/layer-commands';
import { VisibilityButton } from '../../texture/layers/VisibilityButton';
import { linkedDrawings } from '../drawings/drawing-edits';
import { pressLane } from './lane-press';
import { LanePictures, NARROWEST_WITH_PICTURE } from './LanePictures';
import { type FrameWindow, ROW_HEIGHT, type Timeline } from './timeline-model';

interface BlockProps extends Pick<Cel, 'start' | 'length'> {
  frameWidth: number;
  isSelected: boolean;
  isLinked: boolean;
  isPinned: boolean;
}

const Block = memo(function Block({ start, length, frameWidth, isSelected, isLinked, isPinned }: BlockProps) {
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
      style={{ left: start * frameWidth, width }}
    >
      {isRoomy && isLinked && <span className="cel-badge linked" />}
      {isRoomy && isPinned && <span className="cel-badge pinned" />}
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
  useStore(onion.choices);
  const cels = celsOf(track.exposures);
  const current = useSession(workspace.session, ({ layerId, frame }) =>
    layerId === layer.id ? celAt(cels, frame) : undefined,
  );
  const inView = useMemo(
    () =>
      cels
        .slice(indexFrom(cels, first), indexFrom(cels, end) + 1)
        .map((cel) => ({ ...cel, image: track.drawings.get(cel.drawing) })),
    [cels, track, first, end],
  );
  const linked = linkedDrawings(track);
  return (
    <>
      {inView.map(({ drawing, start, length }) => (
        <Block
          key={start}
          {...{ start, length, frameWidth }}
          isSelected={selected ? selected.has(start) : start === current?.start}
          isLinked={linked.has(drawing)}
          isPinned={onion.isPinned(layer.id, drawing)}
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
  const select = (): void => workspace.toolkit.commands.run(SELECT_LAYER, { id: layer.id });
  return (
    <div
      className={`timeline-row ${isActive ? 'active' : ''}`}
      role="group"
      aria-label={layer.name}
      style={{ top: row * ROW_HEIGHT }}
    >
      <div className="timeline-header" onContextMenu={select}>
        <VisibilityButton layer={layer} />
        <button type="button" className="lane-name grow truncated" aria-current={isActive} onClick={select}>
          {layer.name}
        </button>
      </div>
      <div className="lane" onPointerDown={(event) => pressLane(timeline, layer.id, event)}>
        {track?.kind === 'animated' && <Cels {...props} track={track} />}
        {track?.kind === 'still' && <StillBlock {...props} image={track.image} />}
      </div>
    </div>
  );
});
