import type { Block } from '../pixels/block';
import { intersection, type Point, rectOf } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { isEmptyTile, TILE_SIZE, type Tile } from '../pixels/tile';
import { TiledImage } from '../pixels/tiled-image';
import { temporary } from '../pixels/work-list';
import type { Scene, SceneNode } from './scene';
import { hidesWhatIsBelow, type Ply, readyTile, revealedBy, type Stack } from './stack';
import { TilePlanner } from './tile-planner';

/** Supplies the tile's share of a group that a cache looks after. */
type GroupCache = (group: Scene) => Tile | Stack | undefined;

/** Flattens scenes, one tile at a time. */
export class Compositor {
  private readonly planner: TilePlanner;

  constructor(private readonly engine: PixelEngine) {
    this.planner = new TilePlanner(engine.store);
  }

  /** What can be seen of a scene in one tile of a level of detail. Empty and covered tiles are left out. */
  stackAt(scene: Scene, level: number, x: number, y: number, cache?: GroupCache): Stack {
    const stack: Stack = [];
    for (let index = scene.length - 1; index >= 0; index--) {
      const ply = this.plyAt(scene[index]!, level, x, y, cache);
      if (!ply) continue;
      stack.push(ply);
      if (hidesWhatIsBelow(ply)) break;
    }
    return stack.reverse();
  }

  flatten(stack: Stack): Tile {
    const ready = readyTile(stack);
    if (ready) return ready;
    const { planner } = this;
    const draft = this.engine.store.draft();
    planner.perform(() => {
      planner.flatten(stack, draft.address, 0);
      planner.endGroup();
    });
    return this.engine.store.seal(draft);
  }

  /** Flattens a row of neighboring tiles into an RGBA8 block. `corner` is in the block's pixels and may lie outside. */
  paintRow(stacks: readonly Stack[], block: Block, corner: Point): void {
    const { planner } = this;
    const { heap, scratch } = this.engine.store;
    const width = stacks.length * TILE_SIZE;
    scratch.during(() => {
      const strip = scratch.allocate(width * TILE_SIZE * 4);
      planner.perform(() =>
        stacks.forEach((stack, column) => {
          const ready = readyTile(stack);
          if (!ready) planner.flatten(stack, temporary(0), 1);
          planner.work.toRgba8(strip + column * TILE_SIZE * 4, width * 4, ready ?? temporary(0));
          planner.endGroup();
        }),
      );

      const area = intersection(rectOf(block), { ...corner, width, height: TILE_SIZE });
      for (let y = area.y; y < area.y + area.height; y++) {
        const from = strip + ((y - corner.y) * width + area.x - corner.x) * 4;
        block.data.set(heap.bytes.subarray(from, from + area.width * 4), (y * block.width + area.x) * 4);
      }
    });
  }

  private plyAt(node: SceneNode, level: number, x: number, y: number, cache?: GroupCache): Ply | undefined {
    const { pyramid } = this.engine;
    const { content, blend, tint } = node;
    const maskTile = node.mask && pyramid.reduce(node.mask.node(level, x, y));
    const opacity = maskTile?.kind === 'flat' ? node.opacity * revealedBy(maskTile) : node.opacity;
    if (opacity === 0) return undefined;
    const source =
      content instanceof TiledImage
        ? pyramid.reduce(content.node(level, x, y))
        : (cache?.(content) ?? this.stackAt(content, level, x, y, cache));
    if (Array.isArray(source) ? source.length === 0 : isEmptyTile(source)) return undefined;
    const mask = maskTile?.kind === 'stored' ? maskTile : undefined;
    const clipped = node.clipped && this.stackAt(node.clipped, level, x, y, cache);
    return {
      source,
      opacity,
      blend,
      place: { x, y },
      tint,
      mask,
      clipped: clipped?.length ? clipped : undefined,
    };
  }
}
