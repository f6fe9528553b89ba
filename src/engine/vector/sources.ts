import { ONE } from '../kernels/layout';
import { type Color, parseColor } from '../pixels/color';
import type { Marker } from '../pixels/marker';
import { type FlatTile, flatTile } from '../pixels/tile';
import type { TileStore } from '../pixels/tile-store';
import { type FlatStop, writeGradient, writeRamps } from './gradient';
import { inRange } from './limits';
import type { Matrix } from './matrix';
import { fillTable, gridOf, reserveTable, type TileTable, writePattern } from './pattern';
import type { Records } from './records';
import type { Gradient, GradientStop, Pattern, Style } from './style';

/** Colors that a kernel works out for each pixel. */
export interface Shader {
  readonly kind: 'gradient' | 'pattern';
  /** An index into the records. */
  readonly record: number;
  readonly isOpaque: boolean;
}

export type Source = FlatTile | Shader;

interface Ramps {
  readonly start: number;
  readonly last: FlatTile;
  readonly isOpaque: boolean;
}

/** A picture that is stamped many times shares its table, as long as it is among this many recent ones. */
const RECENT_TABLES = 8;

function checkedColor(color: Color): FlatTile {
  inRange("A color's red", color.r, 0, 1);
  inRange("A color's green", color.g, 0, 1);
  inRange("A color's blue", color.b, 0, 1);
  inRange("A color's alpha", color.a, 0, 1);
  return flatTile(color);
}

/** Turns styles into what the kernels read, for one batch of drawing. */
export class Sources {
  private readonly colors = new Map<string, FlatTile>();
  private readonly ramps = new Map<readonly GradientStop[], Ramps>();
  private readonly tables: TileTable[] = [];

  constructor(private readonly records: Records) {}

  /** There is none for a style that draws nothing. */
  of(style: Style, toCanvas: Matrix): Source | undefined {
    if (style === 'none') return undefined;
    if (typeof style === 'string' || !('kind' in style)) return this.color(style);
    return style.kind === 'pattern' ? this.pattern(style, toCanvas) : this.gradient(style, toCanvas);
  }

  pattern(pattern: Pattern, toCanvas: Matrix): Shader | undefined {
    const record = writePattern(pattern, this.tableOf(pattern), toCanvas, this.records);
    return record === undefined ? undefined : { kind: 'pattern', record, isOpaque: false };
  }

  /** To be called within the operation that runs the kernels. */
  locateTiles(store: TileStore): void {
    for (const table of this.tables) fillTable(table, store, this.records);
  }

  markTiles(marker: Marker): void {
    for (const { image } of this.tables) marker.keep(image.root);
  }

  private color(color: Color | string): FlatTile {
    if (typeof color !== 'string') return checkedColor(color);
    let tile = this.colors.get(color);
    if (!tile) this.colors.set(color, (tile = flatTile(parseColor(color))));
    return tile;
  }

  private gradient(gradient: Gradient, toCanvas: Matrix): Source {
    const { start, last, isOpaque } = this.ramps.get(gradient.stops) ?? this.addRamps(gradient.stops);
    const record = writeGradient(gradient, start, toCanvas, this.records);
    // As in SVG, a gradient without extent is its last color.
    return record === undefined ? last : { kind: 'gradient', record, isOpaque };
  }

  private addRamps(stops: readonly GradientStop[]): Ramps {
    if (stops.length === 0) throw new RangeError('A gradient needs at least one stop.');
    const sorted = stops
      .map(({ offset, color }): FlatStop => ({
        offset: inRange("A stop's offset", offset, 0, 1),
        color: this.color(color),
      }))
      .sort((a, b) => a.offset - b.offset);
    const isOpaque = sorted.every(({ color }) => color.a === ONE);
    const ramps = { start: writeRamps(sorted, this.records), last: sorted.at(-1)!.color, isOpaque };
    this.ramps.set(stops, ramps);
    return ramps;
  }

  private tableOf(pattern: Pattern): TileTable {
    const grid = gridOf(pattern);
    const sides = ['x', 'y', 'width', 'height'] as const;
    let table = this.tables
      .slice(-RECENT_TABLES)
      .find(
        (known) => known.image === pattern.image && sides.every((side) => known.grid[side] === grid[side]),
      );
    if (!table) this.tables.push((table = reserveTable(pattern.image, grid, this.records)));
    return table;
  }
}
