import { type ComponentProps, type CSSProperties, type PointerEvent, useCallback, useState } from 'react';
import { useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { ContextMenuArea } from '@/shell/menus/ContextMenuArea';
import { VirtualList } from '@/ui/VirtualList';
import { layerRows } from '../../painter/layer-view';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import * as layer from './layer-commands';
import { dragLayers, type Drop, ROW_HEIGHT } from './layer-drag';
import { LayerLook } from './LayerLook';
import { LayerRow } from './LayerRow';
import './layers.css';

/** It hands on what its context menu gives it, so that the menu need not render again with every edit. */
function LayerList({ workspace, ...trigger }: { workspace: Workspace } & ComponentProps<'div'>) {
  const { session, layerView } = workspace;
  const layers = useSession(session, ({ document }) => document.layers);
  const activeId = useSession(session, (state) => state.layerId);
  const collapsed = useStore(layerView.store, (view) => view.collapsed);
  const [drop, setDrop] = useState<Drop>();
  const startDrag = useCallback((down: PointerEvent) => dragLayers(workspace, down, setDrop), [workspace]);
  const rows = layerRows(layers, collapsed);

  return (
    <VirtualList
      {...trigger}
      label="Layers"
      count={rows.length}
      rowHeight={ROW_HEIGHT}
      currentIndex={rows.findIndex((row) => row.layer.id === activeId)}
      keyOf={(index) => rows[index]!.layer.id}
      renderRow={(index) => (
        <>
          <LayerRow workspace={workspace} place={rows[index]!} onPress={startDrag} />
          {drop?.row === index && (
            <div className={`drop-mark ${drop.where}`} style={{ '--depth': drop.depth } as CSSProperties} />
          )}
        </>
      )}
    />
  );
}

export function LayersTab({ workspace }: { workspace: Workspace }) {
  return (
    <>
      <LayerLook workspace={workspace} />
      <ContextMenuArea menuId={layer.LAYER_MENU}>
        <LayerList workspace={workspace} />
      </ContextMenuArea>
      <div className="layer-actions">
        <CommandButton command={layer.ADD_LAYER} />
        <CommandButton command={layer.GROUP_LAYERS} />
        <CommandButton command={layer.DUPLICATE_LAYER} />
        <CommandButton command={layer.MERGE_DOWN} />
        <CommandButton command={layer.ADD_MASK} />
        <CommandButton command={layer.CLIP_LAYER} />
        <CommandButton command={layer.LOCK_ALPHA} />
        <CommandButton command={layer.LOCK_LAYER} />
        <CommandButton command={layer.SOLO} />
        <CommandButton command={layer.DELETE_LAYER} />
      </div>
    </>
  );
}
