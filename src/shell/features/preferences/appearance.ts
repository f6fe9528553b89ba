import { useLayoutEffect } from 'react';
import * as z from 'zod/mini';
import { type StoreApi, useStore } from 'zustand';
import { type PreferenceStore, rememberedStore } from '../../preferences';

export const THEMES = [
  { value: 'dark', label: 'Dark' },
  { value: 'light', label: 'Light' },
  { value: 'system', label: 'Same as System' },
] as const;

export const themeSchema = z.enum(THEMES.map((theme) => theme.value));

export interface Appearance {
  readonly theme: z.infer<typeof themeSchema>;
}

export const createAppearance = (preferences: PreferenceStore): StoreApi<Appearance> =>
  rememberedStore<Appearance>(preferences, 'appearance', { theme: themeSchema }, { theme: 'dark' });

/** Keeps `data-theme` on the root element at 'dark' or 'light'. */
export function useTheme(appearance: StoreApi<Appearance>): void {
  const { theme } = useStore(appearance);
  useLayoutEffect(() => {
    const systemIsLight = matchMedia('(prefers-color-scheme: light)');
    const apply = (): void => {
      document.documentElement.dataset.theme =
        theme !== 'system' ? theme : systemIsLight.matches ? 'light' : 'dark';
    };
    apply();
    systemIsLight.addEventListener('change', apply);
    return () => systemIsLight.removeEventListener('change', apply);
  }, [theme]);
}
