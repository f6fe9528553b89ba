import type { PixelEngine } from '../pixels/pixel-engine';
import { sameNode } from '../pixels/quadtree';
import { EMPTY_TILE, isEmptyTile, type Tile } from '../pixels/tile';
import { TiledImage, TOP_LEVEL } from '../pixels/tiled-image';
import type { Scene, SceneNode } from './scene';
import { hidesWhatIsBelow, type Ply, readyTile, revealedBy, type Stack } from './stack';
import { TilePlanner } from './tile-planner';

/** Supplies the tile's share of a group that a cache looks after. */
type GroupCache = (group: Scene) => Tile | Stack | undefined;

/** Along a row, one look at a square of 8 × 8 tiles rules out the layers that are empty there. */
const SQUARE_LEVELS = 3;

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

  /** The stacks of `count` tiles in a row. */
  stacksAlong(scene: Scene, level: number, left: number, y: number, count: number): Stack[] {
    const up = Math.min(SQUARE_LEVELS, TOP_LEVEL - level);
    let near = scene;
    return Array.from({ length: count }, (_, column) => {
      const x = left + column;
      if (column === 0 || x % 2 ** up === 0)
        near = scene.filter(
          ({ content }) =>
            !(
              content instanceof TiledImage &&
              sameNode(content.node(level + up, x >> up, y >> up), EMPTY_TILE)
            ),
        );
      return this.stackAt(near, level, x, y);
    });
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
