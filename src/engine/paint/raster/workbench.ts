import { intersection, isEmpty, type Point, type Rect } from '../../pixels/geometry';
import type { Marker } from '../../pixels/marker';
import type { PixelEngine, Root } from '../../pixels/pixel-engine';
import { childOf, joined, type Node } from '../../pixels/quadtree';
import { EMPTY_TILE, isEmptyTile, TILE_SIZE, type Tile } from '../../pixels/tile';
import { ROOT_LEVEL, TiledImage } from '../../pixels/tiled-image';
import type { Address } from '../../pixels/work-list';
import { RasterWork } from './raster-work';

/** Work that can pause. It yields how much of its current stage is done. */
export type Making<Result = TiledImage> = Generator<number, Result>;

/** Plans the operations that make one tile. */
export type TilePlan = (target: Address, work: RasterWork) => void;

/** Enough to keep several threads busy, and no more than a few milliseconds of most work. */
const BATCH_TILES = 32;

const HALF = TILE_SIZE * 2 ** (ROOT_LEVEL - 1);
/** All that an image can hold, in pixels. */
export const EVERYWHERE: Rect = { x: -HALF, y: -HALF, width: 2 * HALF, height: 2 * HALF };

export const tileRect = ({ x, y }: Point): Rect => ({ x, y, width: TILE_SIZE, height: TILE_SIZE });

/** Runs work to its end without a pause. */
export function finish<Result>(making: Making<Result>): Result {
  for (;;) {
    const step = making.next();
    if (step.done) return step.value;
  }
}

/** Makes images out of tiles, and keeps all that it has made from being collected until it is disposed. */
export class Workbench implements Root {
  readonly work: RasterWork;
  readonly dispose: () => void;
  private readonly kept: Node[] = [];

  constructor(readonly engine: PixelEngine) {
    this.work = new RasterWork(engine.store);
    this.dispose = engine.addRoot(this);
  }

  /** For work that is short enough to need no pause. */
  static now<Result>(engine: PixelEngine, make: (bench: Workbench) => Making<Result>): Result {
    const bench = new Workbench(engine);
    try {
      return finish(make(bench));
    } finally {
      bench.dispose();
    }
  }

  markTiles(marker: Marker): void {
    for (const node of this.kept) marker.keep(node);
  }

  keepNode(node: Node): void {
    this.kept.push(node);
  }

  keep(image: TiledImage): TiledImage {
    this.keepNode(image.root);
    return image;
  }

  /** Lets go of all that `making` has made on the way to its result. */
  *tidily(making: Making): Making {
    const before = this.kept.length;
    const image = yield* making;
    this.kept.length = before;
    return this.keep(image);
  }

  /** Seals tiles that `plan` writes together. Scratch memory is at hand while it plans. */
  tiles(count: number, plan: (targets: Address[]) => void): Tile[] {
    const { store } = this.engine;
    const drafts = Array.from({ length: count }, () => store.draft());
    store.scratch.during(() => {
      plan(drafts.map(({ address }) => address));
      this.work.run();
    });
    const tiles = drafts.map((draft) => store.seal(draft));
    this.kept.push(...tiles);
    return tiles;
  }

  /**
   * Makes an image square by square, from the largest down. `square` gives a finished node, or undefined to go on with
   * the quarters. For a single tile, or for a square that one flat tile is to fill, it can give a plan.
   */
  *build<State>(
    top: State,
    square: (rect: Rect, state: State) => Node | TilePlan | undefined,
    quarterOf: (state: State, quadrant: number) => State,
  ): Making {
    const plans: TilePlan[] = [];
    const made: Tile[] = [];
    const visit = (rect: Rect, state: State): (() => Node) => {
      const found = square(rect, state);
      if (typeof found === 'function') {
        const index = plans.push(found) - 1;
        return () => made[index]!;
      }
      if (found) return () => found;
      const side = rect.width / 2;
      const quarters = [0, 1, 2, 3].map((quadrant) =>
        visit(
          {
            x: rect.x + (quadrant & 1) * side,
            y: rect.y + (quadrant >> 1) * side,
            width: side,
            height: side,
          },
          quarterOf(state, quadrant),
        ),
      );
      return () => joined((quadrant) => quarters[quadrant]!());
    };
    const root = visit(EVERYWHERE, top);
    while (made.length < plans.length) {
      const batch = plans.slice(made.length, made.length + BATCH_TILES);
      const planAll = (targets: Address[]): void =>
        batch.forEach((plan, index) => {
          plan(targets[index]!, this.work);
          this.work.endGroup();
        });
      made.push(...this.tiles(batch.length, planAll));
      yield made.length / plans.length;
    }
    return this.keep(TiledImage.fromRoot(root()));
  }

  /** Makes each pixel from the same pixel of some images. `shortcut` can give the result for a whole square. */
  combine<const Images extends readonly TiledImage[]>(
    images: Images,
    plan: (target: Address, work: RasterWork, tiles: { [Index in keyof Images]: Tile }) => void,
    shortcut?: (nodes: { [Index in keyof Images]: Node }) => Node | undefined,
  ): Making {
    type Each<Part> = { [Index in keyof Images]: Part };
    return this.build(
      images.map(({ root }) => root),
      (_, nodes) =>
        shortcut?.(nodes as Each<Node>) ??
        (nodes.some((node) => node.kind === 'branch')
          ? undefined
          : (target, work) => plan(target, work, nodes as Each<Tile>)),
      (nodes, quadrant) => nodes.map((node) => childOf(node, quadrant)),
    );
  }

  /** Makes an image that is empty outside `area`. `known` can give what a square holds, and `plan` makes the rest. */
  generate(
    area: Rect,
    known: (rect: Rect) => Node | undefined,
    plan: (target: Address, work: RasterWork, corner: Point) => void,
  ): Making {
    const square = (rect: Rect): Node | TilePlan | undefined => {
      const inside = intersection(rect, area);
      if (isEmpty(inside)) return EMPTY_TILE;
      const isWhole = inside.width === rect.width && inside.height === rect.height;
      const node = known(rect);
      if (node && (isWhole || (node.kind === 'flat' && isEmptyTile(node)))) return node;
      if (rect.width > TILE_SIZE) return undefined;
      return (target, work) => {
        if (node) work.copy(target, node as Tile);
        else plan(target, work, rect);
        if (!isWhole) work.clearOutside(target, { ...inside, x: inside.x - rect.x, y: inside.y - rect.y });
      };
    };
    return this.build(undefined, square, () => undefined);
  }
}
