import type { LayerChanges } from '@/engine/document/layer-edits';
import { findLayer } from '@/engine/document/layers';
import { PercentSlider } from '@/ui/Slider';
import { BlendPicker } from '../../painter/blend/BlendPicker';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { SET_LAYER } from './layer-commands';
import { withChanges } from './properties-feature';

const PASS_THROUGH = [{ value: 'pass-through', label: 'Pass Through' }] as const;

/** The blend mode and opacity of the selected layers. Both show on the canvas before they are chosen. */
export function LayerLook({ workspace: { session, toolkit, layerView } }: { workspace: Workspace }) {
  const active = useSession(session, ({ document, layerId }) => findLayer(document.layers, layerId).layer);

  /** Pass Through leaves out the selected layers that are not groups. */
  const idsFor = ({ blend }: LayerChanges): string[] =>
    layerView.selectedIds.filter(
      (id) => blend !== 'pass-through' || findLayer(session.document.layers, id).layer.kind === 'group',
    );
  const set = (changes: LayerChanges): void =>
    toolkit.commands.run(SET_LAYER, { ids: idsFor(changes), ...changes });
  function preview(changes: LayerChanges | undefined): void {
    const { document } = session.settle();
    if (changes) session.preview(withChanges(document, idsFor(changes), changes));
  }

  return (
    <div className="layer-properties">
      <BlendPicker
        label="Blend mode"
        value={active.blend}
        leading={active.kind === 'group' ? PASS_THROUGH : undefined}
        onPreview={(blend) => preview(blend && { blend })}
        onChange={(blend) => set({ blend })}
      />
      <PercentSlider
        label="Opacity"
        value={active.opacity}
        onPreview={(opacity) => preview(opacity === undefined ? undefined : { opacity })}
        onChange={(opacity) => set({ opacity })}
      />
    </div>
  );
}
