import type { Stop } from './stops';

const evenly = (...colors: string[]): Stop[] =>
  colors.map((color, index) => ({ offset: index / (colors.length - 1), color, opacity: 1 }));

const fading = (color: string, from: number, to: number): Stop[] => [
  { offset: 0, color, opacity: from },
  { offset: 1, color, opacity: to },
];

export const GRADIENT_PRESETS = {
  colors: { label: 'First to second color', stops: evenly('primary', 'secondary') },
  fade: { label: 'Color to transparent', stops: fading('primary', 1, 0) },
  vignette: { label: 'Transparent to color', stops: fading('primary', 0, 1) },
  gray: { label: 'Black to white', stops: evenly('#000000', '#FFFFFF') },
  sky: { label: 'Clear sky', stops: evenly('#2F6FD0', '#8EC5F2', '#F2F8FC') },
  sunset: { label: 'Sunset', stops: evenly('#2B2660', '#A8447E', '#F2784B', '#FCD77F') },
  sea: { label: 'Deep sea', stops: evenly('#9BE8D8', '#1F93AE', '#0B2545') },
  meadow: { label: 'Meadow', stops: evenly('#EEF2A9', '#7DBB5B', '#1F5A3C') },
  copper: { label: 'Copper', stops: evenly('#5E2C17', '#F3BE96', '#A5562E', '#F9DCC2', '#5E2C17') },
  spectrum: {
    label: 'Spectrum',
    stops: evenly('#FF0000', '#FFFF00', '#00FF00', '#00FFFF', '#0000FF', '#FF00FF', '#FF0000'),
  },
} satisfies Record<string, { label: string; stops: Stop[] }>;

export const PRESET_NAMES = Object.keys(GRADIENT_PRESETS) as (keyof typeof GRADIENT_PRESETS)[];
