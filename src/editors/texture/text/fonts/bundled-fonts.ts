/** One style of a family, as its Fontsource package names the files. */
export interface Face {
  readonly family: string;
  readonly style: string;
}

export const DEFAULT_FONT = 'Fira Sans';

export const BUNDLED_FONTS: ReadonlyMap<string, Face> = new Map([
  [DEFAULT_FONT, { family: 'fira-sans', style: '400-normal' }],
  ['Fira Sans Bold', { family: 'fira-sans', style: '700-normal' }],
  ['Lora', { family: 'lora', style: '400-normal' }],
  ['Lora Bold', { family: 'lora', style: '700-normal' }],
  ['Lora Italic', { family: 'lora', style: '400-italic' }],
  ['Patrick Hand', { family: 'patrick-hand', style: '400-normal' }],
  ['Fira Mono', { family: 'fira-mono', style: '400-normal' }],
]);
