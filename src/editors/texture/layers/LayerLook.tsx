import type { LayerChanges } from '@/engine/document/layer-edits';
import { findLayer, type Layer } from '@/engine/document/layers';
import type { SessionState } from '@/engine/document/session';
import { PercentSlider } from '@/ui/Slider';
import { BlendPicker } from '../../painter/blend/BlendPicker';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { SET_LAYER } from './layer-commands';
import { withChanges } from './properties-feature';

const PASS_THROUGH = [{ value: 'pass-through', label: 'Pass Through' }] as const;

const activeLayer = ({ document, layerId }: SessionState): Layer => findLayer(document.layers, layerId).layer;

/** The blend mode and opacity of the selected layers. Both show on the canvas before they are chosen. */
export function LayerLook({ workspace: { session, toolkit, layerView } }: { workspace: Workspace }) {
  const kind = useSession(session, (state) => activeLayer(state).kind);
  const activeBlend = useSession(session, (state) => activeLayer(state).blend);
  const activeOpacity = useSession(session, (state) => activeLayer(state).opacity);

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
        value={activeBlend}
        leading={kind === 'group' ? PASS_THROUGH : undefined}
        onPreview={(blend) => preview(blend && { blend })}
        onChange={(blend) => set({ blend })}
      />
      <PercentSlider
        label="Opacity"
        value={activeOpacity}
        onPreview={(opacity) => preview(opacity === undefined ? undefined : { opacity })}
        onChange={(opacity) => set({ opacity })}
      />
    </div>
  );
}
