import { TriangleAlert } from 'lucide-react';
import type { CSSProperties } from 'react';
import { type StoreApi, useStore } from 'zustand';
import { toHex } from '@/engine/pixels/color';
import { isInGamut } from '@/engine/pixels/color-models';
import { lerp } from '@/engine/pixels/geometry';
import { Select } from '@/ui/fields';
import { Icon } from '@/ui/Icon';
import { Slider } from '@/ui/Slider';
import type { Workspace } from '../workspace';
import { MIX_COLOR } from './color-commands';
import { ColorField } from './ColorField';
import { paintable } from './mixer';
import { MODEL_IDS, type ModelId, SLIDER_MODELS, type SliderModel } from './slider-models';

const MODEL_CHOICES = MODEL_IDS.map((value) => ({ value, label: SLIDER_MODELS[value].label }));
const TRACK_STEPS = 12;

/** The colors that moving one channel from end to end would give. */
function trackOf({ channels, toRgb }: SliderModel, values: readonly number[], index: number): string {
  const { min, max } = channels[index]!;
  const stops = Array.from({ length: TRACK_STEPS + 1 }, (_, step) =>
    toHex(paintable(toRgb(values.with(index, lerp(min, max, step / TRACK_STEPS))))),
  );
  return `linear-gradient(to right, ${stops.join()})`;
}

interface SlidersTabProps {
  workspace: Pick<Workspace, 'colors' | 'mixer' | 'toolkit'>;
  settings: StoreApi<{ model: ModelId }>;
}

export function SlidersTab({ workspace: { colors, mixer, toolkit }, settings }: SlidersTabProps) {
  const { primary } = useStore(colors);
  const id = useStore(settings).model;
  const model = SLIDER_MODELS[id];
  const values = mixer.mixOf(primary)[id];
  return (
    <div className="sliders-tab">
      <div className="row">
        <Select
          aria-label="Color model"
          value={id}
          choices={MODEL_CHOICES}
          onChange={(model) => settings.setState({ model })}
        />
        <span className="grow" />
        <ColorField label="Color code" color={primary} />
      </div>
      {model.channels.map((channel, index) => (
        <div
          key={channel.label}
          className="channel"
          style={{ '--track': trackOf(model, values, index) } as CSSProperties}
        >
          <Slider
            {...channel}
            value={values[index]!}
            onChange={(value) =>
              toolkit.commands.run(MIX_COLOR, { model: id, values: values.with(index, value) })
            }
          />
        </div>
      ))}
      {!isInGamut(model.toRgb(values)) && (
        <p className="row warning" role="status">
          <Icon source={TriangleAlert} size={14} /> Outside sRGB, so the paint is clipped
        </p>
      )}
    </div>
  );
}
