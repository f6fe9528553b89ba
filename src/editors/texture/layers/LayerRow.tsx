import { Type } from 'lucide-react';
import { type PointerEvent, useState } from 'react';
import type { LayerPlace } from '@/engine/document/layers';
import { isTextLayer } from '@/engine/document/text-layers';
import { imageAt } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { followDrag, hasLeft } from '@/ui/drag';
import { IconButton } from '@/ui/Button';
import { TextField } from '@/ui/TextField';
import { Thumbnail } from '../../painter/Thumbnail';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { EDIT_TEXT } from '../text/text-commands';
import { MOVE_LAYER, SELECT_LAYER, SET_LAYER } from './layer-commands';
import { VisibilityButton } from './VisibilityButton';

export const ROW_HEIGHT = 44;

export const blendLabel = (mode: string): string =>
  mode.replace('-', ' ').replace(/\b\w/g, (letter) => letter.toUpperCase());

interface LayerRowProps {
  workspace: Workspace;
  place: LayerPlace;
  siblingCount: number;
  isActive: boolean;
}

export function LayerRow({ workspace, place: { layer, index }, siblingCount, isActive }: LayerRowProps) {
  const { commands } = workspace.toolkit;
  const { id } = layer;
  const image = useSession(workspace.session, ({ frame }) =>
    layer.kind === 'paint' ? imageAt(layer.track, frame) : TiledImage.EMPTY,
  );
  const [isRenaming, setRenaming] = useState(false);
  const [draggedBy, setDraggedBy] = useState<number>();
  const select = (): void => commands.run(SELECT_LAYER, { id });

  function startDrag(down: PointerEvent<HTMLElement>): void {
    select();
    if (down.button !== 0) return;
    const slot = down.currentTarget.closest('[role=listitem]')!;
    const grip = down.clientY - slot.getBoundingClientRect().top;
    // Measured against the row's own slot, which moves if the list scrolls during the drag.
    const offsetAt = ({ clientY }: { clientY: number }): number =>
      Math.min(
        index * ROW_HEIGHT,
        Math.max((index + 1 - siblingCount) * ROW_HEIGHT, clientY - grip - slot.getBoundingClientRect().top),
      );
    let isDragging = false;
    followDrag(down, {
      move(event) {
        isDragging ||= hasLeft(down, event);
        if (isDragging) setDraggedBy(offsetAt(event));
      },
      end(event) {
        setDraggedBy(undefined);
        if (event && isDragging)
          commands.run(MOVE_LAYER, { id, position: index - Math.round(offsetAt(event) / ROW_HEIGHT) });
      },
    });
  }

  const steps = Math.round((draggedBy ?? 0) / ROW_HEIGHT);
  const details = [
    isTextLayer(layer) && 'Text',
    blendLabel(layer.blend),
    layer.kind === 'paint' && layer.track.kind === 'animated' && 'Animated',
    layer.opacity < 1 && `${Math.round(layer.opacity * 100)}%`,
  ];
  return (
    <>
      {steps !== 0 && <div className="drop-line" style={{ top: (steps + Number(steps > 0)) * ROW_HEIGHT }} />}
      <div
        className={`layer-row ${isActive ? 'active' : ''} ${layer.visible ? '' : 'hidden-layer'} ${draggedBy === undefined ? '' : 'dragged'}`}
        style={{ translate: draggedBy && `0 ${draggedBy}px` }}
      >
        <VisibilityButton layer={layer} />
        {isRenaming ? (
          <TextField
            autoFocus
            className="grow"
            label="Layer name"
            value={layer.name}
            onCommit={(name) => name.trim() && commands.run(SET_LAYER, { id, name })}
            onDone={() => setRenaming(false)}
          />
        ) : (
          <button
            type="button"
            className="layer-handle row grow"
            aria-label={layer.name}
            aria-current={isActive}
            onPointerDown={startDrag}
            onClick={select}
            onDoubleClick={() => setRenaming(true)}
          >
            <span className="layer-picture">
              <Thumbnail workspace={workspace} image={image} maxWidth={52} maxHeight={32} />
            </span>
            <span className="grow">
              <span className="layer-name truncated">{layer.name}</span>
              <span className="layer-details muted truncated">{details.filter(Boolean).join(' · ')}</span>
            </span>
          </button>
        )}
        {isTextLayer(layer) && (
          <IconButton
            icon={Type}
            label={EDIT_TEXT.label}
            onClick={() => (select(), commands.run(EDIT_TEXT))}
          />
        )}
      </div>
    </>
  );
}
