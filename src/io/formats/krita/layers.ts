import type { OutlineLayer, OutlineMask, OutlinePaint } from '../contents';
import { withClippingBases } from '../layered/inherit-alpha';
import type { Losses } from '../layered/losses';
import { childOf, elementsOf, numberOf, type XmlElement } from '../layered/xml';
import type { ZipPackage } from '../layered/zip-package';
import { MODES_BY_KRITA_ID } from './blend-ids';
import { colorSpaceOf } from './color-spaces';
import { exposuresOf, offsetOf } from './keyframes';
import type { Pictures } from './pictures';

export interface KritaFile {
  readonly zip: ZipPackage;
  /** Where the parts of layers lie, with its slash. */
  readonly folder: string;
  readonly colorSpaceId: string;
  readonly frameCount: number;
  readonly pictures: Pictures;
  readonly losses: Losses;
}

const KINDS = new Map(
  Object.entries({
    adjustmentlayer: 'filter layer',
    generatorlayer: 'fill layer',
    shapelayer: 'vector layer',
    clonelayer: 'clone layer',
    filelayer: 'file layer',
    filtermask: 'filter mask',
    transformmask: 'transform mask',
    colorizemask: 'colorize mask',
    transparencymask: 'extra transparency mask',
  }),
);

const typeOf = ({ attributes }: XmlElement): string => attributes.nodetype ?? attributes.layertype ?? '';
const kindOf = (node: XmlElement): string => KINDS.get(typeOf(node)) ?? `“${typeOf(node)}”`;
const isVisible = ({ attributes }: XmlElement): boolean => attributes.visible !== '0';

async function readMask(node: XmlElement, name: string, file: KritaFile): Promise<OutlineMask | undefined> {
  // A selection mask only stores a selection.
  const masks = elementsOf(childOf(node, 'masks')).filter((mask) => typeOf(mask) !== 'selectionmask');
  const partOf = (mask: XmlElement): string => `${file.folder}${mask.attributes.filename}.pixelselection`;
  const usable = masks.filter((mask) => typeOf(mask) === 'transparencymask' && file.zip.has(partOf(mask)));
  const kept = usable.find(isVisible) ?? usable[0];
  for (const mask of masks) if (mask !== kept) file.losses.add(`Its ${kindOf(mask)} is left out.`, name);
  if (kept?.attributes.keyframes) file.losses.add('Its mask was animated, and now holds still.', name);
  return kept && file.pictures.sendMask(partOf(kept), offsetOf(kept), isVisible(kept));
}

/** The channel that holds a layer's drawings, if it is animated. */
async function readKeyframes(
  node: XmlElement,
  name: string,
  file: KritaFile,
): Promise<XmlElement | undefined> {
  const { keyframes } = node.attributes;
  if (!keyframes) return undefined;
  const channels = elementsOf(await file.zip.xml(file.folder + keyframes)).filter(
    (channel) => elementsOf(channel).length > 0,
  );
  const content = channels.find(({ attributes }) => attributes.name === 'content');
  for (const channel of channels)
    if (channel !== content)
      file.losses.add(`The animation of its ${channel.attributes.name} is left out.`, name);
  return content;
}

async function readPaint(
  node: XmlElement,
  name: string,
  drawings: XmlElement | undefined,
  { zip, folder, colorSpaceId, frameCount, pictures, losses }: KritaFile,
): Promise<Pick<OutlinePaint, 'picture' | 'exposures'>> {
  const { filename, colorspacename = colorSpaceId } = node.attributes;
  const space = colorSpaceOf(colorspacename);
  if (typeOf(node) !== 'paintlayer' || !space) {
    const what = typeOf(node) === 'paintlayer' ? `color space, ${colorspacename},` : kindOf(node);
    losses.add(`This ${what} cannot be read, so the layer is empty.`, name);
    return {};
  }
  const colors = { space, profile: await zip.optionalBytes(`${folder}${filename}.icc`) };
  if (!drawings) return { picture: await pictures.sendPart(`${folder}${filename}`, offsetOf(node), colors) };
  return {
    exposures: await exposuresOf(drawings, node, frameCount, (part, offset) =>
      pictures.sendPart(folder + part, offset, colors),
    ),
  };
}

async function readLayer(node: XmlElement, depth: number, file: KritaFile): Promise<OutlineLayer> {
  file.zip.admitLayer(depth);
  const {
    name = '',
    compositeop = 'normal',
    channelflags = '',
    channellockflags = '',
    ...others
  } = node.attributes;
  // The flags have a digit for each channel, and alpha comes last.
  if (channelflags.slice(0, -1).includes('0')) file.losses.add('Its switched-off channels now show.', name);
  if (others.layerstyle) file.losses.add('Its layer style is left out.', name);
  const drawings = await readKeyframes(node, name, file);
  const look = {
    name,
    visible: isVisible(node),
    opacity: numberOf(node, 'opacity', 255) / 255,
    locked: others.locked === '1',
    clipped: channelflags.endsWith('0'),
    mask: await readMask(node, name, file),
  };
  const isGroup = typeOf(node) === 'grouplayer';
  if (isGroup && others.passthrough === '1')
    return {
      ...look,
      kind: 'group',
      blend: 'pass-through',
      children: await readLayers(node, depth + 1, false, file),
    };
  const blend = file.losses.blendOf(MODES_BY_KRITA_ID, compositeop, name);
  if (isGroup)
    return { ...look, kind: 'group', blend, children: await readLayers(node, depth + 1, true, file) };
  const paint = await readPaint(node, name, drawings, file);
  return { ...look, ...paint, kind: 'paint', blend, alphaLocked: channellockflags.endsWith('0') };
}

/** The layers in an image or a group, which the file lists from the top down. */
export async function readLayers(
  parent: XmlElement,
  depth: number,
  isIsolated: boolean,
  file: KritaFile,
): Promise<OutlineLayer[]> {
  const layers: OutlineLayer[] = [];
  for (const node of elementsOf(childOf(parent, 'layers') ?? childOf(parent, 'LAYERS')).reverse()) {
    if (typeOf(node) === 'referenceimages') file.losses.add('Its reference images are left out.');
    else if (typeOf(node) !== 'selectionmask') layers.push(await readLayer(node, depth, file));
  }
  return withClippingBases(layers, isIsolated, file.losses);
}
