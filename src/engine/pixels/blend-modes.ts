import * as layout from '../kernels/layout';

/** The modes of layers and brushes, in the order of a menu. Files and scripts hold these ids, so they never change. */
export const BLEND_GROUPS = [
  { label: 'Normal', modes: ['normal', 'dissolve', 'bayer-dither', 'behind'] },
  { label: 'Darken', modes: ['darken', 'multiply', 'color-burn', 'linear-burn', 'darker-color'] },
  { label: 'Lighten', modes: ['lighten', 'screen', 'color-dodge', 'linear-dodge', 'lighter-color'] },
  {
    label: 'Contrast',
    modes: ['overlay', 'soft-light', 'hard-light', 'vivid-light', 'linear-light', 'pin-light', 'hard-mix'],
  },
  { label: 'Compare', modes: ['difference', 'exclusion', 'subtract', 'divide', 'negation', 'phoenix'] },
  { label: 'Mix', modes: ['average', 'reflect', 'glow'] },
  { label: 'Component', modes: ['hue', 'saturation', 'color', 'luminosity'] },
  { label: 'Normal Map', modes: ['partial-derivative', 'whiteout', 'angle-corrected'] },
] as const;

export type BlendMode = (typeof BLEND_GROUPS)[number]['modes'][number];

export const BLEND_MODES: readonly BlendMode[] = BLEND_GROUPS.flatMap(({ modes }) => modes);

const { SHARE_ALL: ALL, SHARE_INSIDE_OTHER: INSIDE, SHARE_NONE: NONE, SHARE_OUTSIDE_OTHER: OUTSIDE } = layout;

const porterDuff = (sourceShare: number, backdropShare: number): number =>
  layout.PORTER_DUFF | sourceShare | (backdropShare << 2);

const BLENDS = {
  normal: layout.BLEND_NORMAL,
  dissolve: layout.BLEND_DISSOLVE,
  'bayer-dither': layout.BLEND_BAYER_DITHER,
  behind: porterDuff(OUTSIDE, ALL),
  darken: layout.BLEND_DARKEN,
  multiply: layout.BLEND_MULTIPLY,
  'color-burn': layout.BLEND_COLOR_BURN,
  'linear-burn': layout.BLEND_LINEAR_BURN,
  'darker-color': layout.BLEND_DARKER_COLOR,
  lighten: layout.BLEND_LIGHTEN,
  screen: layout.BLEND_SCREEN,
  'color-dodge': layout.BLEND_COLOR_DODGE,
  'linear-dodge': layout.BLEND_LINEAR_DODGE,
  'lighter-color': layout.BLEND_LIGHTER_COLOR,
  overlay: layout.BLEND_OVERLAY,
  'soft-light': layout.BLEND_SOFT_LIGHT,
  'hard-light': layout.BLEND_HARD_LIGHT,
  'vivid-light': layout.BLEND_VIVID_LIGHT,
  'linear-light': layout.BLEND_LINEAR_LIGHT,
  'pin-light': layout.BLEND_PIN_LIGHT,
  'hard-mix': layout.BLEND_HARD_MIX,
  difference: layout.BLEND_DIFFERENCE,
  exclusion: layout.BLEND_EXCLUSION,
  subtract: layout.BLEND_SUBTRACT,
  divide: layout.BLEND_DIVIDE,
  negation: layout.BLEND_NEGATION,
  phoenix: layout.BLEND_PHOENIX,
  average: layout.BLEND_AVERAGE,
  reflect: layout.BLEND_REFLECT,
  glow: layout.BLEND_GLOW,
  hue: layout.BLEND_HUE,
  saturation: layout.BLEND_SATURATION,
  color: layout.BLEND_COLOR,
  luminosity: layout.BLEND_LUMINOSITY,
  'partial-derivative': layout.BLEND_PARTIAL_DERIVATIVE,
  whiteout: layout.BLEND_WHITEOUT,
  'angle-corrected': layout.BLEND_ANGLE_CORRECTED,
} satisfies Record<BlendMode, number>;

/** The kernels' number for each way of laying paint on a backdrop. */
export const PAINT_MODES = {
  ...BLENDS,
  erase: layout.BLEND_ERASE,
  clear: porterDuff(NONE, NONE),
  copy: porterDuff(ALL, NONE),
  destination: porterDuff(NONE, ALL),
  'source-over': layout.BLEND_NORMAL,
  'source-in': porterDuff(INSIDE, NONE),
  'source-out': porterDuff(OUTSIDE, NONE),
  'source-atop': porterDuff(INSIDE, OUTSIDE),
  'destination-over': porterDuff(OUTSIDE, ALL),
  'destination-in': porterDuff(NONE, INSIDE),
  'destination-out': layout.BLEND_ERASE,
  'destination-atop': porterDuff(OUTSIDE, INSIDE),
  xor: porterDuff(OUTSIDE, OUTSIDE),
  lighter: porterDuff(ALL, ALL),
};

export type PaintMode = keyof typeof PAINT_MODES;
