import type { Marker } from '../pixels/marker';
import { isEmptyTile, type Tile } from '../pixels/tile';
import { type Compositor, plainPly, type Stack } from './compositor';
import { sameScene, type Scene, type SceneNode } from './scene';

/** 64 MB at most, and a sweeping stroke on a large screen fits. */
const MOST_ENTRIES = 1024;

const holds = (node: SceneNode, id: string): boolean =>
  node.id === id ||
  (Array.isArray(node.content) && (node.content as Scene).some((child) => holds(child, id)));

/**
 * Keeps what lies below and above the active layer flattened, so that a stroke costs the same under
 * any number of layers. What is above is always flattened first, cached or not, so rounding is the same.
 */
export class BackdropCache {
  private below: Scene = [];
  private active: Scene = [];
  private above: Scene = [];
  private level = 0;
  /** Caching pays only once the surroundings have stayed the same from one scene to the next. */
  private isSteady = false;
  private readonly entries = new Map<number, readonly [below: Tile, above: Tile]>();

  constructor(private readonly compositor: Compositor) {}

  setScene(scene: Scene, activeId: string, level: number): void {
    const found = scene.findIndex((node) => holds(node, activeId));
    const index = found < 0 ? scene.length : found;
    const below = scene.slice(0, index);
    // A blend mode needs what is under it, so only the normal layers at the top can be flattened on their own.
    const top =
      Math.max(
        index,
        scene.findLastIndex((node) => node.blend !== 'normal'),
      ) + 1;
    const above = scene.slice(top);
    const active = scene.slice(index, top);
    const isSameBackdrop =
      level === this.level && sameScene(below, this.below) && sameScene(above, this.above);
    if (!isSameBackdrop) this.clear();
    this.isSteady = isSameBackdrop && !sameScene(active, this.active);
    Object.assign(this, { below, active, above, level });
  }

  stackAt(x: number, y: number): Stack {
    const { compositor, level } = this;
    const active = compositor.stackAt(this.active, level, x, y);
    const key = (y << 12) | x;
    let entry = this.entries.get(key);
    if (!entry) {
      const below = compositor.stackAt(this.below, level, x, y);
      const above = compositor.stackAt(this.above, level, x, y);
      if (!this.isSteady || below.length + above.length <= 2) {
        return above.length > 0 ? [...below, ...active, plainPly(above)] : [...below, ...active];
      }
      if (this.entries.size >= MOST_ENTRIES) this.clear();
      entry = [compositor.flatten(below), compositor.flatten(above)];
      this.entries.set(key, entry);
    }
    const [below, above] = entry.map((tile) => (isEmptyTile(tile) ? [] : [plainPly(tile)]));
    return [...below!, ...active, ...above!];
  }

  markTiles(marker: Marker): void {
    for (const entry of this.entries.values()) for (const tile of entry) marker.keep(tile);
  }

  clear(): void {
    this.entries.clear();
  }
}
