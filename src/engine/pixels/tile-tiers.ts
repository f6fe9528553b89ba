import type { Kernels } from '../kernels/kernels';
import { PACKING_BYTES, TILE_BYTES } from '../kernels/layout';
import type { FixedPool, Handle } from '../memory/fixed-pool';
import { type Heap, OutOfMemoryError } from '../memory/heap';
import type { Parcel, ShrinkablePool } from '../memory/shrinkable-pool';
import type { StoredTile, TileBody } from './tile';

/** Moves tiles between the hot and the cold pool, and merges those that turn out to be equal. */
export class TileTiers {
  /** The time that reading a tile stamps it with. It stands still during an operation. */
  now = Date.now();
  bodyCount = 0;
  /** The hot bodies without and with a packed form, in the order that they came to be so. */
  private readonly unpacked = new Map<TileBody, StoredTile>();
  private readonly twinned = new Set<TileBody>();
  private readonly byHash = new Map<number, TileBody>();

  constructor(
    private readonly heap: Heap,
    private readonly kernels: Kernels,
    private readonly planes: FixedPool,
    private readonly parcels: ShrinkablePool,
    private readonly temporaries: number,
  ) {}

  get hotCount(): number {
    return this.unpacked.size + this.twinned.size;
  }

  addHot(planes: Handle, opaque: boolean): StoredTile {
    const body = this.newBody(planes);
    const tile: StoredTile = { kind: 'stored', body, opaque, mark: 0 };
    this.unpacked.set(body, tile);
    return tile;
  }

  /** `packed` must hold a valid packed tile. */
  addCold(packed: Parcel, opaque: boolean): StoredTile {
    const tile: StoredTile = { kind: 'stored', body: this.newBody(undefined), opaque, mark: 0 };
    this.settle(tile, packed);
    return tile;
  }

  /** Where the tile's planes are. A cold tile is unpacked for this. */
  warm({ body }: StoredTile): number {
    if (body.planes === undefined) {
      const packed = this.parcels.address(body.packed!);
      body.planes = this.planes.allocate();
      this.kernels.unpack(this.planes.address(body.planes), packed, body.packed!.bytes);
      this.twinned.add(body);
    }
    body.usedAt = this.now;
    return this.planes.address(body.planes);
  }

  /** The tile's packed bytes, good until the engine is next used. This needs no free memory, so that work can always be saved. */
  packedBytes(tile: StoredTile): Uint8Array {
    let address = this.temporaries + 2 * TILE_BYTES;
    let length: number;
    if (this.tryToPack(tile)) {
      address = this.parcels.address(tile.body.packed!);
      length = tile.body.packed!.bytes;
    } else {
      length = this.kernels.pack(address, this.warm(tile), this.temporaries);
    }
    return this.heap.bytes.subarray(address, address + length);
  }

  /**
   * Takes the planes from tiles that were last read before `time`, oldest first, and yields after each. Not for use
   * during an operation, which may hold their addresses.
   */
  *cool(time: number): Generator<void> {
    for (const body of this.twinned) if (body.usedAt < time) yield this.dropPlanes(body);
    for (const [body, tile] of this.unpacked) {
      if (body.usedAt >= time) continue;
      if (!this.tryToPack(tile)) return;
      yield this.dropPlanes(tile.body);
    }
  }

  release({ body }: StoredTile): void {
    if (--body.tiles > 0) return;
    this.dropPlanes(body);
    if (body.packed) this.parcels.free(body.packed);
    if (this.byHash.get(body.hash) === body) this.byHash.delete(body.hash);
    this.bodyCount--;
  }

  private newBody(planes: Handle | undefined): TileBody {
    this.bodyCount++;
    return { planes, packed: undefined, hash: 0, usedAt: this.now, tiles: 1 };
  }

  private tryToPack(tile: StoredTile): boolean {
    if (tile.body.packed) return true;
    try {
      const packed = this.parcels.allocate(PACKING_BYTES);
      const planes = this.planes.address(tile.body.planes!);
      this.parcels.shrink(packed, this.kernels.pack(this.parcels.address(packed), planes, this.temporaries));
      this.settle(tile, packed);
      return true;
    } catch (error) {
      if (error instanceof OutOfMemoryError) return false;
      throw error;
    }
  }

  /** Gives a tile its packed form, or the body of a tile that has the same. Equal pixels always pack alike. */
  private settle(tile: StoredTile, packed: Parcel): void {
    const { kernels, parcels } = this;
    const { body } = tile;
    const address = parcels.address(packed);
    const hash = kernels.hashBytes(address, packed.bytes);
    const other = this.byHash.get(hash);
    if (
      other?.packed!.bytes === packed.bytes &&
      kernels.sameBytes(address, parcels.address(other.packed), packed.bytes)
    ) {
      parcels.free(packed);
      this.release(tile);
      other.tiles++;
      tile.body = other;
      return;
    }
    Object.assign(body, { packed, hash });
    if (!other) this.byHash.set(hash, body);
    if (this.unpacked.delete(body)) this.twinned.add(body);
  }

  private dropPlanes(body: TileBody): void {
    // The handle stays stale on a body that has no other form, so that reading a freed tile throws.
    if (this.twinned.delete(body) || this.unpacked.delete(body)) this.planes.free(body.planes!);
    if (body.packed) body.planes = undefined;
  }
}
