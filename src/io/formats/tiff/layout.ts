import { checkPictureSize } from '@/engine/document/limits';
import type { Rect, Size } from '@/engine/pixels/geometry';
import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { damaged } from '../decoder';
import { type Directory, Tag } from './directory';

export const Photometric = {
  whiteIsZero: 0,
  blackIsZero: 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  yCbCr: 6,
  lab: 8,
} as const;
export const Compression = {
  none: 1,
  faxRows: 2,
  fax3: 3,
  fax4: 4,
  lzw: 5,
  jpeg: 7,
  deflate: 8,
  packBits: 32773,
  oldDeflate: 32946,
} as const;

const COLOR_SAMPLES: Record<number, number> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3, 8: 3 };
const ExtraSample = { premultiplied: 1, straight: 2 } as const;
const SampleFormat = { unsigned: 1, float: 3, undefined: 4 } as const;
const MOST_SAMPLES = 64;

export interface Layout extends Size {
  readonly photometric: number;
  readonly compression: number;
  readonly bits: number;
  readonly isFloat: boolean;
  /** In each pixel of the file, colors first. */
  readonly samples: number;
  readonly colors: number;
  readonly alpha: 'none' | 'straight' | 'premultiplied';
  /** Which sample is alpha. */
  readonly alphaSample: number;
}

/** A strip or a tile. Tiles reach past the picture's edges. */
export interface Segment extends Rect {
  readonly data: Bytes;
  readonly firstSample: number;
  readonly samples: number;
}

export const unsupported = (what: string): Error =>
  new Error(
    `It is a TIFF with ${what}, which Ithaca does not read. Export it as PNG, or as an RGB TIFF with LZW.`,
  );

export function readLayout(tags: Directory): Layout {
  const size = { width: tags.number(Tag.width, 0), height: tags.number(Tag.height, 0) };
  checkPictureSize(size);
  const compression = tags.number(Tag.compression, Compression.none);
  if (!Object.values<number>(Compression).includes(compression))
    throw unsupported(`compression ${compression}`);
  const samples = tags.number(Tag.samplesPerPixel, 1);
  const photometric = tags.number(Tag.photometric, samples >= 3 ? Photometric.rgb : Photometric.whiteIsZero);
  const colors = COLOR_SAMPLES[photometric];
  if (!colors) throw unsupported(`color model ${photometric}`);
  if (samples < colors || samples > MOST_SAMPLES) throw damaged(`its pixels have ${samples} channels`);

  const [bits = 1, ...otherBits] = tags.numbers(Tag.bitsPerSample);
  const format = tags.number(Tag.sampleFormat, SampleFormat.unsigned);
  const isFloat = format === SampleFormat.float;
  if (!Object.values<number>(SampleFormat).includes(format)) throw unsupported('signed samples');
  if (otherBits.some((other) => other !== bits)) throw unsupported('channels of different depths');
  if (isFloat ? bits !== 32 : bits < 1 || (bits > 16 && bits !== 32))
    throw unsupported(`samples of ${bits} bits`);

  // Old writers do not label their fourth channel. One that is labeled "unspecified" is a saved selection.
  const extras = tags.has(Tag.extraSamples) ? tags.numbers(Tag.extraSamples) : [ExtraSample.straight];
  const index = extras.slice(0, samples - colors).findIndex((use) => use > 0);
  const alpha =
    index < 0 ? 'none' : extras[index] === ExtraSample.premultiplied ? 'premultiplied' : 'straight';
  return {
    ...size,
    photometric,
    compression,
    bits,
    isFloat,
    samples,
    colors,
    alpha,
    alphaSample: colors + index,
  };
}

export function listSegments(tags: Directory, layout: Layout): Segment[] {
  const isTiled = tags.has(Tag.tileWidth);
  const width = isTiled ? tags.number(Tag.tileWidth, 0) : layout.width;
  const height = isTiled
    ? tags.number(Tag.tileHeight, 0)
    : Math.min(layout.height, tags.number(Tag.rowsPerStrip, 0) || Infinity);
  checkPictureSize({ width, height });
  const offsets = tags.numbers(tags.has(Tag.tileOffsets) ? Tag.tileOffsets : Tag.stripOffsets);
  const lengths = tags.numbers(tags.has(Tag.tileBytes) ? Tag.tileBytes : Tag.stripBytes);
  const planes = tags.number(Tag.planarConfiguration, 1) === 2 ? layout.samples : 1;
  const [across, down] = [Math.ceil(layout.width / width), Math.ceil(layout.height / height)];
  if (offsets.length < across * down * planes) throw damaged('it holds fewer pixels than its size calls for');
  return Array.from({ length: across * down * planes }, (_, index) => {
    const y = (Math.floor(index / across) % down) * height;
    const reader = new ByteReader(tags.file, offsets[index]);
    return {
      ...{ x: (index % across) * width, y, width, height: Math.min(height, layout.height - y) },
      data: reader.take(lengths[index] ?? reader.remaining),
      firstSample: Math.floor(index / (across * down)),
      samples: layout.samples / planes,
    };
  });
}
