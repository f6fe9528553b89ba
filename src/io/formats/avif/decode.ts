import { checkPictureSize } from '@/engine/document/limits';
import { decodeInBrowser } from '../browser-decoder';
import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { damaged, flatReader } from '../decoder';

/** The boxes on the way to a picture's properties, and the bytes that each has ahead of its children. */
const PROPERTY_PATH = [
  ['meta', 4],
  ['iprp', 0],
  ['ipco', 0],
] as const;
/** The code points of sRGB, and those that say nothing. */
const PLAIN_PRIMARIES = [1, 2];
const PLAIN_TRANSFERS = [2, 13];

interface Box {
  readonly type: string;
  readonly content: ByteReader;
}

function readBoxes(reader: ByteReader): Box[] {
  const boxes: Box[] = [];
  while (reader.remaining >= 8) {
    const start = reader.offset;
    const shortLength = reader.uint32();
    const type = reader.text(4);
    const length = shortLength === 1 ? 2 ** 32 * reader.uint32() + reader.uint32() : shortLength;
    const bytes = reader.take(length === 0 ? reader.remaining : start + length - reader.offset);
    boxes.push({ type, content: new ByteReader(bytes, 0, false) });
  }
  return boxes;
}

const isPlainColor = (colors: ByteReader): boolean =>
  colors.text(4) === 'nclx' &&
  PLAIN_PRIMARIES.includes(colors.uint16()) &&
  PLAIN_TRANSFERS.includes(colors.uint16());

/** Refuses a file that is too large or incomplete. */
export function inspectAvif(bytes: Bytes): { isAnimated: boolean; isSrgb: boolean } {
  let boxes = readBoxes(new ByteReader(bytes, 0, false));
  const isAnimated = boxes.some(({ type }) => type === 'moov');
  for (const [name, lead] of PROPERTY_PATH) {
    const content = boxes.find(({ type }) => type === name)?.content;
    content?.skip(lead);
    boxes = content ? readBoxes(content) : [];
  }
  const extents = boxes.filter(({ type }) => type === 'ispe');
  if (extents.length === 0) throw damaged('it does not give its size');
  for (const { content } of extents) {
    content.skip(4);
    checkPictureSize({ width: content.uint32(), height: content.uint32() });
  }
  return { isAnimated, isSrgb: boxes.every(({ type, content }) => type !== 'colr' || isPlainColor(content)) };
}

export const readAvif = flatReader(async (bytes) => {
  const { isAnimated, isSrgb } = inspectAvif(bytes);
  const block = await decodeInBrowser(new Blob([bytes], { type: 'image/avif' }), {
    mayBeTurned: true,
    convertsColors: !isSrgb,
    refusal: 'It is an AVIF picture that is damaged, or that this browser cannot decode.',
  });
  return { block, notes: isAnimated ? ['Only the first frame of the animation was opened.'] : [] };
});
