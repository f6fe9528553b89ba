import { clamp, type Point, type Rect } from '../../pixels/geometry';

/** The room that one character takes, as a reader counts them. `start` and `end` index the whole text. */
export interface CharacterCell {
  readonly start: number;
  readonly end: number;
  /** The x of the caret before it. In right-to-left text that is its right side. */
  readonly leading: number;
  readonly trailing: number;
}

export interface TextLine {
  /** Indices into the whole text, without the line break. */
  readonly start: number;
  readonly end: number;
  readonly box: Rect;
  readonly baseline: number;
  /** In the order of the text. */
  readonly cells: readonly CharacterCell[];
}

type Lines = { readonly lines: readonly TextLine[] };

/** Every place in a line where the caret can stand. */
function stopsOf({ cells, box, end }: TextLine): { index: number; x: number }[] {
  return [
    ...cells.map(({ start, leading }) => ({ index: start, x: leading })),
    { index: end, x: cells.at(-1)?.trailing ?? box.x },
  ];
}

/** The caret for an index into the text, as a rectangle without width. Inside a character it stands before that. */
export function caretAt({ lines }: Lines, index: number): Rect {
  const line = lines.findLast(({ start }) => start <= index) ?? lines[0]!;
  const stops = stopsOf(line);
  const { x } = stops.findLast((stop) => stop.index <= index) ?? stops[0]!;
  return { ...line.box, x, width: 0 };
}

/** The index into the text whose caret is nearest to a point. */
export function indexAt({ lines }: Lines, { x, y }: Point): number {
  const line = lines.find(({ box }) => y < box.y + box.height) ?? lines.at(-1)!;
  const within = clamp(x, line.box.x, line.box.x + line.box.width);
  return stopsOf(line).reduce((best, stop) =>
    Math.abs(stop.x - within) < Math.abs(best.x - within) ? stop : best,
  ).index;
}

/** What to highlight for a range of the text: a rectangle for each character in it. */
export const selectionRects = ({ lines }: Lines, from: number, to: number): Rect[] =>
  lines.flatMap(({ box, cells }) =>
    cells
      .filter(({ start, end }) => Math.max(start, from) < Math.min(end, to))
      .map(({ leading, trailing }) => ({
        ...box,
        x: Math.min(leading, trailing),
        width: Math.abs(trailing - leading),
      })),
  );
