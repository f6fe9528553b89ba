import { BitGrid, CELL, FULL } from './bit-grid';
import { addBorders, flood, sidesOf } from './flood';
import { complement, derived, spread } from './morphology';

/** Rivals are followed this many cells from our own ground, which is more than any gap is wide. */
const RIVAL_CELLS = 2;

/** Grows a region by one pixel into what is open and not taken. Returns the cells that changed. */
function advance(region: BitGrid, cells: Iterable<number>, open: BitGrid, taken: BitGrid): number[] {
  const [before, room, others] = [new Int32Array(CELL), new Int32Array(CELL), new Int32Array(CELL)];
  const changes: [number, Int32Array][] = [];
  for (const cell of cells) {
    if (region.block(cell) === FULL || taken.block(cell) === FULL) continue;
    region.read(cell, before);
    const rows = before.map(
      (bits, row) => bits | (bits << 1) | (bits >>> 1) | (before[row - 1] ?? 0) | (before[row + 1] ?? 0),
    );
    addBorders(region, cell, rows);
    open.read(cell, room);
    taken.read(cell, others);
    let added = 0;
    for (let row = 0; row < CELL; row++)
      added |= (rows[row] = before[row]! | (rows[row]! & room[row]! & ~others[row]!)) ^ before[row]!;
    if (added) changes.push([cell, rows]);
  }
  for (const [cell, rows] of changes) region.write(cell, rows);
  return changes.map(([cell]) => cell);
}

const withSides = (grid: BitGrid, cells: Iterable<number>): Set<number> =>
  new Set([...cells].flatMap((cell) => [cell, ...sidesOf(grid, cell)]));

/** The nearest pixel of `roomy` that can be walked to, within some steps. */
function nearestRoom(
  open: BitGrid,
  roomy: BitGrid,
  x: number,
  y: number,
  steps: number,
): [number, number] | undefined {
  const seen = new Set<number>();
  let front: [number, number][] = [[x, y]];
  for (let step = 0; step <= steps && front.length > 0; step++) {
    const found = front.find((place) => roomy.has(...place));
    if (found) return found;
    front = front
      .flatMap(([column, row]): [number, number][] => [
        [column - 1, row],
        [column + 1, row],
        [column, row - 1],
        [column, row + 1],
      ])
      .filter(([column, row]) => open.has(column, row) && seen.size < seen.add(row * 2 ** 16 + column).size);
  }
  return undefined;
}

/**
 * A flood that does not pass openings of up to `gap` pixels. It first fills only where a disk of that size can roll.
 * Then this region and all other roomy ones grow at the same pace: they meet halfway through each gap, and a sharp corner
 * goes to the one region that can reach it.
 */
export function* floodWithoutLeaks(
  open: BitGrid,
  x: number,
  y: number,
  gap: number,
): Generator<number, BitGrid> {
  if (gap < 1) return yield* flood(open, x, y);
  const roomy = complement(spread(complement(open), gap / 2 + 0.75));
  const start = nearestRoom(open, roomy, x, y, gap + 2);
  if (!start) return yield* floodWithoutLeaks(open, x, y, Math.floor(gap / 2));

  const ours = yield* flood(roomy, ...start);
  const first = new Int32Array(CELL);
  const rivals = derived(
    open,
    (cell, rows) => (ours.read(cell, first), roomy.read(cell, rows).map((bits, row) => bits & ~first[row]!)),
  );
  let ourFront: number[] = [];
  for (let cell = 0; cell < open.columns * open.rows; cell++)
    if (ours.block(cell) > FULL) ourFront.push(cell);
  let rivalFront: number[] = [];
  const watched = new Set<number>();
  const known = new Set<number>();

  while (ourFront.length > 0) {
    // Rivals start to move once we come near them.
    let near: Iterable<number> = ourFront.filter((cell) => known.size < known.add(cell).size);
    for (let ring = 0; ring < RIVAL_CELLS; ring++) near = withSides(open, near);
    const woken = [...near].filter((cell) => watched.size < watched.add(cell).size);
    ourFront = advance(ours, withSides(open, ourFront), open, rivals);
    rivalFront = advance(
      rivals,
      [...withSides(open, rivalFront), ...woken].filter((cell) => watched.has(cell)),
      open,
      ours,
    );
    yield 0;
  }
  return ours.has(x, y) ? ours : yield* floodWithoutLeaks(open, x, y, Math.floor(gap / 2));
}
