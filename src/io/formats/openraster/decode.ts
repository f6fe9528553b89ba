import { checkCanvasSize } from '@/engine/document/limits';
import type { Point } from '@/engine/pixels/geometry';
import type { OutlineLayer, Reader } from '../contents';
import { damaged } from '../decoder';
import { withClippingBases } from '../layered/inherit-alpha';
import { Losses } from '../layered/losses';
import { childOf, elementsOf, numberOf, type XmlElement } from '../layered/xml';
import { ZipPackage } from '../layered/zip-package';
import { MODES_BY_OPERATOR, SOURCE_ATOP, SOURCE_OVER } from './operators';

const LAYER_ELEMENTS = ['stack', 'layer', 'text', 'filter'];

export const readOpenRaster: Reader = async (file, intake) => {
  const zip = await ZipPackage.open(file, intake);
  const image = await zip.xml('stack.xml');
  const size = { width: Math.round(numberOf(image, 'w', 0)), height: Math.round(numberOf(image, 'h', 0)) };
  checkCanvasSize(size);
  const losses = new Losses();

  async function readLayer(element: XmlElement, origin: Point, depth: number): Promise<OutlineLayer> {
    zip.admitLayer(depth);
    const { attributes } = element;
    const { name = '', src = '', 'composite-op': operator = SOURCE_OVER } = attributes;
    const corner = {
      x: origin.x + Math.round(numberOf(element, 'x', 0)),
      y: origin.y + Math.round(numberOf(element, 'y', 0)),
    };
    const look = {
      name,
      visible: attributes.visibility !== 'hidden',
      opacity: numberOf(element, 'opacity', 1),
      locked: attributes['edit-locked'] === 'true',
      clipped: operator === SOURCE_ATOP || attributes['alpha-preserve'] === 'true',
      blend: losses.blendOf(MODES_BY_OPERATOR, operator, name),
    };
    if (element.name === 'stack') {
      const isIsolated = attributes.isolation !== 'auto' || operator !== SOURCE_OVER;
      const children = await readStack(element, corner, depth + 1, isIsolated);
      return { ...look, kind: 'group', blend: isIsolated ? look.blend : 'pass-through', children };
    }
    if (element.name === 'layer' && !/\.(svgz?|jpe?g|tiff?|exr)$/i.test(src))
      return {
        ...look,
        kind: 'paint',
        picture: await zip.sendPng(src.replace(/^\.?\//, ''), corner, losses, name),
      };
    losses.add(
      `Its ${element.name === 'layer' ? `picture “${src}”` : element.name} cannot be read, so it is empty.`,
      name,
    );
    return { ...look, kind: 'paint' };
  }

  async function readStack(stack: XmlElement, origin: Point, depth: number, isIsolated: boolean) {
    const layers: OutlineLayer[] = [];
    for (const element of elementsOf(stack).reverse())
      if (LAYER_ELEMENTS.includes(element.name)) layers.push(await readLayer(element, origin, depth));
    return withClippingBases(layers, isIsolated, losses);
  }

  const root = childOf(image, 'stack');
  if (!root) throw damaged('it has no stack of layers');
  const layers = await readStack(root, { x: 0, y: 0 }, 0, true);
  if (elementsOf(childOf(image, 'drawpile:timeline')).length > 0)
    losses.add('Its Drawpile timeline is left out, so all of its drawings show at once.');
  return { ...size, layers, merged: await zip.sendMerged(losses), notes: losses.notes };
};
