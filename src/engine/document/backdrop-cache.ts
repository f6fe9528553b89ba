import type { Marker } from '../pixels/marker';
import type { Tile } from '../pixels/tile';
import { TiledImage } from '../pixels/tiled-image';
import type { Compositor } from './compositor';
import { sameScene, type Scene, type SceneNode } from './scene';
import type { Stack } from './stack';

/** 64 MB at most, and a sweeping stroke on a large screen fits. */
const MOST_TILES = 2048;

const holds = ({ id, content, clipped = [] }: SceneNode, activeId: string): boolean =>
  id === activeId ||
  [...(content instanceof TiledImage ? [] : content), ...clipped].some((node) => holds(node, activeId));

/**
 * The same picture, with the nodes below and above the active one gathered into groups, at every depth on the way
 * to it. The groups' contents are added to `runs`. A blend mode needs what is under it, so a run holds one only
 * if it starts at the bottom of a list that `isIsolated`.
 */
function gathered(scene: Scene, activeId: string, isIsolated: boolean, runs: Scene[]): Scene {
  const run = (content: Scene, id: string): Scene => {
    if (content.length === 0) return [];
    runs.push(content);
    return [{ id, content, opacity: 1, blend: 'normal' }];
  };
  const opened = (node: SceneNode): SceneNode => {
    const { content, clipped, blend } = node;
    return {
      ...node,
      content:
        content instanceof TiledImage ? content : gathered(content, activeId, blend !== 'pass-through', runs),
      clipped: clipped && gathered(clipped, activeId, false, runs),
    };
  };
  const afterLastBlend = (nodes: Scene): number => nodes.findLastIndex(({ blend }) => blend !== 'normal') + 1;

  const found = scene.findIndex((node) => holds(node, activeId));
  const index = found < 0 ? scene.length : found;
  const bottom = isIsolated ? 0 : afterLastBlend(scene.slice(0, index));
  const top = Math.max(index + 1, afterLastBlend(scene));
  return [
    ...scene.slice(0, bottom),
    ...run(scene.slice(bottom, index), 'below'),
    ...scene.slice(index, index + 1).map(opened),
    ...scene.slice(index + 1, top),
    ...run(scene.slice(top), 'above'),
  ];
}

/**
 * Keeps what lies below and above the active layer flattened, so that a stroke costs the same under
 * any number of layers. What is above is always flattened first, cached or not, so rounding is the same.
 */
export class BackdropCache {
  private scene: Scene = [];
  private runs: readonly Scene[] = [];
  private level = 0;
  /** Caching pays only once the surroundings have stayed the same from one scene to the next. */
  private isSteady = false;
  private readonly tiles = new Map<number, Tile>();

  constructor(private readonly compositor: Compositor) {}

  setScene(whole: Scene, activeId: string, level: number): void {
    const runs: Scene[] = [];
    const scene = gathered(whole, activeId, true, runs);
    const isSameBackdrop =
      level === this.level &&
      runs.length === this.runs.length &&
      runs.every((run, index) => sameScene(run, this.runs[index]!));
    if (!isSameBackdrop) this.clear();
    this.isSteady = isSameBackdrop && !sameScene(scene, this.scene);
    Object.assign(this, { scene, runs, level });
  }

  stackAt(x: number, y: number): Stack {
    return this.compositor.stackAt(this.scene, this.level, x, y, (group) => this.runAt(group, x, y));
  }

  markTiles(marker: Marker): void {
    for (const tile of this.tiles.values()) marker.keep(tile);
  }

  clear(): void {
    this.tiles.clear();
  }

  private runAt(group: Scene, x: number, y: number): Tile | Stack | undefined {
    const index = this.runs.indexOf(group);
    if (index < 0) return undefined;
    const key = index * 2 ** 24 + ((y << 12) | x);
    const known = this.tiles.get(key);
    if (known) return known;
    const stack = this.compositor.stackAt(group, this.level, x, y);
    if (!this.isSteady) return stack;
    if (this.tiles.size >= MOST_TILES) this.clear();
    const tile = this.compositor.flatten(stack);
    this.tiles.set(key, tile);
    return tile;
  }
}
