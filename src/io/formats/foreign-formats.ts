/* eslint-disable no-control-regex -- Signatures are bytes. */
import { textAt } from './bytes';
import { HEAD_BYTES, READ_FORMATS } from './registry';

const AS_LAYERS = 'PSD to keep its layers, or as PNG';

/** Formats that are only recognized, so that a refusal can name them and say what to do. */
const FOREIGN_FORMATS: readonly [signature: RegExp, name: string, exportAs: string][] = [
  [/^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, 'a HEIC photo', 'JPEG or PNG'],
  [/^gimp xcf/, 'a GIMP file (XCF)', `OpenRaster or ${AS_LAYERS}`],
  [/^CSFCHUNK/, 'a Clip Studio Paint file', AS_LAYERS],
  [/^SAI-CANVAS/, 'a PaintTool SAI file', AS_LAYERS],
  [/^mdipack/, 'a FireAlpaca or MediBang file', AS_LAYERS],
  [/^\0\xffKA/, 'an Affinity file', AS_LAYERS],
  [/^PDN3/, 'a Paint.NET file', 'PNG'],
  [/^(\xff\x0a|\0\0\0\x0cJXL )/, 'a JPEG XL picture', 'PNG or JPEG'],
  [/^(\0\0\0\x0cjP {2}|\xff\x4f\xff\x51)/, 'a JPEG 2000 picture', 'PNG or TIFF'],
  [/^v\/1\x01/, 'an OpenEXR picture', 'a 16-bit PNG'],
  [/^DDS /, 'a DDS texture', 'PNG or TGA'],
  [/^(II\+\0|MM\0\+)/, 'a BigTIFF picture', 'plain TIFF or PNG'],
  [/^(%PDF-|%!PS|\xc5\xd0\xd3\xc6)/, 'a PDF, PostScript or Illustrator file', 'PNG or SVG'],
  [/^RIFF.{4}AVI /s, 'an AVI video', 'MP4 or WebM'],
];

/** Why a file that no reader knows is refused. */
export function describeUnreadable(head: Uint8Array): string {
  const text = textAt(head, 0, HEAD_BYTES);
  const foreign = FOREIGN_FORMATS.find(([signature]) => signature.test(text));
  if (foreign) return `It is ${foreign[1]}, which Ithaca does not read. Export it as ${foreign[2]}.`;
  const labels = new Intl.ListFormat('en-US').format(Object.values(READ_FORMATS).map(({ label }) => label));
  return text.startsWith('PK')
    ? 'It is a zip archive. Unpack it, and open the files inside.'
    : `It is not in a known picture format. Ithaca opens ${labels} files.`;
}
