import type { BlendMode } from '../pixels/blend-modes';
import type { Rect } from '../pixels/geometry';
import { sameNode } from '../pixels/quadtree';
import { EMPTY_TILE, type FlatTile } from '../pixels/tile';
import { TiledImage } from '../pixels/tiled-image';
import type { Layer, LayerTree, PaintLayer } from './layers';
import { imageAt } from './track';

/** One thing to draw: an image, or a group that is flattened first. */
export interface SceneNode {
  /** Pairs the node with its forerunner in the scene before. */
  readonly id: string;
  readonly content: TiledImage | Scene;
  readonly opacity: number;
  readonly blend: BlendMode;
  readonly tint?: FlatTile;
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
  const scene: SceneNode[] = [];
  for (const layer of layers) {
    if (!layer.visible) continue;
    if (underlay && layer.kind === 'paint') scene.push(...underlay(layer));
    const content =
      layer.kind === 'group' ? sceneOf(layer.children, frame, underlay) : imageAt(layer.track, frame);
    scene.push({ id: layer.id, content, opacity: layer.opacity, blend: layer.blend });
  }
  return scene;
}

/** A layer's own pixels, whatever its visibility, opacity and blend mode. */
export const sceneOfLayer = (layer: Layer, frame: number): Scene =>
  layer.kind === 'group'
    ? sceneOf(layer.children, frame)
    : [imageNode(layer.id, imageAt(layer.track, frame))];

const sameLook = (a: SceneNode, b: SceneNode): boolean =>
  a.opacity === b.opacity && a.blend === b.blend && sameNode(a.tint ?? EMPTY_TILE, b.tint ?? EMPTY_TILE);

/** Whether two scenes are known to give the same picture. */
export function sameScene(a: Scene, b: Scene): boolean {
  if (a.length !== b.length) return false;
  return a.every((node, index) => {
    const other = b[index]!;
    if (!sameLook(node, other)) return false;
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
      visitAllOf(a);
      visitAllOf(b);
    }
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
