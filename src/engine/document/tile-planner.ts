import { TEMPORARY_TILES, TILE_BYTES, WHOLE_TILE } from '../kernels/layout';
import { EMPTY_TILE, type StoredTile, type Tile } from '../pixels/tile';
import type { TileStore } from '../pixels/tile-store';
import { type Address, NO_MASK, temporary, WorkList } from '../pixels/work-list';
import { isOpaque, isPlain, type Ply, readyTile, type Stack } from './stack';

/** Turns stacks into work for the kernels. In its methods, `spare` numbers the first working tile not in use. */
export class TilePlanner {
  readonly work: WorkList;
  /** Scratch memory, for groups nested so deeply that the temporaries run out. */
  private overflow: Address[] = [];

  constructor(private readonly store: TileStore) {
    this.work = new WorkList(store);
  }

  /** Runs all that `plan` adds to the work. */
  perform(plan: () => void): void {
    this.store.scratch.during(() => {
      this.overflow = [];
      plan();
      this.work.run();
    });
  }

  endGroup(): void {
    this.work.endGroup();
    // Groups must not share memory, and the next one will use the overflow again.
    if (this.overflow.length > 0) this.work.run();
  }

  /** Fills `target` with the picture of a source. */
  flatten(source: Tile | Stack, target: Address, spare: number): void {
    if (!Array.isArray(source)) return this.work.copy(target, source);
    const [bottom] = source;
    const startsWithBottom = bottom && isPlain(bottom);
    if (startsWithBottom) this.flattenPly(bottom, target, spare);
    else this.work.copy(target, EMPTY_TILE);
    for (const ply of source.slice(startsWithBottom ? 1 : 0)) this.lay(ply, target, spare);
  }

  /** Clipped layers see their base as opaque, so that they blend as strongly at its soft edges as inside it. */
  private flattenPly({ source, clipped }: Ply, target: Address, spare: number): void {
    const { work } = this;
    this.flatten(source, target, spare);
    if (!clipped) return;
    if (isOpaque(source)) return clipped.forEach((ply) => this.lay(ply, target, spare));
    const shape = readyTile(source) ?? this.workingTile(spare);
    if (typeof shape === 'number') work.copy(shape, target);
    work.makeOpaque(target);
    for (const ply of clipped) this.lay(ply, target, spare + 1);
    work.composite(target, shape, 1, 'destination-in');
  }

  private lay(ply: Ply, target: Address, spare: number): void {
    const { work } = this;
    const { opacity, blend, tint, mask } = ply;
    if (blend === 'pass-through') return this.passThrough(ply, target, spare);
    const source = (ply.clipped ? undefined : readyTile(ply.source)) ?? this.workingTile(spare);
    if (typeof source === 'number') this.flattenPly(ply, source, spare + 1);
    if (tint) return work.compositeTinted(target, this.planesOf(source, spare), opacity, tint);
    const shown = mask ? this.workingTile(spare + 1) : NO_MASK;
    if (mask) work.reveal(shown, mask, 1);
    work.composite(target, source, opacity, blend, shown, WHOLE_TILE, ply.place);
  }

  /** The opacity and the mask mix the picture that has the group with the picture that has not. */
  private passThrough({ source, opacity, mask }: Ply, target: Address, spare: number): void {
    const { work } = this;
    const withGroup = this.workingTile(spare);
    const shown = this.workingTile(spare + 1);
    work.copy(withGroup, target);
    for (const ply of source as Stack) this.lay(ply, withGroup, spare + 1);
    work.reveal(shown, this.planesOf(mask ?? EMPTY_TILE, spare + 1), opacity);
    work.composite(target, withGroup, 1, 'copy', shown);
  }

  /** For kernels that cannot read a flat tile. */
  private planesOf(source: Tile | Address, spare: number): StoredTile | Address {
    if (typeof source === 'number' || source.kind === 'stored') return source;
    this.work.copy(this.workingTile(spare), source);
    return this.workingTile(spare);
  }

  private workingTile(index: number): Address {
    if (index < TEMPORARY_TILES) return temporary(index);
    return (this.overflow[index - TEMPORARY_TILES] ??= this.store.scratch.allocate(TILE_BYTES));
  }
}
