import { checkPictureSize, LIMITS } from '@/engine/document/limits';
import { type ImageTip, imageTipOf } from '@/engine/paint/tips/tip';
import type { Size } from '@/engine/pixels/geometry';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { textAt, viewOf } from './bytes';
import { readPicture } from './pictures';

/** A tip, with the settings that its file suggests. */
export interface TipFile {
  readonly tip: ImageTip;
  readonly size: number;
  readonly spacing?: number;
}

const GBR_HEADER_BYTES: Record<number, number> = { 1: 20, 2: 28 };

/** Dark paints and light does not. A picture that is all light on a clear ground paints by its outline. */
function tipOfColors({ width, height }: Size, rgba: ArrayLike<number>): ImageTip {
  const planeOf = (value: (at: number) => number): Uint8Array =>
    new Uint8Array(width * height).map((_, pixel) => Math.round(value(4 * pixel)));
  const alpha = planeOf((at) => rgba[at + 3]!);
  const darkness = planeOf(
    (at) =>
      rgba[at + 3]! * (1 - (0.2126 * rgba[at]! + 0.7152 * rgba[at + 1]! + 0.0722 * rgba[at + 2]!) / 255),
  );
  const isLightOnClear = alpha.includes(0) && !darkness.some((value) => value > 32);
  return imageTipOf({ width, height, ink: isLightOnClear ? alpha : darkness });
}

/** Version 1 has no signature, so it is known by the fields that can have few values. */
function isGimpBrush(bytes: Uint8Array): boolean {
  if (bytes.length < 24) return false;
  const view = viewOf(bytes);
  return textAt(bytes, 20, 4) === 'GIMP' || (view.getUint32(4) === 1 && view.getUint32(16) === 1);
}

export function readGimpBrush(bytes: Uint8Array): TipFile {
  const field = (index: number): number => viewOf(bytes).getUint32(4 * index);
  const [start, version, width, height, channels] = [field(0), field(1), field(2), field(3), field(4)];
  const headerBytes = GBR_HEADER_BYTES[version];
  if (!headerBytes) throw new Error(`This GIMP brush has version ${version}. Ithaca reads versions 1 and 2.`);
  if (start < headerBytes || (channels !== 1 && channels !== 4))
    throw new Error('The header of this GIMP brush is damaged.');
  checkPictureSize({ width, height });
  const pixels = bytes.subarray(start, start + width * height * channels);
  if (pixels.length < width * height * channels) throw new Error('This GIMP brush is cut off.');
  return {
    tip: channels === 1 ? imageTipOf({ width, height, ink: pixels }) : tipOfColors({ width, height }, pixels),
    size: Math.max(width, height),
    spacing: version === 2 ? field(6) / 100 : undefined,
  };
}

/** Reads a GIMP brush, or any picture that Ithaca opens. */
export async function readTip(file: File): Promise<TipFile> {
  if (file.size <= LIMITS.fileBytes && isGimpBrush(new Uint8Array(await file.slice(0, 24).arrayBuffer())))
    return readGimpBrush(new Uint8Array(await file.arrayBuffer()));
  const block = (await readPicture(file)).block.to(RGBA8);
  return { tip: tipOfColors(block, block.data), size: Math.max(block.width, block.height) };
}
