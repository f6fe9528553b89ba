import { checkCanvasSize, LIMITS } from '@/engine/document/limits';
import { clamp } from '@/engine/pixels/geometry';
import { bytesOf } from '../bytes';
import type { OutlineLayer, Reader } from '../contents';
import { damaged } from '../decoder';
import { Losses } from '../layered/losses';
import { childOf, numberOf, type XmlElement } from '../layered/xml';
import { ZipPackage } from '../layered/zip-package';
import { colorSpaceOf } from './color-spaces';
import { type KritaFile, readLayers } from './layers';
import { Pictures } from './pictures';

const LINEAR_PROFILE = /g10|linear/i;
const BASE_64 = /^([a-z\d+/]{4}){0,8}([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i;

/** The folder takes the image's name, which old files spell in an unknown encoding. */
function layerFolder(zip: ZipPackage): string {
  const folders = zip.names.map((name) => /^.*\/layers\//s.exec(name)?.[0]);
  return folders.find(Boolean) ?? 'layers/';
}

/** Krita shows a color behind all layers, which becomes a layer here. */
async function readBackground(image: XmlElement, file: KritaFile): Promise<OutlineLayer[]> {
  const text = childOf(image, 'ProjectionBackgroundColor')?.attributes.ColorData ?? '';
  const color = bytesOf(BASE_64.test(text) ? atob(text) : '');
  const space = colorSpaceOf(file.colorSpaceId);
  if (space?.pixelBytes !== color.length || !color.subarray(-space.sampleBytes).some(Boolean)) return [];
  const profile = await file.zip.optionalBytes(file.folder.replace(/layers\/$/, 'annotations/icc'));
  const picture = await file.pictures.send([], color, { x: 0, y: 0 }, { space, profile });
  return [{ kind: 'paint', name: 'Background color', picture }];
}

function noteColorSpace(image: XmlElement, layers: readonly OutlineLayer[], file: KritaFile): void {
  const space = colorSpaceOf(file.colorSpaceId);
  if (space?.isFloat)
    file.losses.add(
      'Its floating-point color was read as linear sRGB, and clipped where it is brighter than white.',
    );
  const mixes = layers.length > 1 || layers[0]?.kind === 'group';
  const isForeign =
    space?.model === 'cmyk' || space?.model === 'lab' || LINEAR_PROFILE.test(image.attributes.profile ?? '');
  if (mixes && isForeign)
    file.losses.add(
      'Its layers blended in another color space, so soft edges and blend modes look different.',
    );
}

export const readKrita: Reader = async (blob, intake) => {
  const zip = await ZipPackage.open(blob, intake);
  const image = childOf(await zip.xml('maindoc.xml'), 'IMAGE');
  if (!image) throw damaged('it describes no image');
  const size = {
    width: Math.round(numberOf(image, 'width', 0)),
    height: Math.round(numberOf(image, 'height', 0)),
  };
  checkCanvasSize(size);
  const animation = childOf(image, 'animation');
  const losses = new Losses();
  const file: KritaFile = {
    zip,
    losses,
    folder: layerFolder(zip),
    colorSpaceId: image.attributes.colorspacename ?? 'RGBA',
    frameCount: Math.min(LIMITS.frames, Math.round(numberOf(childOf(animation, 'range'), 'to', 0)) + 1),
    pictures: new Pictures(zip, size, intake, losses),
  };
  const rate = numberOf(childOf(animation, 'framerate'), 'value', 24);
  const fps = clamp(rate, 1, LIMITS.fps);
  if (fps !== rate) losses.add(`Its frame rate of ${rate} became ${fps}.`);
  const layers = [...(await readBackground(image, file)), ...(await readLayers(image, 0, true, file))];
  noteColorSpace(image, layers, file);
  return { ...size, layers, fps, merged: await zip.sendMerged(losses), notes: losses.notes };
};
