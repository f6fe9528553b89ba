import type { Size } from '../../pixels/geometry';

/** A cell is this many pixels a side, so that each of its rows is one word. The lowest bit is the leftmost pixel. */
export const CELL = 32;

export const CLEAR = 0;
export const FULL = 1;
const UNKNOWN = -1;

/** One bit for each pixel of the canvas. Cells that are all clear or all set take no room. */
export class BitGrid {
  readonly columns: number;
  readonly rows: number;
  /** It is replaced when it grows. */
  words = new Int32Array(64 * CELL).fill(-1, CELL, 2 * CELL);
  private readonly blocks: Int32Array;
  private blockCount = 2;

  /** With `resolve`, a cell is unknown until it is first read. That must then set it, and may set others. */
  constructor(
    readonly canvas: Size,
    private readonly resolve?: (cell: number) => void,
  ) {
    this.columns = Math.ceil(canvas.width / CELL);
    this.rows = Math.ceil(canvas.height / CELL);
    this.blocks = new Int32Array(this.columns * this.rows);
    if (resolve) this.blocks.fill(UNKNOWN);
  }

  /** `CLEAR`, `FULL`, or another number. The cell's rows are the words from `CELL` times that. A cell of −1 is clear. */
  block(cell: number): number {
    if (cell < 0) return CLEAR;
    if (this.blocks[cell] === UNKNOWN) this.resolve!(cell);
    return this.blocks[cell]!;
  }

  /** It is −1 off the canvas. */
  cellAt(column: number, row: number): number {
    return column >= 0 && row >= 0 && column < this.columns && row < this.rows
      ? row * this.columns + column
      : -1;
  }

  neighbor(cell: number, across: number, down: number): number {
    return this.cellAt((cell % this.columns) + across, Math.floor(cell / this.columns) + down);
  }

  has(x: number, y: number): boolean {
    const start = CELL * this.block(this.cellAt(Math.floor(x / CELL), Math.floor(y / CELL)));
    return ((this.words[start + (y % CELL)]! >>> (x % CELL)) & 1) === 1;
  }

  /** Copies a cell's rows into `rows`, and returns that. */
  read(cell: number, rows: Int32Array): Int32Array {
    const start = CELL * this.block(cell);
    for (let row = 0; row < CELL; row++) rows[row] = this.words[start + row]!;
    return rows;
  }

  setAll(first: number, count: number, block: typeof CLEAR | typeof FULL): void {
    if (count === 1) this.blocks[first] = block;
    else this.blocks.fill(block, first, first + count);
  }

  write(cell: number, rows: Int32Array): void {
    let [any, all] = [0, -1];
    for (let row = 0; row < CELL; row++) {
      any |= rows[row]!;
      all &= rows[row]!;
    }
    if (any === 0 || all === -1) return this.setAll(cell, 1, any === 0 ? CLEAR : FULL);
    if (this.blocks[cell]! <= FULL) this.blocks[cell] = this.blockCount++;
    if (this.blockCount * CELL > this.words.length) {
      const longer = new Int32Array(2 * this.words.length);
      longer.set(this.words);
      this.words = longer;
    }
    this.words.set(rows, CELL * this.blocks[cell]!);
  }

  /** Clears the bits of a cell's rows that are off the canvas, and returns them. */
  cropRows(cell: number, rows: Int32Array): Int32Array {
    const width = this.canvas.width - CELL * (cell % this.columns);
    if (width < CELL) for (let row = 0; row < CELL; row++) rows[row]! &= ~(-1 << width);
    return rows.fill(0, this.canvas.height - CELL * Math.floor(cell / this.columns));
  }
}
