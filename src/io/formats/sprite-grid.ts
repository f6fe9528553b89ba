import { checkRange, LIMITS } from '@/engine/document/limits';
import type { Block } from '@/engine/pixels/block';
import type { Rect, Size } from '@/engine/pixels/geometry';
import type { Intake, Outline, OutlineExposure } from './contents';
import { cropped, trimmed } from './crop';

/** How a sprite sheet is cut, in pixels. The size is that of one cell. */
export interface SpriteGrid extends Size {
  /** Above and to the left of the first cell. */
  readonly margin: number;
  readonly spacing: number;
  readonly fps: number;
}

/** The whole cells of a sheet, in reading order. */
export function cellsOf(sheet: Size, { width, height, margin, spacing }: SpriteGrid): Rect[] {
  checkRange('The width', width, 1, sheet.width, ' px');
  checkRange('The height', height, 1, sheet.height, ' px');
  checkRange('The margin', margin, 0, Math.min(sheet.width - width, sheet.height - height), ' px');
  checkRange('The spacing', spacing, 0, LIMITS.canvasSide, ' px');
  if (![width, height, margin, spacing].every(Number.isInteger))
    throw new RangeError('The grid must be in whole pixels.');
  const along = (side: number, cell: number): number =>
    Math.floor((side - margin + spacing) / (cell + spacing));
  const [columns, rows] = [along(sheet.width, width), along(sheet.height, height)];
  checkRange('The number of frames', columns * rows, 1, LIMITS.frames);
  return Array.from({ length: columns * rows }, (_, index) => ({
    x: margin + (index % columns) * (width + spacing),
    y: margin + Math.floor(index / columns) * (height + spacing),
    width,
    height,
  }));
}

/** Makes each cell a frame. The empty cells that fill up the last row are left out. */
export async function sendSprites(sheet: Block, grid: SpriteGrid, intake: Intake): Promise<Outline> {
  const cells = cellsOf(sheet, grid);
  const isEmpty = (cell: Rect): boolean => !trimmed({ block: cropped(sheet, cell), x: 0, y: 0 }, 0);
  while (cells.length > 1 && isEmpty(cells.at(-1)!)) cells.pop();
  const exposures: OutlineExposure[] = [];
  for (const cell of cells) {
    exposures.push({ picture: await intake.add(cropped(sheet, cell)), length: 1 });
    intake.report(exposures.length / cells.length);
  }
  const { width, height, fps } = grid;
  return { width, height, fps, layers: [{ kind: 'paint', name: '', exposures }] };
}
