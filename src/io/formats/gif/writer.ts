import { GIFEncoder } from 'gifenc';
import { boundsOf, cornersOf, type Rect, type Size } from '@/engine/pixels/geometry';
import { type Bytes, bytesOf } from '../bytes';
import { areaWhere, SINGLE_PIXEL } from '../film/changed-area';
import { splitDelay } from '../film/delays';
import { blue, CLEAR, green, type IndexedPixels, indexExactly, red, TABLE_SIZE } from './colors';

const Disposal = { keep: 1, erase: 2 } as const;
const LOOP_FOREVER = '\x21\xff\x0bNETSCAPE2.0\x03\x01\0\0\0';
/** Eight bits a channel, and no global color table. */
const SCREEN_FLAGS = 0x70;
const TRAILER = 0x3b;
/** Where a frame keeps its position, which gifenc always writes as zero. */
const POSITION_OFFSET = 9;

const uint16Pair = (a: number, b: number): Bytes => Uint8Array.of(a, a >> 8, b, b >> 8);

/** Writes each picture as its difference from what is on the screen. */
export class GifWriter {
  private readonly parts: Bytes[];
  private readonly encoder = GIFEncoder({ auto: false });
  private readonly screen: Int32Array;

  constructor(
    private readonly size: Size,
    loop: boolean,
  ) {
    this.screen = new Int32Array(size.width * size.height);
    this.parts = [bytesOf('GIF89a'), uint16Pair(size.width, size.height), Uint8Array.of(SCREEN_FLAGS, 0, 0)];
    if (loop) this.parts.push(bytesOf(LOOP_FOREVER));
  }

  /** A frame cannot make a pixel transparent. Only the one before can, so it has to know what is `next`. */
  add(picture: Int32Array, centiseconds: number, next?: Int32Array): void {
    const delays = splitDelay(centiseconds);
    delays.forEach((delay, index) =>
      this.addFrame(picture, delay, index === delays.length - 1 ? next : undefined),
    );
  }

  finish(): Blob {
    return new Blob([...this.parts, Uint8Array.of(TRAILER)], { type: 'image/gif' });
  }

  private addFrame(picture: Int32Array, delay: number, next: Int32Array | undefined): void {
    const { screen } = this;
    const { width, height } = this.size;
    const changed = areaWhere(width, height, (at) => picture[at] !== screen[at]);
    const vanishing = next && areaWhere(width, height, (at) => next[at] === CLEAR && picture[at] !== CLEAR);
    const corners = [changed, vanishing].flatMap((rect) => (rect ? cornersOf(rect) : []));
    const area = corners.length > 0 ? boundsOf(corners) : SINGLE_PIXEL;
    this.writeImage(this.indexArea(picture, area), area, delay, vanishing ? Disposal.erase : Disposal.keep);

    screen.set(picture);
    if (!vanishing) return;
    for (let y = area.y; y < area.y + area.height; y++)
      screen.fill(CLEAR, y * width + area.x, y * width + area.x + area.width);
  }

  private indexArea(picture: Int32Array, area: Rect): IndexedPixels {
    const whole = new Int32Array(area.width * area.height);
    const changes = new Int32Array(whole.length);
    for (let y = 0, to = 0; y < area.height; y++) {
      for (let x = 0, from = (area.y + y) * this.size.width + area.x; x < area.width; x++, from++, to++) {
        whole[to] = picture[from]!;
        if (picture[from] !== this.screen[from]) changes[to] = picture[from]!;
      }
    }
    // With all 256 colors in use, no index is left to mean "unchanged".
    const indexed = indexExactly(changes) ?? indexExactly(whole);
    if (!indexed) throw new Error('A GIF frame has more colors than its table holds.');
    return indexed;
  }

  private writeImage({ table, indices }: IndexedPixels, area: Rect, delay: number, dispose: number): void {
    // Some players erase to transparent only after a frame that has a transparent index, used or not.
    const colors = table.includes(CLEAR) ? table : [...table, CLEAR].slice(0, TABLE_SIZE);
    this.encoder.reset();
    this.encoder.writeFrame(indices, area.width, area.height, {
      palette: colors.map((color) => [red(color), green(color), blue(color)]),
      colorDepth: Math.ceil(Math.log2(colors.length)),
      delay: 10 * delay,
      dispose,
      transparent: colors.includes(CLEAR),
      transparentIndex: colors.indexOf(CLEAR),
    });
    const frame = this.encoder.bytes();
    frame.set(uint16Pair(area.x, area.y), POSITION_OFFSET);
    this.parts.push(frame);
  }
}
