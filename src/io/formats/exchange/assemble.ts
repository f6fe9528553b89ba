import { type Document, type FrameMarker, paintLayer } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import type { Cel } from '@/engine/document/exposures';
import { flattenScene } from '@/engine/document/flatten-scene';
import { withLayers } from '@/engine/document/layer-edits';
import { type Layer, type LayerMask, paintLayers } from '@/engine/document/layers';
import { checkCanvasSize, checkRange, LIMITS } from '@/engine/document/limits';
import { imageNode } from '@/engine/document/scene';
import { stillTrack, type Track, withCels } from '@/engine/document/track';
import { filledImage } from '@/engine/pixels/filled-image';
import { clamp, type Size } from '@/engine/pixels/geometry';
import type { Outline, OutlineLayer, OutlineMask, OutlinePaint, PictureId } from '../contents';
import type { PictureShelf } from './picture-shelf';

export const MERGED_LAYER_NAME = 'Merged picture';

function trackOf({ picture, exposures }: OutlinePaint, shelf: PictureShelf): Track {
  if (!exposures) return stillTrack(shelf.image(picture));
  const numbers = new Map<PictureId, number>();
  const cels: Cel[] = [];
  let drawings = DrawingMap.EMPTY;
  let start = 0;
  for (const { picture, length } of exposures) {
    if (picture !== undefined && length > 0) {
      const drawing = numbers.get(picture) ?? numbers.size;
      numbers.set(picture, drawing);
      drawings = drawings.with(drawing, shelf.image(picture));
      cels.push({ drawing, start, length });
    }
    start += length;
  }
  return withCels({ kind: 'animated', drawings, exposures: [] }, cels);
}

async function maskOf(mask: OutlineMask, canvas: Size, shelf: PictureShelf): Promise<LayerMask> {
  const { picture, enabled, outside = 1 } = mask;
  if (outside === 1) return { enabled, image: shelf.image(picture) };
  const image = await shelf.make((keep) => {
    const around = filledImage(shelf.engine.store, canvas, { r: outside, g: outside, b: outside, a: 1 });
    keep(around.root);
    const scene = [imageNode('around', around), imageNode('mask', shelf.image(picture))];
    return flattenScene(shelf.engine, scene, keep);
  });
  return { enabled, image };
}

/** In frame order. Those on one frame become one. */
function tidyMarkers(markers: readonly FrameMarker[]): FrameMarker[] {
  const names = new Map<number, string>();
  for (const { frame, name } of markers) {
    if (frame >= 0 && frame < LIMITS.frames)
      names.set(frame, names.has(frame) ? `${names.get(frame)}, ${name}` : name);
  }
  return Array.from(names, ([frame, name]) => ({ frame, name })).sort((a, b) => a.frame - b.frame);
}

/** The document that an outline describes. Its tiles live as long as the shelf, unless it is opened. */
export async function assemble(name: string, outline: Outline, shelf: PictureShelf): Promise<Document> {
  const { width, height, fps = 24, markers = [], merged } = outline;
  checkCanvasSize(outline);
  checkRange('The frame rate', fps, 1, LIMITS.fps);
  let layersMade = 0;

  async function layerOf(given: OutlineLayer, depth: number): Promise<Layer> {
    checkRange('The depth of groups', depth, 0, LIMITS.groupDepth);
    const { visible = true, opacity = 1, clipped, locked } = given;
    const common = {
      id: `layer-${++layersMade}`,
      name: given.name.trim() || name,
      ...{ visible, opacity: clamp(opacity, 0, 1), clipped, locked },
      mask: given.mask && (await maskOf(given.mask, outline, shelf)),
    };
    if (given.kind === 'group')
      return {
        ...common,
        kind: 'group',
        blend: given.blend ?? 'normal',
        children: await treeOf(given.children, depth + 1),
      };
    const { blend = 'normal', alphaLocked } = given;
    return { ...common, kind: 'paint', blend, alphaLocked, track: trackOf(given, shelf) };
  }

  async function treeOf(given: readonly OutlineLayer[], depth: number): Promise<Layer[]> {
    const layers: Layer[] = [];
    for (const layer of given) layers.push(await layerOf(layer, depth));
    return layers;
  }

  const reference: OutlineLayer[] =
    merged === undefined ? [] : [{ kind: 'paint', name: MERGED_LAYER_NAME, visible: false, picture: merged }];
  const own = await treeOf(outline.layers, 0);
  const blank = paintLayers(own).length > 0 ? [] : [paintLayer(++layersMade, 'Layer 1', stillTrack())];
  const layers = [...own, ...blank, ...(await treeOf(reference, 0))];
  return withLayers({ name, width, height, fps, layers, layersMade, markers: tidyMarkers(markers) }, layers);
}
