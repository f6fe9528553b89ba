import type { Block } from '../pixels/block';
import type { BlendMode } from '../pixels/blend-modes';
import { intersection, type Point, rectOf } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { EMPTY_TILE, type FlatTile, isEmptyTile, isOpaqueTile, TILE_SIZE, type Tile } from '../pixels/tile';
import { TiledImage } from '../pixels/tiled-image';
import { type Address, temporary, WorkList } from '../pixels/work-list';
import type { Scene } from './scene';

/** A scene node's share of one tile. */
export interface Ply {
  readonly source: Tile | Stack;
  readonly opacity: number;
  readonly blend: BlendMode;
  readonly tint: FlatTile | undefined;
}

/** Bottom to top. */
export type Stack = Ply[];

const isPlain = (ply: Ply): boolean => ply.opacity === 1 && ply.blend === 'normal' && !ply.tint;

const hidesWhatIsBelow = (ply: Ply): boolean =>
  isPlain(ply) && (Array.isArray(ply.source) ? ply.source.some(hidesWhatIsBelow) : isOpaqueTile(ply.source));

export const plainPly = (source: Tile | Stack): Ply => ({
  source,
  opacity: 1,
  blend: 'normal',
  tint: undefined,
});

/** The stack's picture, if it takes no work to get it. */
function readyTile(stack: Stack): Tile | undefined {
  const [only] = stack;
  if (!only) return EMPTY_TILE;
  if (stack.length > 1 || !isPlain(only)) return undefined;
  return Array.isArray(only.source) ? readyTile(only.source) : only.source;
}

/** Flattens scenes, one tile at a time. */
export class Compositor {
  private readonly work: WorkList;

  constructor(private readonly engine: PixelEngine) {
    this.work = new WorkList(engine.store);
  }

  /** What can be seen of a scene in one tile of a level of detail. Empty and covered tiles are left out. */
  stackAt(scene: Scene, level: number, x: number, y: number): Stack {
    const stack: Stack = [];
    for (let index = scene.length - 1; index >= 0; index--) {
      const { content, opacity, blend, tint } = scene[index]!;
      if (opacity === 0) continue;
      const source =
        content instanceof TiledImage
          ? this.engine.pyramid.reduce(content.node(level, x, y))
          : this.stackAt(content, level, x, y);
      if (Array.isArray(source) ? source.length === 0 : isEmptyTile(source)) continue;
      const ply = { source, opacity, blend, tint };
      stack.push(ply);
      if (hidesWhatIsBelow(ply)) break;
    }
    return stack.reverse();
  }

  flatten(stack: Stack): Tile {
    const ready = readyTile(stack);
    if (ready) return ready;
    const draft = this.engine.store.draft();
    this.plan(stack, draft.address, 0);
    this.work.endGroup();
    this.work.run();
    return this.engine.store.seal(draft);
  }

  /** Flattens a row of neighboring tiles into an RGBA8 block. `corner` is in the block's pixels and may lie outside. */
  paintRow(stacks: readonly Stack[], block: Block, corner: Point): void {
    const { heap, scratch } = this.engine.store;
    const width = stacks.length * TILE_SIZE;
    scratch.during(() => {
      const strip = scratch.allocate(width * TILE_SIZE * 4);
      stacks.forEach((stack, column) => {
        const ready = readyTile(stack);
        if (!ready) this.plan(stack, temporary(0), 1);
        this.work.toRgba8(strip + column * TILE_SIZE * 4, width * 4, ready ?? temporary(0));
        this.work.endGroup();
      });
      this.work.run();

      const area = intersection(rectOf(block), { ...corner, width, height: TILE_SIZE });
      for (let y = area.y; y < area.y + area.height; y++) {
        const from = strip + ((y - corner.y) * width + area.x - corner.x) * 4;
        block.data.set(heap.bytes.subarray(from, from + area.width * 4), (y * block.width + area.x) * 4);
      }
    });
  }

  /** `spare` is the first temporary tile that is not in use. */
  private plan(stack: Stack, target: Address, spare: number): void {
    const { work } = this;
    const bottom = readyTile(stack.slice(0, 1));
    work.copy(target, bottom ?? EMPTY_TILE);
    for (let index = bottom ? 1 : 0; index < stack.length; index++) {
      const { source, opacity, blend, tint } = stack[index]!;
      const ready = Array.isArray(source) ? readyTile(source) : source;
      if (!ready) this.plan(source as Stack, temporary(spare), spare + 1);
      if (!tint) {
        work.composite(target, ready ?? temporary(spare), opacity, blend);
        continue;
      }
      if (ready?.kind === 'flat') work.copy(temporary(spare), ready);
      work.compositeTinted(target, ready?.kind === 'stored' ? ready : temporary(spare), opacity, tint);
    }
  }
}
