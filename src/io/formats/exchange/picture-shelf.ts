import { markLayers } from '@/engine/document/document';
import type { LayerTree } from '@/engine/document/layers';
import type { Block } from '@/engine/pixels/block';
import { blockToTiles } from '@/engine/pixels/block-to-tiles';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { Node } from '@/engine/pixels/quadtree';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { inSlices } from '../../slices';
import type { PictureId, Placement } from '../contents';

/** Turns the pictures of files into tiles, and keeps those alive until it is released. */
export class PictureShelf {
  readonly release: () => void;
  private readonly images: TiledImage[] = [];
  private readonly kept: Node[] = [];
  private readonly trees: LayerTree[] = [];

  constructor(
    readonly engine: PixelEngine,
    readonly signal: AbortSignal | undefined,
  ) {
    this.release = engine.addRoot({
      markTiles: (marker) => {
        for (const { root } of this.images) marker.keep(root);
        for (const node of this.kept) marker.keep(node);
        for (const layers of this.trees) markLayers(layers, marker);
      },
    });
  }

  async add(block: Block, { x = 0, y = 0, base }: Placement = {}): Promise<PictureId> {
    this.signal?.throwIfAborted();
    const id = this.images.push(this.image(base)) - 1;
    if (block.data.length === 0) return id;
    const rows = blockToTiles(this.engine.store, block, { x, y }, this.image(base));
    await inSlices(rows, this.signal, ({ image }) => {
      this.images[id] = image;
      this.engine.collectIfDue();
    });
    return id;
  }

  image(id: PictureId | undefined): TiledImage {
    const image = id === undefined ? TiledImage.EMPTY : this.images[id];
    if (!image) throw new Error(`It refers to picture ${id}, which it does not hold.`);
    return image;
  }

  keepLayers(layers: LayerTree): void {
    this.trees.push(layers);
  }

  /** Runs engine work that makes new tiles, in slices. */
  async make<Result>(work: (keep: (node: Node) => void) => Generator<number, Result>): Promise<Result> {
    let result!: Result;
    const keep = (node: Node): void => void this.kept.push(node);
    function* steps(): Generator<number> {
      result = yield* work(keep);
    }
    await inSlices(steps(), this.signal, () => this.engine.collectIfDue());
    return result;
  }
}
