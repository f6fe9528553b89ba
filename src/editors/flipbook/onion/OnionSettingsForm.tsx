import { useStore } from 'zustand';
import { paintLayers } from '@/engine/document/layers';
import type { Session } from '@/engine/document/session';
import { useShell } from '@/shell/shell-context';
import { Checkbox, Input } from '@/ui/fields';
import { PercentSlider, Slider } from '@/ui/Slider';
import { useSession } from '../../painter/use-session';
import { SET_ONION } from './onion-commands';
import { MOST_SKINS, type OnionSettings, type OnionSkins } from './onion-skins';

export function OnionSettingsForm({ onion, session }: { onion: OnionSkins; session: Session }) {
  const { commands } = useShell();
  const settings = useStore(onion.settings);
  const { layerIds } = useStore(onion.choices);
  const layers = paintLayers(useSession(session, (state) => state.document.layers)).filter(
    ({ track }) => track.kind === 'animated',
  );
  const chosen = layerIds.filter((id) => layers.some((layer) => layer.id === id));
  const set = (changes: Partial<OnionSettings> & { layers?: string[] }): void =>
    commands.run(SET_ONION, changes);

  return (
    <div className="column">
      {(
        [
          ['before', 'tintBefore'],
          ['after', 'tintAfter'],
        ] as const
      ).map(([side, tint]) => (
        <div key={side} className="row onion-side">
          <Slider
            label={`Drawings ${side}`}
            min={0}
            max={MOST_SKINS}
            value={settings[side]}
            onChange={(count) => set({ [side]: Math.round(count) })}
          />
          <Input
            type="color"
            aria-label={`Tint of the drawings ${side}`}
            value={settings[tint]}
            onChange={(hex) => set({ [tint]: hex, tinted: true })}
          />
        </div>
      ))}
      <PercentSlider
        label="Opacity"
        min={0.05}
        value={settings.opacity}
        onChange={(opacity) => set({ opacity })}
      />
      <Checkbox label="Tint the drawings" checked={settings.tinted} onChange={(tinted) => set({ tinted })} />
      <Checkbox
        label="Wrap around, for a loop"
        checked={settings.wraps}
        onChange={(wraps) => set({ wraps })}
      />
      <p className="muted">
        {chosen.length > 0 ? 'Shown for these layers:' : 'Shown for the active layer, or for these:'}
      </p>
      <div className="column onion-layers">
        {layers.reverse().map(({ id, name }) => (
          <Checkbox
            key={id}
            label={name}
            checked={chosen.includes(id)}
            onChange={(isOn) =>
              set({ layers: isOn ? [...chosen, id] : chosen.filter((other) => other !== id) })
            }
          />
        ))}
      </div>
    </div>
  );
}
