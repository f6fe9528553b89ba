import { ChevronDown, ChevronRight, CornerLeftDown, Grid2x2, Lock } from 'lucide-react';
import type { CSSProperties, MouseEvent } from 'react';
import { useStore } from 'zustand';
import { isClipped } from '@/engine/document/clipping';
import type { LayerPlace } from '@/engine/document/layers';
import { IconButton } from '@/ui/Button';
import type { Workspace } from '../../painter/workspace';
import { SET_COLLAPSED } from './layer-commands';
import './tree-marks.css';

/** How a click on a row changes the selection. Without a result it replaces it. */
export function extensionBy(event: MouseEvent, { layerView }: Workspace): 'range' | 'toggle' | undefined {
  if (event.shiftKey) return 'range';
  const toggles = event.ctrlKey || event.metaKey || layerView.store.getState().isSelectingSeveral;
  return toggles ? 'toggle' : undefined;
}

/** What comes before a layer's name wherever the tree shows: indentation, the clipping arrow and a group's toggle. */
export function TreeMarks({ workspace, place }: { workspace: Workspace; place: LayerPlace }) {
  const { id, kind, name } = place.layer;
  const isCollapsed = useStore(workspace.layerView.store, ({ collapsed }) => collapsed.has(id));
  return (
    <span className="tree-marks" style={{ '--depth': place.ancestors.length } as CSSProperties}>
      {isClipped(place) && <CornerLeftDown size={14} role="img" aria-label="Clipped" />}
      {kind === 'group' && (
        <IconButton
          icon={isCollapsed ? ChevronRight : ChevronDown}
          label={`${isCollapsed ? 'Expand' : 'Collapse'} ${name}`}
          aria-expanded={!isCollapsed}
          onClick={() => workspace.toolkit.commands.run(SET_COLLAPSED, { id, collapsed: !isCollapsed })}
        />
      )}
    </span>
  );
}

export function LockMarks({ place: { layer, ancestors } }: { place: LayerPlace }) {
  const isInLockedGroup = ancestors.some(({ locked }) => locked);
  return (
    <span className="lock-marks">
      {layer.kind === 'paint' && layer.alphaLocked && (
        <Grid2x2 size={14} role="img" aria-label="Alpha locked" />
      )}
      {layer.locked && <Lock size={14} role="img" aria-label="Locked" />}
      {!layer.locked && isInLockedGroup && (
        <Lock size={14} opacity={0.45} role="img" aria-label="In a locked group" />
      )}
    </span>
  );
}
