import type { Block } from '../pixels/block';
import { intersection, type Point, rectOf } from '../pixels/geometry';
import { sameNode } from '../pixels/quadtree';
import { TILE_SIZE } from '../pixels/tile';
import type { TileStore } from '../pixels/tile-store';
import { temporary } from '../pixels/work-list';
import { readyTile, type Stack } from './stack';
import { TilePlanner } from './tile-planner';

const TILE_ROW_BYTES = 4 * TILE_SIZE;
/** Fewer flat tiles than this are not worth breaking up the copying of a row for. */
const SHORTEST_FLAT_RUN = 3;
const TILES_PER_BATCH = 256;

/** Neighboring tiles that all touch the block. `corner` is in its pixels. */
export interface TileRow {
  readonly stacks: readonly Stack[];
  readonly corner: Point;
}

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

/** Flattens rows of tiles into an RGBA8 block, by way of a strip in the heap. */
export class RowPainter {
  private readonly planner: TilePlanner;

  constructor(private readonly store: TileStore) {
    this.planner = new TilePlanner(store);
  }

  /** Takes the rows as it needs them, and yields between batches with the number painted so far. */
  *paint(rows: Iterable<TileRow>, block: Block): Generator<number> {
    const batch: TileRow[] = [];
    let [count, tiles] = [0, 0];
    for (const row of rows) {
      batch.push(row);
      count++;
      tiles += row.stacks.length;
      if (tiles < TILES_PER_BATCH) continue;
      this.paintBatch(batch.splice(0), block);
      tiles = 0;
      yield count;
    }
    if (batch.length > 0) this.paintBatch(batch, block);
  }

  /** Only this thread can reach the block. It copies one strip out while the helpers fill the other. */
  private paintBatch(rows: readonly TileRow[], block: Block): void {
    const { planner } = this;
    const stripBytes = (Math.ceil(block.width / TILE_SIZE) + 1) * TILE_ROW_BYTES * TILE_SIZE;
    planner.perform(() => {
      let [strip, other] = [this.store.scratch.allocate(stripBytes), this.store.scratch.allocate(stripBytes)];
      let copyLast: (() => void) | undefined;
      for (const row of rows) {
        const runs = runsOf(row.stacks);
        this.plan(row, runs, strip);
        planner.work.run(copyLast);
        copyLast = this.copyOut.bind(this, row, runs, strip, block);
        [strip, other] = [other, strip];
      }
      copyLast?.();
    });
  }

  private plan({ stacks }: TileRow, runs: readonly Run[], strip: number): void {
    const { planner } = this;
    const stride = stacks.length * TILE_ROW_BYTES;
    for (const { start, length, isFlat } of runs) {
      for (let column = start; column < start + (isFlat ? 1 : length); column++) {
        const ready = readyTile(stacks[column]!);
        if (!ready) planner.flatten(stacks[column]!, temporary(0), 1);
        planner.work.toRgba8(strip + column * TILE_ROW_BYTES, stride, ready ?? temporary(0));
        planner.endGroup();
      }
    }
  }

  private copyOut({ stacks, corner }: TileRow, runs: readonly Run[], strip: number, block: Block): void {
    const { bytes, words } = this.store.heap;
    const stride = stacks.length * TILE_ROW_BYTES;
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
  }
}
