import type { Palette } from '@/io/formats/palettes/palette';

const NEUTRALS = {
  Ink: '#16161D',
  Charcoal: '#2E3039',
  Slate: '#4C505C',
  Pewter: '#717683',
  Ash: '#9A9EA8',
  Silver: '#C3C5CB',
  Mist: '#E4E4E6',
  Linen: '#EFE5D2',
  Paper: '#FAF6EC',
  White: '#FFFFFF',
};

const SHADES = ['Pale ', 'Light ', '', 'Deep '];

/** Each ramp leans toward yellow in the light and toward blue in the shade, as lit things do. */
const RAMPS = {
  Red: ['#FBC9BC', '#F2836F', '#D93A3A', '#86202F'],
  Orange: ['#FDDDB5', '#F9AE63', '#E8712F', '#9C3F1E'],
  Yellow: ['#FDF3BF', '#FAE07A', '#F2BE2E', '#A9761B'],
  Green: ['#DDEEC0', '#A3D07E', '#54A04E', '#245E3C'],
  Teal: ['#C8F0E1', '#77D1BE', '#249C98', '#135562'],
  Blue: ['#CDE7FA', '#7FB8EE', '#3878D1', '#213D82'],
  Violet: ['#E2D8F8', '#B09CE8', '#7657C4', '#402C78'],
  Pink: ['#FCD9E2', '#F39BBD', '#D4528F', '#822759'],
  Clay: ['#FBE3D0', '#EDBB98', '#C98A62', '#96573E'],
  Umber: ['#D9C4A5', '#A8855F', '#70492F', '#3D261E'],
};

export const DEFAULT_PALETTE: Palette = {
  name: 'Ithaca',
  columns: 10,
  swatches: [
    ...Object.entries(NEUTRALS).map(([name, color]) => ({ color, name })),
    ...SHADES.flatMap((shade, row) =>
      Object.entries(RAMPS).map(([hue, ramp]) => ({ color: ramp[row]!, name: shade + hue })),
    ),
  ],
};
