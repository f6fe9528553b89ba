import type { Block } from '@/engine/pixels/block';
import type { Rect, Size } from '@/engine/pixels/geometry';
import type { Bytes } from '../bytes';
import { pixelWords } from '../pixel-words';
import { writeChunk } from '../png/chunks';
import { RowCompressor } from '../png/encode';
import { writeHeader } from '../png/header';

/** Writes a grid of cells as one PNG, holding no more than one row of them. */
export class SheetWriter {
  private readonly chunks: Bytes[] = [];
  private row: Int32Array[] = [];
  private compressor?: RowCompressor;
  private width = 0;
  private height = 0;

  constructor(
    private readonly cell: Size,
    private readonly columns: number,
  ) {}

  /** Returns the cell's place on the sheet. */
  add(block: Block): Rect {
    if (this.row.length === this.columns) this.writeRow();
    const { width, height } = this.cell;
    const x = this.row.length * width;
    this.row.push(pixelWords(block));
    return { x, y: this.height, width, height };
  }

  finish(): { size: Size; png: Bytes[] } {
    this.writeRow().finish();
    const size = { width: this.width, height: this.height };
    return { size, png: [...writeHeader(size), ...this.chunks, writeChunk('IEND')] };
  }

  private writeRow(): RowCompressor {
    const { width, height } = this.cell;
    // The first row sets the width, so a sheet of few cells has no empty columns.
    this.width ||= this.row.length * width;
    this.compressor ??= new RowCompressor(this.width, (piece) => this.chunks.push(writeChunk('IDAT', piece)));
    const line = new Int32Array(this.width);
    for (let y = 0; y < height; y++) {
      this.row.forEach((pixels, column) =>
        line.set(pixels.subarray(y * width, (y + 1) * width), column * width),
      );
      this.compressor.add(line);
    }
    this.row = [];
    this.height += height;
    return this.compressor;
  }
}
