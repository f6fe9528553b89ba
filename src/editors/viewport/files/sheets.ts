import { Color, SRGBColorSpace } from 'three';
import { type Document, paintLayer } from '@/engine/document/document';
import { checkCanvasSize, checkRange } from '@/engine/document/limits';
import type { Model, Sheet } from '@/engine/document/model';
import { stillTrack } from '@/engine/document/track';
import type { Block } from '@/engine/pixels/block';
import { blockToTiles } from '@/engine/pixels/block-to-tiles';
import { filledImage } from '@/engine/pixels/filled-image';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { Bytes } from '@/io/formats/bytes';
import type { Skin } from '@/io/formats/model/skins';
import { readPicture } from '@/io/formats/pictures';
import type { DecodedPicture, Progress } from '@/io/formats/types';

export const BLANK_SIDE = 2048;
const LARGEST_BLANK_SIDE = 8192;

export const SIZE_QUESTION = {
  label: 'Texture size',
  value: String(BLANK_SIDE),
  choices: [256, 512, 1024, 2048, 4096].map((side) => ({
    value: String(side),
    label: `${side} × ${side} px`,
  })),
};

export const decodeTexture = (picture: Bytes, progress: Progress): Promise<DecodedPicture> =>
  readPicture(new File([picture], 'Texture'), progress);

/**
 * A texture's first layers: an empty one over its picture, or over a square of this side in the material's color.
 * Nothing holds their tiles yet.
 */
export function freshSheet(
  { store }: PixelEngine,
  skin: Skin,
  start: Block | number,
  layersMade: number,
): Sheet {
  const isBlank = typeof start === 'number';
  if (isBlank) checkRange('The texture size', start, 1, LARGEST_BLANK_SIDE, ' px');
  const size = isBlank ? { width: start, height: start } : { width: start.width, height: start.height };
  checkCanvasSize(size);
  const { r, g, b } = new Color().fromArray(skin.factor).getRGB(new Color(), SRGBColorSpace);
  const image = isBlank
    ? filledImage(store, size, { r: Math.min(1, r), g: Math.min(1, g), b: Math.min(1, b), a: 1 })
    : [...blockToTiles(store, start)].at(-1)!.image;
  const layers = [
    paintLayer(layersMade + 1, 'Base color', stillTrack(image)),
    paintLayer(layersMade + 2, 'Layer 1', stillTrack()),
  ];
  return { ...size, texture: skin.texture, layers };
}

/** The work on all textures, the open one first. */
export const sheetsOf = ({ width, height, layers }: Document, { texture, shelved }: Model): Sheet[] => [
  { texture, width, height, layers },
  ...shelved,
];

/** The document with another texture open, and its own on the shelf. */
export function withSheet(document: Document, model: Model, { texture, ...picture }: Sheet): Document {
  const isNew = model.shelved.every((sheet) => sheet.texture !== texture);
  const shelved = sheetsOf(document, model).filter((sheet) => sheet.texture !== texture);
  return {
    ...document,
    ...picture,
    layersMade: document.layersMade + (isNew ? picture.layers.length : 0),
    selection: undefined,
    model: { ...model, texture, shelved },
  };
}
