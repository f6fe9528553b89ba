import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { parseColor } from '@/engine/pixels/color';
import type { Depth } from '@/io/formats/contents';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';
import { DEFAULT_SETTINGS, type ExportSettings, type ExportTarget } from './targets';

export const SCALES = [0.125, 0.25, 0.5, 0.75, 1, 2, 4, 8];

export interface ExportChoices {
  /** Empty until something has been exported. */
  readonly format: string;
  readonly scale: number;
  readonly background: 'keep' | 'color';
  readonly color: string;
  readonly depth: Depth;
  readonly quality: number;
  readonly loop: boolean;
  readonly dither: boolean;
}

export type ExportKind = 'picture' | 'film' | 'model';

/** The choices of the last export. Each kind of document has its own, since they go to different places. */
export const lastChoices = (preferences: PreferenceStore, kind: ExportKind): StoreApi<ExportChoices> =>
  rememberedStore<ExportChoices>(
    preferences,
    `export.${kind}`,
    {
      format: z.string(),
      scale: z.literal(SCALES),
      background: z.enum(['keep', 'color']),
      color: z.string().check(z.regex(/^#[\da-f]{6}$/i)),
      depth: z.literal([8, 16]),
      quality: z.number().check(z.gte(0.01), z.lte(1)),
      loop: z.boolean(),
      dither: z.boolean(),
    },
    { ...DEFAULT_SETTINGS, format: '', background: 'keep', color: '#ffffff' },
  );

/** Only what the format offers counts, so a choice that is out of sight changes nothing. */
export function settingsOf(
  target: ExportTarget,
  choices: ExportChoices,
): Omit<ExportSettings, 'frame' | 'range'> {
  const chosen = {
    ...choices,
    background: choices.background === 'color' ? parseColor(choices.color) : undefined,
  };
  const offered = Object.entries(chosen).filter(([name]) => target.choices.some((choice) => choice === name));
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(offered) };
}
