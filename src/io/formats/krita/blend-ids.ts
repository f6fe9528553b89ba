import { type BlendNames, modesByName } from '../layered/losses';

export const KRITA_IDS: BlendNames = {
  normal: 'normal',
  dissolve: 'dissolve',
  behind: 'behind',
  darken: 'darken',
  multiply: 'multiply',
  'color-burn': 'burn',
  'linear-burn': 'linear_burn',
  'darker-color': 'darker color',
  lighten: 'lighten',
  screen: 'screen',
  'color-dodge': 'dodge',
  'linear-dodge': 'linear_dodge',
  'lighter-color': 'lighter color',
  overlay: 'overlay',
  'soft-light': 'soft_light_svg',
  'hard-light': 'hard_light',
  'vivid-light': 'vivid_light',
  'linear-light': 'linear light',
  'pin-light': 'pin_light',
  'hard-mix': 'hard_mix_photoshop',
  difference: 'diff',
  exclusion: 'exclusion',
  subtract: 'subtract',
  divide: 'divide',
  negation: 'negation',
  average: 'allanon',
  reflect: 'reflect',
  glow: 'glow',
  hue: 'hue',
  saturation: 'saturation',
  color: 'color',
  luminosity: 'luminize',
};

export const MODES_BY_KRITA_ID = modesByName(KRITA_IDS)
  .set('add', 'linear-dodge')
  .set('soft_light', 'soft-light');
