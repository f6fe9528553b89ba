import { Folder, Type } from 'lucide-react';
import { memo, type MouseEvent, type PointerEvent, useState } from 'react';
import { useStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { LayerPlace, PaintLayer } from '@/engine/document/layers';
import { isTextLayer } from '@/engine/document/text-layers';
import { imageAt } from '@/engine/document/track';
import { IconButton } from '@/ui/Button';
import { TextField } from '@/ui/TextField';
import { Thumbnail } from '../../painter/Thumbnail';
import { useRestingFrame, useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { EDIT_TEXT } from '../text/text-commands';
import { SELECT_LAYER, SET_LAYER } from './layer-commands';
import { detailsOf } from './layer-details';
import { MaskButton } from './MaskButton';
import { extensionBy, LockMarks, TreeMarks } from './TreeMarks';
import { VisibilityButton } from './VisibilityButton';

function LayerPicture({
  workspace,
  layer,
  isPainted,
}: {
  workspace: Workspace;
  layer: PaintLayer;
  isPainted: boolean;
}) {
  const image = imageAt(layer.track, useRestingFrame(workspace.session));
  return (
    <span className={`layer-picture ${isPainted ? 'painted' : ''}`}>
      <Thumbnail workspace={workspace} image={image} maxWidth={48} maxHeight={32} />
    </span>
  );
}

interface LayerRowProps {
  workspace: Workspace;
  place: LayerPlace;
  /** A press that may become a drag of the selected layers. */
  onPress: (down: PointerEvent) => void;
}

function Row({ workspace, place, onPress }: LayerRowProps) {
  const { session, layerView, toolkit } = workspace;
  const { layer } = place;
  const { id, mask } = layer;
  const isActive = useSession(session, ({ layerId }) => layerId === id);
  const isOnMask = useSession(session, ({ layerId, onMask }) => layerId === id && onMask === true);
  const isSelected = useStore(layerView.store, ({ selected }) => selected.has(id));
  const [isRenaming, setRenaming] = useState(false);
  const select = (event?: MouseEvent): void =>
    toolkit.commands.run(SELECT_LAYER, { id, extend: event && extensionBy(event, workspace) });

  /** A selection of several has to outlast the press, to be dragged. The click that follows narrows it. */
  function press(down: PointerEvent): void {
    if (down.button !== 0) return;
    if (!isSelected && extensionBy(down, workspace)) return;
    if (!isSelected) select();
    onPress(down);
  }

  const isShown = [layer, ...place.ancestors].every(({ visible }) => visible);
  return (
    <div
      className={`layer-row ${isSelected ? 'selected' : ''} ${isActive ? 'active' : ''} ${isShown ? '' : 'hidden-layer'}`}
      onContextMenu={() => isSelected || select()}
    >
      <VisibilityButton id={id} name={layer.name} visible={layer.visible} />
      <TreeMarks workspace={workspace} place={place} />
      {isRenaming ? (
        <TextField
          autoFocus
          className="grow"
          label="Layer name"
          value={layer.name}
          onCommit={(name) => name.trim() && toolkit.commands.run(SET_LAYER, { id, name })}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <button
          type="button"
          className="layer-handle row grow"
          aria-label={layer.name}
          aria-current={isActive}
          aria-pressed={isSelected}
          onPointerDown={press}
          onClick={select}
          onDoubleClick={(event) => setRenaming(!extensionBy(event, workspace))}
        >
          {layer.kind === 'group' ? (
            <Folder className="group-picture" size={18} />
          ) : (
            <LayerPicture workspace={workspace} layer={layer} isPainted={isActive && !!mask && !isOnMask} />
          )}
          <span className="grow">
            <span className="layer-name truncated">{layer.name}</span>
            <span className="layer-details muted truncated">{detailsOf(layer)}</span>
          </span>
        </button>
      )}
      <LockMarks place={place} />
      {mask && <MaskButton workspace={workspace} layer={layer} mask={mask} isPainted={isOnMask} />}
      {isTextLayer(layer) && (
        <IconButton
          icon={Type}
          label={EDIT_TEXT.label}
          onClick={() => (select(), toolkit.commands.run(EDIT_TEXT))}
        />
      )}
    </div>
  );
}

const samePlace = (a: LayerPlace, b: LayerPlace): boolean =>
  a.layer === b.layer && a.index === b.index && shallow(a.ancestors, b.ancestors);

/** A stroke changes one layer, and only its row renders again. */
export const LayerRow = memo(Row, (a, b) => a.onPress === b.onPress && samePlace(a.place, b.place));
