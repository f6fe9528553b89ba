import { checkPictureSize } from '@/engine/document/limits';
import { type Bytes, concatenate, textAt, viewOf } from '../bytes';
import { cutOff, damaged } from '../decoder';
import { Directory, Tag } from '../tiff/directory';

interface Segment {
  readonly marker: number;
  readonly data: Bytes;
}

export interface JpegFacts {
  readonly profile?: Bytes;
  /** As EXIF counts: 1 is upright. */
  readonly orientation: number;
  readonly isCmyk: boolean;
  /** What the file uses that few browsers decode. */
  readonly rareCoding?: string;
}

const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const APP1 = 0xe1;
const APP2 = 0xe2;
const EXIF_LABEL_BYTES = 6;
const PROFILE_LABEL = 'ICC_PROFILE\0';

/** The three exceptions are tables, which share the range of the frame headers. */
const isFrameHeader = (marker: number): boolean =>
  marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

const isProfilePart = ({ marker, data }: Segment): boolean =>
  marker === APP2 && textAt(data, 0, PROFILE_LABEL.length) === PROFILE_LABEL;

/** Stuffed zeros, padding and restart markers also follow a 0xFF, within the compressed pixels. */
const beginsSegment = (marker: number): boolean =>
  marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8);

/** Steps over each segment whole, since a thumbnail inside one has an end marker of its own. */
function* readSegments(bytes: Bytes): Generator<Segment, void> {
  const view = viewOf(bytes);
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === END_OF_IMAGE) return;
    if (!beginsSegment(marker)) continue;
    if (at + 4 > bytes.length) break;
    const end = at + 2 + view.getUint16(at + 2);
    if (end > bytes.length) break;
    yield { marker, data: bytes.subarray(at + 4, end) };
    at = end - 1;
  }
  throw cutOff();
}

function describeRareCoding({ marker, data: [precision] }: Segment): string | undefined {
  if (precision !== 8) return `${precision}-bit samples`;
  if (marker > 0xc8) return 'arithmetic coding';
  return marker > 0xc2 ? 'lossless or hierarchical coding' : undefined;
}

/** Damaged metadata is no reason to refuse a file. */
function readOrientation(exif: Bytes): number {
  try {
    return new Directory(exif.subarray(EXIF_LABEL_BYTES)).number(Tag.orientation, 1);
  } catch {
    return 1;
  }
}

/** Refuses a file that is too large or incomplete. A browser would fill the missing part in and say nothing. */
export function inspectJpeg(bytes: Bytes): JpegFacts {
  let frame: Segment | undefined;
  let hasPixels = false;
  let orientation: number | undefined;
  const profileParts: Bytes[] = [];
  for (const segment of readSegments(bytes)) {
    const { marker, data } = segment;
    if (isFrameHeader(marker) && data.length >= 5) {
      frame = segment;
      checkPictureSize({ width: viewOf(data).getUint16(3), height: viewOf(data).getUint16(1) });
    }
    hasPixels ||= marker === START_OF_SCAN;
    if (marker === APP1 && textAt(data, 0, 4) === 'Exif') orientation ??= readOrientation(data);
    if (isProfilePart(segment)) profileParts.push(data.subarray(PROFILE_LABEL.length + 2));
  }
  if (!frame || !hasPixels) throw damaged('it holds no picture');
  return {
    profile: profileParts.length > 0 ? concatenate(profileParts) : undefined,
    orientation: orientation ?? 1,
    isCmyk: frame.data[5] === 4,
    rareCoding: describeRareCoding(frame),
  };
}

/** A copy whose profile no decoder will find. WebKit applies one even when it is told not to. */
export function withoutProfile(bytes: Bytes): Bytes {
  const copy = bytes.slice();
  for (const segment of readSegments(copy)) if (isProfilePart(segment)) segment.data.fill(0);
  return copy;
}
