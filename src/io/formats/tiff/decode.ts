import { Block } from '@/engine/pixels/block';
import { clamp, rectOf } from '@/engine/pixels/geometry';
import { channelCount, FULL_SCALE, type PixelFormat, RGBA8 } from '@/engine/pixels/pixel-format';
import { type Bytes, textAt } from '../bytes';
import { toSrgb } from '../color/icc';
import { damaged, flatReader } from '../decoder';
import type { Report } from '../report';
import { oriented } from '../upright';
import { Directory, Tag } from './directory';
import { Compression, type Layout, listSegments, Photometric, readLayout, type Segment } from './layout';
import { decompress, rowBytesOf, rowReader } from './unpack';

const FAX: readonly number[] = [Compression.faxRows, Compression.fax3, Compression.fax4];
const IS_PREVIEW = 1;

const isPreview = (tags: Directory): boolean => (tags.number(Tag.subfileType, 0) & IS_PREVIEW) !== 0;

/** Raw photos are TIFF too, and what a plain reader finds in them is a thumbnail. */
const isRawPhoto = (tags: Directory): boolean =>
  tags.has(Tag.dngVersion) ||
  textAt(tags.file, 8, 3) === 'CR\x02' ||
  (isPreview(tags) && tags.has(Tag.subDirectories));

/** UTIF has the code tables of fax. It unpacks the whole picture at once. */
async function decodeFax(file: Bytes): Promise<Bytes> {
  const { default: utif } = await import('utif2');
  const { buffer } = file.slice();
  try {
    const first = utif.decode(buffer)[0]!;
    utif.decodeImage(buffer, first);
    return first.data;
  } catch {
    throw damaged('its pixels cannot be decompressed');
  }
}

/** Gray and palette pictures take the room of RGBA from the start, with their one sample as red. */
function formatOf({ photometric, bits }: Layout): PixelFormat {
  const model = photometric === Photometric.cmyk ? 'cmyk' : photometric === Photometric.lab ? 'lab' : 'rgb';
  return { ...RGBA8, model, sample: bits > 8 ? 'u16' : 'u8' };
}

function placeSegment(block: Block, segment: Segment, bytes: Bytes, layout: Layout, tags: Directory): void {
  const { data } = block;
  const step = channelCount(block.format);
  const full = FULL_SCALE[block.format.sample];
  const gain = layout.isFloat ? full : full / (2 ** layout.bits - 1);
  const readRow = rowReader(segment, layout, tags);
  const rowBytes = rowBytesOf(segment, layout);
  const width = Math.min(segment.width, block.width - segment.x);
  for (let y = 0; y < segment.height; y++) {
    const values = readRow(bytes.subarray(y * rowBytes, (y + 1) * rowBytes));
    for (let offset = 0; offset < segment.samples; offset++) {
      const sample = segment.firstSample + offset;
      if (sample >= layout.colors && sample !== layout.alphaSample) continue;
      let to =
        ((segment.y + y) * block.width + segment.x) * step + (sample < layout.colors ? sample : step - 1);
      for (let x = 0; x < width; x++, to += step)
        data[to] = Math.round(clamp(values[x * segment.samples + offset]! * gain, 0, full));
    }
  }
}

/** Gives the stored samples their meaning, in place. */
function interpret(block: Block, { photometric, alpha, colors, bits }: Layout, tags: Directory): void {
  const { data, format } = block;
  const step = channelCount(format);
  const full = FULL_SCALE[format.sample];
  const entries = 2 ** bits;
  const map = photometric === Photometric.palette ? tags.numbers(Tag.colorMap) : undefined;
  if (map && map.length < 3 * entries) throw damaged('its palette is missing');
  // Some writers fill the 16-bit palette with 8-bit values.
  const mapScale = map?.every((value) => value < 256) ? 255 : 65_535;
  for (let at = 0; at < data.length; at += step) {
    const opacity = alpha === 'none' ? (data[at + step - 1] = full) : data[at + step - 1]!;
    if (alpha === 'premultiplied' && opacity > 0)
      for (let color = 0; color < colors; color++)
        data[at + color] = Math.min(full, Math.round((data[at + color]! * full) / opacity));
    if (map) {
      const index = Math.round((data[at]! * (entries - 1)) / full);
      for (let color = 0; color < 3; color++)
        data[at + color] = Math.round((map[color * entries + index]! * full) / mapScale);
    } else if (colors === 1) {
      data[at] =
        data[at + 1] =
        data[at + 2] =
          photometric === Photometric.whiteIsZero ? full - data[at]! : data[at]!;
    } else if (photometric === Photometric.lab) {
      // The two color axes are signed.
      for (const axis of [1, 2]) data[at + axis]! ^= (full + 1) / 2;
    }
  }
}

async function readPixels(tags: Directory, layout: Layout, report: Report): Promise<Block> {
  const stored = listSegments(tags, layout);
  const isFax = FAX.includes(layout.compression);
  const segments = isFax ? [{ ...stored[0]!, ...rectOf(layout) }] : stored;
  let block: Block | undefined;
  for (const [index, segment] of segments.entries()) {
    const bytes = await (isFax ? decodeFax(tags.file) : decompress(segment, layout, tags));
    block ??= new Block(layout.width, layout.height, { format: formatOf(layout) });
    placeSegment(block, segment, bytes, layout, tags);
    report((index + 1) / segments.length);
  }
  interpret(block!, layout, tags);
  return block!;
}

export const readTiff = flatReader(async (bytes, report) => {
  const tags = new Directory(bytes);
  if (isRawPhoto(tags))
    throw new Error('It is a raw photo, which Ithaca does not read. Export it as TIFF or JPEG.');
  const layout = readLayout(tags);
  const stored = await readPixels(tags, layout, report);
  const { block, notes } =
    stored.format.model === 'lab'
      ? { block: stored.to({ ...stored.format, model: 'rgb' }), notes: [] }
      : await toSrgb(stored, tags.bytes(Tag.profile));
  const next = tags.next();
  const losses = [
    next && !isPreview(next) && 'Only the first page was opened.',
    tags.has(Tag.photoshopLayers) &&
      'The file has Photoshop layers, and only its merged picture was opened. Save it as PSD to keep them.',
    layout.samples > layout.colors + Number(layout.alpha !== 'none') &&
      'Extra channels, such as saved selections, were left out.',
  ];
  return {
    block: oriented(block, tags.number(Tag.orientation, 1)),
    notes: [...notes, ...losses.filter((loss) => typeof loss === 'string')],
  };
});
