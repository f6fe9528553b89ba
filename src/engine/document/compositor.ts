import type { Block } from '../pixels/block';
import { intersection, type Point, rectOf } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { sameNode } from '../pixels/quadtree';
import { EMPTY_TILE, isEmptyTile, TILE_SIZE, type Tile } from '../pixels/tile';
import { TiledImage, TOP_LEVEL } from '../pixels/tiled-image';
import { temporary } from '../pixels/work-list';
import type { Scene, SceneNode } from './scene';
import { hidesWhatIsBelow, type Ply, readyTile, revealedBy, type Stack } from './stack';
import { TilePlanner } from './tile-planner';

/** Supplies the tile's share of a group that a cache looks after. */
type GroupCache = (group: Scene) => Tile | Stack | undefined;

const TILE_ROW_BYTES = 4 * TILE_SIZE;
/** Fewer flat tiles than this are not worth breaking up the copying of a row for. */
const SHORTEST_FLAT_RUN = 3;
/** Along a row, one look at a square of 8 × 8 tiles rules out the layers that are empty there. */
const SQUARE_LEVELS = 3;

interface Run {
  readonly start: number;
  length: number;
  /** All its tiles have the one color, so only the first is converted. */
  readonly isFlat: boolean;
}

function runsOf(stacks: readonly Stack[]): Run[] {
  const tiles = stacks.map(readyTile);
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < tiles.length; start = end++) {
    const tile = tiles[start];
    while (tile?.kind === 'flat' && tiles[end] && sameNode(tiles[end]!, tile)) end++;
    const isFlat = end - start >= SHORTEST_FLAT_RUN;
    const last = runs.at(-1);
    if (last && !last.isFlat && !isFlat) last.length += end - start;
    else runs.push({ start, length: end - start, isFlat });
  }
  return runs;
}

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

  /** Flattens a row of neighboring tiles into an RGBA8 block. `corner` is in the block's pixels and may lie outside. */
  paintRow(stacks: readonly Stack[], block: Block, corner: Point): void {
    const { planner } = this;
    const { heap, scratch } = this.engine.store;
    const runs = runsOf(stacks);
    const stride = stacks.length * TILE_ROW_BYTES;
    scratch.during(() => {
      const strip = scratch.allocate(stride * TILE_SIZE);
      planner.perform(() => {
        for (const { start, length, isFlat } of runs) {
          for (let column = start; column < start + (isFlat ? 1 : length); column++) {
            const ready = readyTile(stacks[column]!);
            if (!ready) planner.flatten(stacks[column]!, temporary(0), 1);
            planner.work.toRgba8(strip + column * TILE_ROW_BYTES, stride, ready ?? temporary(0));
            planner.endGroup();
          }
        }
      });

      const { bytes, words } = heap;
      const pixels = new Int32Array(block.data.buffer, block.data.byteOffset, block.width * block.height);
      for (const { start, length, isFlat } of runs) {
        const run = {
          x: corner.x + start * TILE_SIZE,
          y: corner.y,
          width: length * TILE_SIZE,
          height: TILE_SIZE,
        };
        const area = intersection(rectOf(block), run);
        const color = words[(strip + start * TILE_ROW_BYTES) / 4]!;
        for (let y = area.y; y < area.y + area.height; y++) {
          const to = y * block.width + area.x;
          const from = strip + (y - corner.y) * stride + (area.x - corner.x) * 4;
          if (isFlat) pixels.fill(color, to, to + area.width);
          else block.data.set(bytes.subarray(from, from + area.width * 4), to * 4);
        }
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
