import { TILE_BYTES } from '@/engine/kernels/layout';
import type { Node } from '@/engine/pixels/quadtree';
import type { TileStore } from '@/engine/pixels/tile-store';
import { type Bytes, viewOf } from '../bytes';
import type { Ledger } from './ledger';
import { BRANCH, FLAT, HEAD_BYTES, TILE } from './pack';

export const PACK_BYTES = 2 ** 21;

const bytesOf = (numbers: Uint16Array | Uint32Array): Uint8Array => new Uint8Array(numbers.buffer);

/** Turns the nodes that a ledger lacks into packs. What it has is not looked into, so a small edit costs little. */
export class PackWriter {
  private buffer = new Uint8Array(2 * TILE_BYTES);
  private length = 0;

  constructor(
    private readonly store: TileStore,
    private readonly ledger: Ledger,
  ) {}

  get isFull(): boolean {
    return this.length > PACK_BYTES - 2 * TILE_BYTES;
  }

  /** Yields after each object. The caller then takes the pack if it is full, and must keep `node` from being collected. */
  *add(node: Node): Generator<void> {
    const { ledger } = this;
    if (ledger.idOf(node) !== undefined) return;
    if (node.kind === 'branch') {
      for (const child of node.children) yield* this.add(child);
      // Another save may have merged a child with an equal tile during a pause.
      for (const child of node.children) if (child.kind === 'stored') this.addTile(child);
      this.append(node, BRANCH, bytesOf(Uint32Array.from(node.children, (child) => ledger.idOf(child)!)));
    } else if (node.kind === 'flat') {
      this.append(node, FLAT, bytesOf(Uint16Array.of(node.r, node.g, node.b, node.a)));
    } else {
      this.addTile(node);
    }
    yield;
  }

  /** All that has been added since the last call, if anything has. */
  take(): Bytes | undefined {
    const pack = this.buffer.slice(0, this.length);
    this.length = 0;
    return pack.length > 0 ? pack : undefined;
  }

  private addTile(tile: Node & { kind: 'stored' }): void {
    if (this.ledger.idOf(tile) !== undefined) return;
    const packed = this.store.tiers.packedBytes(tile);
    if (this.ledger.idOf(tile) === undefined) this.append(tile, TILE, packed);
  }

  private append(node: Node, kind: number, content: Uint8Array): void {
    const end = this.length + HEAD_BYTES + content.length;
    if (end > this.buffer.length) {
      const larger = new Uint8Array(2 * this.buffer.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    const view = viewOf(this.buffer);
    view.setUint32(this.length, this.ledger.enter(node), true);
    view.setUint16(this.length + 4, kind, true);
    view.setUint16(this.length + 6, content.length, true);
    this.buffer.set(content, this.length + HEAD_BYTES);
    this.length = end;
  }
}
