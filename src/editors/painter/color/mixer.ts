import type { StoreApi } from 'zustand';
import { checkRange } from '@/engine/document/limits';
import type { Color } from '@/engine/pixels/color';
import type { Rgb } from '@/engine/pixels/color-models';
import { clamp } from '@/engine/pixels/geometry';
import type { Colors } from './colors';
import { MODEL_IDS, type ModelId, SLIDER_MODELS } from './slider-models';

/** Where the sliders of every model stand. */
type Mix = Readonly<Record<ModelId, readonly number[]>>;

/** The nearest color that a hexadecimal code can name. */
export function paintable({ r, g, b }: Rgb): Color {
  const level = (value: number): number => Math.round(clamp(value, 0, 1) * 255) / 255;
  return { r: level(r), g: level(g), b: level(b), a: 1 };
}

function mixFor(color: Rgb, earlier?: Mix): Mix {
  const valuesIn = (id: ModelId): number[] =>
    SLIDER_MODELS[id].fromRgb(color).map((value, index) => {
      const { min, max } = SLIDER_MODELS[id].channels[index]!;
      return clamp(value ?? earlier?.[id][index] ?? 0, min, max);
    });
  return Object.fromEntries(MODEL_IDS.map((id) => [id, valuesIn(id)])) as Record<ModelId, number[]>;
}

/**
 * Remembers how each color was mixed, which its red, green and blue do not tell: a gray's hue, or the
 * inks that made a black. The wheel and the sliders share it.
 */
export class Mixer {
  private readonly mixes = new WeakMap<Color, Mix>();

  constructor(private readonly colors: StoreApi<Colors>) {
    colors.subscribe(({ primary }, previous) => {
      if (!this.mixes.has(primary)) this.mixes.set(primary, mixFor(primary, this.mixOf(previous.primary)));
    });
  }

  mixOf(color: Color): Mix {
    return this.mixes.get(color) ?? mixFor(color);
  }

  /** Sets the primary color. Throws if the values do not fit the model. */
  mix(id: ModelId, values: readonly number[]): void {
    const { label, channels, toRgb } = SLIDER_MODELS[id];
    if (values.length !== channels.length)
      throw new Error(`${label} takes ${channels.length} values, not ${values.length}.`);
    channels.forEach(({ label, min, max, unit }, index) => checkRange(label, values[index]!, min, max, unit));

    const primary = paintable(toRgb(values));
    const mix = { ...mixFor(primary, this.mixOf(this.colors.getState().primary)), [id]: values };
    if (id === 'hsv' || id === 'hsl') {
      for (const sibling of ['hsv', 'hsl'] as const) mix[sibling] = mix[sibling].with(0, values[0]!);
    }
    this.mixes.set(primary, mix);
    this.colors.setState({ primary });
  }
}
