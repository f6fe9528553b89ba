import * as layout from '../kernels/layout';

const { SHARE_ALL: ALL, SHARE_INSIDE_OTHER: INSIDE, SHARE_NONE: NONE, SHARE_OUTSIDE_OTHER: OUTSIDE } = layout;

const porterDuff = (sourceShare: number, backdropShare: number): number =>
  layout.PORTER_DUFF | sourceShare | (backdropShare << 2);

const BLENDS = {
  normal: layout.BLEND_NORMAL,
  darken: layout.BLEND_DARKEN,
  multiply: layout.BLEND_MULTIPLY,
  'color-burn': layout.BLEND_COLOR_BURN,
  lighten: layout.BLEND_LIGHTEN,
  screen: layout.BLEND_SCREEN,
  'color-dodge': layout.BLEND_COLOR_DODGE,
  overlay: layout.BLEND_OVERLAY,
  'soft-light': layout.BLEND_SOFT_LIGHT,
  'hard-light': layout.BLEND_HARD_LIGHT,
  difference: layout.BLEND_DIFFERENCE,
  exclusion: layout.BLEND_EXCLUSION,
  hue: layout.BLEND_HUE,
  saturation: layout.BLEND_SATURATION,
  color: layout.BLEND_COLOR,
  luminosity: layout.BLEND_LUMINOSITY,
};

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

export type BlendMode = keyof typeof BLENDS;

/** The modes that a layer can have, in the order of a menu. */
export const BLEND_MODES = Object.keys(BLENDS) as readonly BlendMode[];
