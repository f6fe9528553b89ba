import { Cursor } from './cursor';
import type { Note, PaletteContent, Swatch } from './palette';
import { hexOfCmyk, hexOfGray, hexOfLab, hexOfRgb } from './swatch-colors';

const COLOR_BLOCK = 0x0001;
const GROUP_START = 0xc001;

function readColor(block: Cursor, note: Note): string | undefined {
  const model = block.tag().trim();
  const next = (): number => block.float32();
  switch (model.toUpperCase()) {
    case 'RGB':
      return hexOfRgb({ r: next(), g: next(), b: next() });
    case 'CMYK':
      return hexOfCmyk([next(), next(), next(), next()], note);
    case 'GRAY':
      return hexOfGray(next());
    case 'LAB': {
      // Adobe's programs write the lightness as a fraction, and some others in percent.
      const lightness = next();
      return hexOfLab(lightness > 1.001 ? lightness / 100 : lightness, next(), next(), note);
    }
  }
  note(`Colors in the unknown model "${model}" were left out.`);
  return undefined;
}

/** Adobe Swatch Exchange: a list of blocks, each a color or the start or end of a group. */
export function readAse(bytes: Uint8Array, note: Note): PaletteContent {
  const file = new Cursor(bytes.subarray(4));
  const [major, minor] = [file.uint16(), file.uint16()];
  if (major !== 1) throw new Error(`It is of version ${major}.${minor}, and Ithaca reads version 1.`);
  const swatches: Swatch[] = [];
  let groups = 0;
  // Some programs leave the groups' blocks out of the count.
  for (let count = file.uint32(); count > 0 || file.remaining >= 6; count--) {
    const type = file.uint16();
    const block = new Cursor(file.take(file.uint32()));
    if (type === GROUP_START) groups++;
    if (type !== COLOR_BLOCK) continue;
    const name = block.utf16(block.uint16());
    const color = readColor(block, note);
    if (color) swatches.push({ color, name });
  }
  if (groups > 1) note(`Its ${groups} groups became one palette.`);
  return { swatches };
}
