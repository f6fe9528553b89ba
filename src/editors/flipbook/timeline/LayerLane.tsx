import { Link, Pin } from 'lucide-react';
import { memo } from 'react';
import { useStore } from 'zustand';
import { type Cel, celAt, celsOf, endOf, indexFrom } from '@/engine/document/exposures';
import type { Layer } from '@/engine/document/layers';
import type { Starts } from '@/engine/document/timeline/cel-edits';
import type { AnimatedTrack } from '@/engine/document/track';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { Icon } from '@/ui/Icon';
import { Thumbnail } from '../../painter/Thumbnail';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { SELECT_LAYER } from '../../texture/layers/layer-commands';
import { VisibilityButton } from '../../texture/layers/VisibilityButton';
import { linkedDrawings } from '../drawings/drawing-edits';
import { pressLane } from './lane-press';
import { type FrameWindow, ROW_HEIGHT, type Timeline } from './timeline-model';

const NARROWEST_WITH_PICTURE = 20;

interface BlockProps extends Pick<Cel, 'start' | 'length'> {
  workspace: Workspace;
  image: TiledImage;
  frameWidth: number;
  isStill?: boolean;
  isSelected?: boolean;
  isLinked?: boolean;
  isPinned?: boolean;
}

const Block = memo(function Block({
  workspace,
  image,
  start,
  length,
  frameWidth,
  isStill,
  isSelected,
  isLinked,
  isPinned,
}: BlockProps) {
  const width = length * frameWidth;
  const frames = length > 1 ? `frames ${start + 1} to ${start + length}` : `frame ${start + 1}`;
  const label = isStill
    ? 'Still drawing, on every frame'
    : `${isLinked ? 'Linked drawing' : 'Drawing'} on ${frames}`;
  return (
    <div
      className={`cel ${isStill ? 'still' : ''} ${isSelected ? 'selected' : ''}`}
      role="img"
      aria-label={label}
      title={label}
      style={{ left: start * frameWidth, width }}
    >
      {width >= NARROWEST_WITH_PICTURE && (
        <Thumbnail
          workspace={workspace}
          image={image}
          maxWidth={Math.min(48, width - 7)}
          maxHeight={ROW_HEIGHT - 12}
        />
      )}
      {(isLinked || isPinned) && (
        <span className="cel-badges">
          {isLinked && <Icon source={Link} size={10} />}
          {isPinned && <Icon source={Pin} size={10} />}
        </span>
      )}
      {!isStill && width >= NARROWEST_WITH_PICTURE && <span data-edge="start" />}
      {!isStill && <span data-edge="end" />}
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
  const linked = linkedDrawings(track);
  return cels
    .slice(indexFrom(cels, first), indexFrom(cels, end) + 1)
    .map((cel) => (
      <Block
        key={endOf(cel)}
        {...{ workspace, frameWidth }}
        start={cel.start}
        length={cel.length}
        image={track.drawings.get(cel.drawing)}
        isSelected={selected ? selected.has(cel.start) : cel === current}
        isLinked={linked.has(cel.drawing)}
        isPinned={onion.isPinned(layer.id, cel.drawing)}
      />
    ));
}

export const LayerLane = memo(function LayerLane(props: LaneProps) {
  const { timeline, layer, row, filmLength, frameWidth } = props;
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
        {track?.kind === 'still' && (
          <Block isStill {...{ workspace, frameWidth }} start={0} length={filmLength} image={track.image} />
        )}
      </div>
    </div>
  );
});
