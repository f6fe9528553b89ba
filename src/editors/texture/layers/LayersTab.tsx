import { setLayerProperties } from '@/engine/document/layer-edits';
import { findLayer, listLayers, siblingsOf } from '@/engine/document/layers';
import { BLEND_MODES } from '@/engine/pixels/blend-modes';
import { CommandButton } from '@/shell/commands/CommandButton';
import { ContextMenuArea } from '@/shell/menus/ContextMenuArea';
import { Select } from '@/ui/fields';
import { PercentSlider } from '@/ui/Slider';
import { VirtualList } from '@/ui/VirtualList';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import {
  ADD_LAYER,
  DELETE_LAYER,
  DUPLICATE_LAYER,
  LAYER_MENU,
  LOWER_LAYER,
  RAISE_LAYER,
  SET_LAYER,
} from './layer-commands';
import { blendLabel, LayerRow, ROW_HEIGHT } from './LayerRow';
import './layers.css';

const BLEND_CHOICES = BLEND_MODES.map((value) => ({ value, label: blendLabel(value) }));

export function LayersTab({ workspace }: { workspace: Workspace }) {
  const { session, toolkit } = workspace;
  const layers = useSession(session, ({ document }) => document.layers);
  const activeId = useSession(session, (state) => state.layerId);
  const places = listLayers(layers).toReversed();
  const active = findLayer(layers, activeId);

  const previewOpacity = (opacity: number | undefined): void =>
    session.preview(
      opacity === undefined ? undefined : setLayerProperties(session.document, activeId, { opacity }),
    );

  return (
    <>
      <div className="layer-properties">
        <Select
          aria-label="Blend mode"
          value={active.layer.blend}
          choices={BLEND_CHOICES}
          onChange={(blend) => toolkit.commands.run(SET_LAYER, { blend })}
        />
        <PercentSlider
          label="Opacity"
          value={active.layer.opacity}
          onPreview={previewOpacity}
          onChange={(opacity) => toolkit.commands.run(SET_LAYER, { opacity })}
        />
      </div>
      <ContextMenuArea menuId={LAYER_MENU}>
        <VirtualList
          label="Layers"
          count={places.length}
          rowHeight={ROW_HEIGHT}
          currentIndex={places.indexOf(active)}
          keyOf={(index) => places[index]!.layer.id}
          renderRow={(index) => (
            <LayerRow
              workspace={workspace}
              place={places[index]!}
              siblingCount={siblingsOf(layers, places[index]!).length}
              isActive={places[index] === active}
            />
          )}
        />
      </ContextMenuArea>
      <div className="layer-actions">
        <CommandButton command={ADD_LAYER} />
        <CommandButton command={DUPLICATE_LAYER} />
        <CommandButton command={RAISE_LAYER} />
        <CommandButton command={LOWER_LAYER} />
        <span className="grow" />
        <CommandButton command={DELETE_LAYER} />
      </div>
    </>
  );
}
