import { BitGrid, CELL, CLEAR, FULL } from './bit-grid';

/** A grid whose cells are worked out when they are first read. */
export function derived(
  like: BitGrid,
  make: (cell: number, rows: Int32Array) => Int32Array | typeof CLEAR | typeof FULL,
): BitGrid {
  const rows = new Int32Array(CELL);
  const grid: BitGrid = new BitGrid(like.canvas, (cell) => {
    const made = make(cell, rows);
    if (made === CLEAR) return grid.setAll(cell, 1, CLEAR);
    const isInner = grid.neighbor(cell, 1, 1) >= 0;
    if (made === FULL && isInner) grid.setAll(cell, 1, FULL);
    else grid.write(cell, grid.cropRows(cell, made === FULL ? rows.fill(-1) : made));
  });
  return grid;
}

/** What is on the canvas and not in the grid. */
export const complement = (grid: BitGrid): BitGrid =>
  derived(grid, (cell, rows) => {
    const block = grid.block(cell);
    if (block <= FULL) return block === FULL ? CLEAR : FULL;
    return grid.read(cell, rows).map((bits) => ~bits);
  });

/** All within `radius` of a set pixel. The radius is less than a cell. */
export function spread(grid: BitGrid, radius: number): BitGrid {
  const reach = Math.floor(radius);
  const chords = Array.from({ length: reach + 1 }, (_, offset) =>
    Math.floor(Math.sqrt(radius ** 2 - offset ** 2)),
  );
  const widened = new Int32Array(reach + 1);
  const around = new Int32Array(9);
  return derived(grid, (cell, rows) => {
    if (grid.block(cell) === FULL) return FULL;
    let any = 0;
    for (let index = 0; index < 9; index++)
      any |= around[index] =
        CELL * grid.block(grid.neighbor(cell, (index % 3) - 1, Math.floor(index / 3) - 1));
    if (any === CLEAR) return CLEAR;
    const { words } = grid;
    rows.fill(0);
    for (let row = -reach; row < CELL + reach; row++) {
      const band = row < 0 ? 0 : row < CELL ? 3 : 6;
      const line = row & (CELL - 1);
      const [left, own, right] = [
        words[around[band]! + line]!,
        words[around[band + 1]! + line]!,
        words[around[band + 2]! + line]!,
      ];
      if ((left | own | right) === 0) continue;
      widened[0] = own;
      for (let half = 1; half <= reach; half++)
        widened[half] =
          widened[half - 1]! |
          (own << half) |
          (own >>> half) |
          (left >>> (CELL - half)) |
          (right << (CELL - half));
      for (let to = Math.max(0, row - reach); to <= Math.min(CELL - 1, row + reach); to++)
        rows[to]! |= widened[chords[Math.abs(to - row)]!]!;
    }
    return rows;
  });
}
