import { BitGrid, CELL, CLEAR, FULL } from './bit-grid';

const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
] as const;

/** Spreads set bits along the runs of `open` that they lie in. */
function alongRuns(bits: number, open: number): number {
  let [left, right, leftRoom, rightRoom] = [bits, bits, open, open];
  for (let step = 1; step < CELL; step *= 2) {
    left |= (left >>> step) & leftRoom;
    right |= (right << step) & rightRoom;
    leftRoom &= leftRoom >>> step;
    rightRoom &= rightRoom << step;
  }
  return left | right;
}

/** Adds to `rows` the pixels of a cell that touch set ones in the four cells around it. */
export function addBorders(grid: BitGrid, cell: number, rows: Int32Array): void {
  const [left, right, above, below] = SIDES.map(
    ([across, down]) => CELL * grid.block(grid.neighbor(cell, across, down)),
  ) as [number, number, number, number];
  const { words } = grid;
  for (let row = 0; row < CELL; row++)
    rows[row]! |= (words[left + row]! >>> 31) | (words[right + row]! << 31);
  rows[0]! |= words[above + CELL - 1]!;
  rows[CELL - 1]! |= words[below]!;
}

function floodWithin(rows: Int32Array, open: Int32Array): void {
  for (let row = 0; row < CELL; row++)
    if ((rows[row]! &= open[row]!)) rows[row] = alongRuns(rows[row]!, open[row]!);
  for (let direction = 1, quietSweeps = 0; quietSweeps < 2; direction = -direction) {
    quietSweeps++;
    for (let row = direction > 0 ? 1 : CELL - 2; row >= 0 && row < CELL; row += direction) {
      const added = rows[row - direction]! & open[row]! & ~rows[row]!;
      if (added === 0) continue;
      rows[row] = alongRuns(rows[row]! | added, open[row]!);
      quietSweeps = 1;
    }
  }
}

/** All of `open` that can be reached from one of its pixels, without diagonal steps. Yields now and then. */
export function* flood(open: BitGrid, x: number, y: number): Generator<number, BitGrid> {
  const filled = new BitGrid(open.canvas);
  const [before, rows, room] = [new Int32Array(CELL), new Int32Array(CELL), new Int32Array(CELL)];
  const start = open.cellAt(Math.floor(x / CELL), Math.floor(y / CELL));
  const waiting = [start];
  const isWaiting = new Uint8Array(open.columns * open.rows);
  const wake = (cell: number): void => {
    if (cell < 0 || isWaiting[cell] || filled.block(cell) === FULL) return;
    isWaiting[cell] = 1;
    waiting.push(cell);
  };

  for (let visits = 1; waiting.length > 0; visits++) {
    if (visits % 512 === 0) yield 0;
    const cell = waiting.pop()!;
    isWaiting[cell] = 0;
    const block = open.block(cell);
    if (block === CLEAR) continue;
    // A cell is woken only from a side that has paint on it, so an open one fills whole.
    let [any, top, bottom] = [-1, -1, -1];
    if (block === FULL) {
      filled.setAll(cell, 1, FULL);
    } else {
      rows.set(filled.read(cell, before));
      if (cell === start) rows[y % CELL]! |= 1 << (x % CELL);
      addBorders(filled, cell, rows);
      floodWithin(rows, open.read(cell, room));
      any = rows.reduce((changed, bits, row) => changed | (bits ^ before[row]!), 0);
      [top, bottom] = [rows[0]! ^ before[0]!, rows[CELL - 1]! ^ before[CELL - 1]!];
      if (any) filled.write(cell, rows);
    }
    if (top) wake(open.neighbor(cell, 0, -1));
    if (bottom) wake(open.neighbor(cell, 0, 1));
    if (any & 1) wake(open.neighbor(cell, -1, 0));
    if (any < 0) wake(open.neighbor(cell, 1, 0));
  }
  return filled;
}

export const sidesOf = (grid: BitGrid, cell: number): number[] =>
  SIDES.map(([across, down]) => grid.neighbor(cell, across, down)).filter((side) => side >= 0);
