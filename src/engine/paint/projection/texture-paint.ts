import { PLANE_BYTES, TILE_BYTES, ONE } from '../../kernels/layout';
import type { Marker } from '../../pixels/marker';
import type { PixelEngine, Root } from '../../pixels/pixel-engine';
import { flatTile, TILE_SIZE, type Tile } from '../../pixels/tile';
import type { TiledImage } from '../../pixels/tiled-image';
import { variesColor } from '../brush';
import { BrushWork } from '../painters/brush-work';
import { layOn } from '../painters/lay-on';
import type { Paint } from '../painters/painter';

export const TILE_TEXELS = TILE_SIZE ** 2;

/** The stroke within one tile of the texture. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly base: Tile;
  readonly mask: Uint16Array;
  /** An opaque tile's planes, if the brush varies its color. */
  readonly colors: Uint16Array | undefined;
  /** The pixel of the screen that each texel has its paint from. */
  readonly sources: Int32Array;
  tile: Tile;
}

/** The stroke buffer of a projected stroke. Only the latest image is valid, as with a `Painter`. */
export class TexturePaint implements Root {
  private image: TiledImage;
  private readonly patches = new Map<number, Patch>();
  private readonly dirty = new Set<Patch>();
  private readonly work: BrushWork;
  readonly dispose: () => void;

  constructor(
    private readonly engine: PixelEngine,
    private readonly base: TiledImage,
    private readonly paint: Paint,
  ) {
    this.image = base;
    this.work = new BrushWork(engine.store);
    this.dispose = engine.addRoot(this);
  }

  markTiles(marker: Marker): void {
    marker.keep(this.base.root);
    marker.keep(this.image.root);
  }

  find(column: number, row: number): Patch | undefined {
    return this.patches.get((row << 12) | column);
  }

  /** The patch of a tile, for writing. */
  touch(column: number, row: number): Patch {
    let patch = this.find(column, row);
    if (!patch) {
      const base = this.base.tile(column, row);
      patch = {
        ...{ x: column, y: row, base, tile: base },
        mask: new Uint16Array(TILE_TEXELS),
        colors: variesColor(this.paint.brush) ? new Uint16Array(4 * TILE_TEXELS).fill(ONE) : undefined,
        sources: new Int32Array(TILE_TEXELS),
      };
      this.patches.set((row << 12) | column, patch);
    }
    this.dirty.add(patch);
    return patch;
  }

  /** The untouched image, with the paint so far on it. */
  compose(): TiledImage {
    const { work, paint } = this;
    const { store } = this.engine;
    const patches = [...this.dirty];
    this.dirty.clear();
    const copied = (samples: Uint16Array, bytes: number): number => {
      const address = store.scratch.allocate(bytes);
      store.heap.samples.set(samples, address / 2);
      return address;
    };
    store.scratch.during(() => {
      const drafts = patches.map((patch) => {
        const draft = store.draft();
        const mask = copied(patch.mask, PLANE_BYTES);
        const ink = patch.colors ? copied(patch.colors, TILE_BYTES) : flatTile({ ...paint.color, a: 1 });
        if (paint.selection) work.stencil(mask, paint.selection.tile(patch.x, patch.y));
        work.copy(draft.address, patch.base);
        layOn(work, paint, draft.address, patch, ink, mask);
        work.endGroup();
        return draft;
      });
      work.run();
      patches.forEach((patch, index) => {
        if (patch.tile !== patch.base) store.discard(patch.tile);
        patch.tile = store.seal(drafts[index]!);
      });
    });
    return (this.image = this.image.with(patches));
  }
}
