import { Zlib } from 'fflate';
import type { Block } from '@/engine/pixels/block';
import { type Rect, rectOf } from '@/engine/pixels/geometry';
import type { Bytes } from '../bytes';
import { pixelWords } from '../pixel-words';
import type { Report } from '../report';
import { writeChunk } from './chunks';
import { filterPixels } from './filters';
import { writeHeader } from './header';

/** On painted pictures, a higher level or a larger hash table costs time and saves only a few percent. */
const DEFLATE = { level: 3, mem: 4 } as const;
const BATCH_BYTES = 2 ** 20;

/** Filters and deflates rows of RGBA pixels as they come, so that a picture need not exist whole. */
export class RowCompressor {
  private readonly stream: Zlib;
  private readonly above: Int32Array;
  private readonly filtered: Int32Array;
  private readonly batch: Bytes;
  private batched = 0;

  constructor(width: number, onData: (compressed: Bytes) => void) {
    this.stream = new Zlib(DEFLATE, (bytes) => onData(bytes));
    this.above = new Int32Array(width);
    this.filtered = new Int32Array(width);
    const rowBytes = 1 + 4 * width;
    this.batch = new Uint8Array(Math.ceil(BATCH_BYTES / rowBytes) * rowBytes);
  }

  add(row: Int32Array): void {
    if (this.batched === this.batch.length) {
      this.stream.push(this.batch);
      this.batched = 0;
    }
    this.batch[this.batched] = filterPixels(row, this.above, this.filtered);
    this.batch.set(new Uint8Array(this.filtered.buffer), this.batched + 1);
    this.batched += 1 + row.byteLength;
    this.above.set(row);
  }

  finish(): void {
    this.stream.push(this.batch.subarray(0, this.batched), true);
  }
}

/** One zlib stream in pieces, each to become a data chunk. */
export function compressArea(block: Block, area: Rect, report?: Report): Bytes[] {
  const pieces: Bytes[] = [];
  const compressor = new RowCompressor(area.width, (piece) => pieces.push(piece));
  const pixels = pixelWords(block);
  for (let row = 0; row < area.height; row++) {
    const start = (area.y + row) * block.width + area.x;
    compressor.add(pixels.subarray(start, start + area.width));
    report?.(row / area.height);
  }
  compressor.finish();
  return pieces;
}

/** The parts of a file that holds an RGBA8 block exactly. */
export const encodePng = (block: Block, report?: Report): Bytes[] => [
  ...writeHeader(block),
  ...compressArea(block, rectOf(block), report).map((piece) => writeChunk('IDAT', piece)),
  writeChunk('IEND'),
];
