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

  constructor(
    width: number,
    onData: (compressed: Bytes) => void,
    private readonly wordsInPixel = 1,
  ) {
    this.stream = new Zlib(DEFLATE, (bytes) => onData(bytes));
    this.above = new Int32Array(width * wordsInPixel);
    this.filtered = new Int32Array(width * wordsInPixel);
    const rowBytes = 1 + this.above.byteLength;
    this.batch = new Uint8Array(Math.ceil(BATCH_BYTES / rowBytes) * rowBytes);
  }

  add(row: Int32Array): void {
    if (this.batched === this.batch.length) {
      this.stream.push(this.batch);
      this.batched = 0;
    }
    this.batch[this.batched] = filterPixels(row, this.above, this.filtered, this.wordsInPixel);
    this.batch.set(new Uint8Array(this.filtered.buffer), this.batched + 1);
    this.batched += 1 + row.byteLength;
    this.above.set(row);
  }

  finish(): void {
    this.stream.push(this.batch.subarray(0, this.batched), true);
  }
}

/** PNG puts the high byte of a 16-bit sample first. */
const swapSampleBytes = (word: number): number => ((word & 0x00ff00ff) << 8) | ((word >>> 8) & 0x00ff00ff);

/** One zlib stream in pieces, each to become a data chunk. */
export function compressArea(block: Block, area: Rect, report?: Report): Bytes[] {
  const pieces: Bytes[] = [];
  const words = block.data.BYTES_PER_ELEMENT;
  const compressor = new RowCompressor(area.width, (piece) => pieces.push(piece), words);
  const pixels = pixelWords(block);
  for (let row = 0; row < area.height; row++) {
    const start = (area.y + row) * block.width + area.x;
    const line = pixels.subarray(words * start, words * (start + area.width));
    compressor.add(words === 1 ? line : line.map(swapSampleBytes));
    report?.(row / area.height);
  }
  compressor.finish();
  return pieces;
}

/** The parts of a file that holds an RGBA block of 8 or 16 bits exactly. */
export const encodePng = (block: Block, report?: Report): Bytes[] => [
  ...writeHeader(block, 8 * block.data.BYTES_PER_ELEMENT),
  ...compressArea(block, rectOf(block), report).map((piece) => writeChunk('IDAT', piece)),
  writeChunk('IEND'),
];
