import { memo, type MouseEvent } from 'react';
import { useStore } from 'zustand';
import { type LayerId, listLayers } from '@/engine/document/layers';
import { ContextMenuArea } from '@/shell/menus/ContextMenuArea';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { LAYER_MENU, SELECT_LAYER } from '../../texture/layers/layer-commands';
import { extensionBy, LockMarks, TreeMarks } from '../../texture/layers/TreeMarks';
import { VisibilityButton } from '../../texture/layers/VisibilityButton';

/** A layer's name and its place in the tree. It selects and has a menu as its row in the Layers tab does. */
export const LaneHeader = memo(function LaneHeader({ workspace, id }: { workspace: Workspace; id: LayerId }) {
  const { session, layerView, toolkit } = workspace;
  const place = useSession(session, ({ document }) =>
    listLayers(document.layers).find(({ layer }) => layer.id === id),
  );
  const isActive = useSession(session, ({ layerId }) => layerId === id);
  const isSelected = useStore(layerView.store, ({ selected }) => selected.has(id));
  const isOneOfSeveral = useStore(layerView.store, ({ selected }) => selected.has(id) && selected.size > 1);
  if (!place) return null;

  const select = (event?: MouseEvent): void =>
    toolkit.commands.run(SELECT_LAYER, { id, extend: event && extensionBy(event, workspace) });

  function press(down: MouseEvent): void {
    // A long press would open the timeline's menu as well.
    down.stopPropagation();
    const isOnName = (down.target as Element).matches('.lane-name');
    if (isOnName && !isSelected && !extensionBy(down, workspace)) select();
  }

  return (
    <ContextMenuArea menuId={LAYER_MENU}>
      <div
        className={`timeline-header layer ${isOneOfSeveral ? 'selected' : ''}`}
        onPointerDown={press}
        onContextMenu={() => isSelected || select()}
      >
        <VisibilityButton id={id} name={place.layer.name} visible={place.layer.visible} />
        <TreeMarks workspace={workspace} place={place} />
        <button type="button" className="lane-name grow truncated" aria-current={isActive} onClick={select}>
          {place.layer.name}
        </button>
        <LockMarks place={place} />
      </div>
    </ContextMenuArea>
  );
});
