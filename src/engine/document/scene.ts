import type { Rect, Size } from '../pixels/geometry';
import { sameNode } from '../pixels/quadtree';
import { EMPTY_TILE, type FlatTile, TILE_SIZE } from '../pixels/tile';
import { TiledImage } from '../pixels/tiled-image';
import { clippingGroups, passesThrough } from './clipping';
import type { Layer, LayerBlend, LayerTree, PaintLayer } from './layers';
import { imageAt } from './track';

/** One thing to draw: an image, or a group. A group is flattened first unless it passes through. */
export interface SceneNode {
  /** Pairs the node with its forerunner in the scene before. */
  readonly id: string;
  readonly content: TiledImage | Scene;
  readonly opacity: number;
  readonly blend: LayerBlend;
  readonly tint?: FlatTile;
  /** Hides the content where it is dark. */
  readonly mask?: TiledImage;
  /** Drawn on the masked content without changing its alpha, ahead of the opacity and the blend mode. */
  readonly clipped?: Scene;
}

/** All that the compositor knows of a document: what shows on one frame, bottom to top. */
export type Scene = readonly SceneNode[];

export const imageNode = (id: string, content: TiledImage, opacity = 1, tint?: FlatTile): SceneNode => ({
  id,
  content,
  opacity,
  blend: 'normal',
  tint,
});

/** `underlay` supplies what the screen shows right under a layer and a file does not, such as onion skins. */
export function sceneOf(layers: LayerTree, frame: number, underlay?: (layer: PaintLayer) => Scene): Scene {
  const nodesOf = (layer: Layer, blend: LayerBlend, clipped?: Scene): Scene => {
    if (!layer.visible) return [];
    const mask = layer.mask?.enabled ? layer.mask.image : undefined;
    const look = { id: layer.id, opacity: layer.opacity, blend, mask, clipped };
    if (layer.kind === 'paint')
      return [...(underlay?.(layer) ?? []), { ...look, content: imageAt(layer.track, frame) }];
    const content = sceneOf(layer.children, frame, underlay);
    return blend === 'pass-through' && layer.opacity === 1 && !mask ? content : [{ ...look, content }];
  };

  return clippingGroups(layers).flatMap((group) => {
    const { base } = group;
    const blend = base.blend === 'pass-through' && !passesThrough(group) ? 'normal' : base.blend;
    const clipped = group.clipped.flatMap((layer) => nodesOf(layer, layer.blend));
    return nodesOf(base, blend, clipped.length > 0 ? clipped : undefined);
  });
}

/** A layer's own pixels, whatever its visibility, opacity, blend mode, mask and clipping. */
export const sceneOfLayer = (layer: Layer, frame: number): Scene =>
  layer.kind === 'group'
    ? sceneOf(layer.children, frame)
    : [imageNode(layer.id, imageAt(layer.track, frame))];

/** Every image that a scene reads, masks included. */
export const imagesOf = (scene: Scene): TiledImage[] =>
  scene.flatMap(({ content, mask, clipped = [] }) => [
    ...(content instanceof TiledImage ? [content] : imagesOf(content)),
    ...(mask ? [mask] : []),
    ...imagesOf(clipped),
  ]);

/** The whole tiles of the canvas, if the scene's lowest image is opaque on all of them, as a background is. */
export function coveredArea([lowest]: Scene, canvas: Size): Rect | undefined {
  if (!lowest || !(lowest.content instanceof TiledImage) || lowest.opacity < 1 || lowest.mask)
    return undefined;
  const [columns, rows] = [Math.floor(canvas.width / TILE_SIZE), Math.floor(canvas.height / TILE_SIZE)];
  if (!lowest.content.isOpaqueOver(columns, rows)) return undefined;
  return { x: 0, y: 0, width: columns * TILE_SIZE, height: rows * TILE_SIZE };
}

const sameLook = (a: SceneNode, b: SceneNode): boolean =>
  a.opacity === b.opacity && a.blend === b.blend && sameNode(a.tint ?? EMPTY_TILE, b.tint ?? EMPTY_TILE);

/** Whether two scenes are known to give the same picture. */
export function sameScene(a: Scene, b: Scene): boolean {
  if (a.length !== b.length) return false;
  return a.every((node, index) => {
    const other = b[index]!;
    if (!sameLook(node, other) || node.mask !== other.mask) return false;
    if (!sameScene(node.clipped ?? [], other.clipped ?? [])) return false;
    if (node.content instanceof TiledImage || other.content instanceof TiledImage)
      return node.content === other.content;
    return sameScene(node.content, other.content);
  });
}

/** Visits the tiles of `level` within `area` in which two scenes may differ, some of them more than once. */
export function forEachSceneDifference(
  before: Scene,
  after: Scene,
  level: number,
  area: Rect,
  visit: (x: number, y: number) => void,
): void {
  // What is clipped to a node lies within the node's own paint.
  const visitAllOf = ({ content }: SceneNode): void => {
    if (content instanceof TiledImage) content.forEachDifference(TiledImage.EMPTY, level, area, visit);
    else content.forEach(visitAllOf);
  };
  const compare = (a: SceneNode, b: SceneNode): void => {
    if (sameLook(a, b) && a.content instanceof TiledImage && b.content instanceof TiledImage) {
      a.content.forEachDifference(b.content, level, area, visit);
    } else if (sameLook(a, b) && !(a.content instanceof TiledImage) && !(b.content instanceof TiledImage)) {
      forEachSceneDifference(a.content, b.content, level, area, visit);
    } else {
      return [a, b].forEach(visitAllOf);
    }
    if (a.mask !== b.mask)
      (a.mask ?? TiledImage.EMPTY).forEachDifference(b.mask ?? TiledImage.EMPTY, level, area, visit);
    if (a.clipped || b.clipped) forEachSceneDifference(a.clipped ?? [], b.clipped ?? [], level, area, visit);
  };

  // Nodes are paired in order. One that was added, removed or moved counts as changed wherever it has paint.
  let next = 0;
  for (const node of after) {
    let match = next;
    while (match < before.length && before[match]!.id !== node.id) match++;
    if (match === before.length) {
      visitAllOf(node);
      continue;
    }
    while (next < match) visitAllOf(before[next++]!);
    compare(before[next++]!, node);
  }
  before.slice(next).forEach(visitAllOf);
}
