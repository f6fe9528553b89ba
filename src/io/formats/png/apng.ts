import type { Block } from '@/engine/pixels/block';
import { type Rect, rectOf } from '@/engine/pixels/geometry';
import type { Bytes } from '../bytes';
import { areaWhere, SINGLE_PIXEL } from '../film/changed-area';
import { splitDelay } from '../film/delays';
import type { FilmEncoder } from '../film/reel';
import { pixelWords } from '../pixel-words';
import { uint16, uint32, writeChunk } from './chunks';
import { compressArea } from './encode';
import { writeHeader } from './header';

/** A frame stays when the next one comes, and replaces the pixels of its area instead of blending. */
const KEEP_AND_REPLACE = Uint8Array.of(0, 0);
/** Browsers show a frame of this many seconds or fewer for a tenth of a second. */
const TOO_BRIEF = 0.01;

class FrameWriter {
  readonly chunks: Bytes[] = [];
  frameCount = 0;
  private sequence = 0;

  constructor(private readonly ticksPerSecond: number) {}

  write(block: Block, area: Rect, ticks: number): void {
    const bounds = [area.width, area.height, area.x, area.y].map(uint32);
    const delay = [ticks, this.ticksPerSecond].map(uint16);
    this.chunks.push(writeChunk('fcTL', uint32(this.sequence++), ...bounds, ...delay, KEEP_AND_REPLACE));
    for (const piece of compressArea(block, area)) {
      this.chunks.push(
        this.frameCount === 0
          ? writeChunk('IDAT', piece)
          : writeChunk('fdAT', uint32(this.sequence++), piece),
      );
    }
    this.frameCount++;
  }
}

function changedArea(previous: Block, next: Block): Rect {
  const [before, after] = [pixelWords(previous), pixelWords(next)];
  return areaWhere(next.width, next.height, (at) => before[at] !== after[at]) ?? SINGLE_PIXEL;
}

export const encodeApng: FilmEncoder = async (reel, { loop }) => {
  const ticksPerSecond = Number.isInteger(reel.fps) ? reel.fps : 1000;
  const ticksAt = (frame: number): number => Math.round((frame * ticksPerSecond) / reel.fps);
  const writer = new FrameWriter(ticksPerSecond);
  let previous: Block | undefined;
  let frame = 0;
  let hasBriefFrames = false;
  for await (const { block, frames } of reel.shots) {
    const ticks = ticksAt(frame + frames) - ticksAt(frame);
    for (const delay of splitDelay(ticks)) {
      writer.write(block, previous ? changedArea(previous, block) : rectOf(block), delay);
      previous = block;
    }
    frame += frames;
    hasBriefFrames ||= ticks / ticksPerSecond <= TOO_BRIEF;
  }

  const control = writeChunk('acTL', uint32(writer.frameCount), uint32(loop ? 0 : 1));
  return {
    blob: new Blob([...writeHeader(reel), control, ...writer.chunks, writeChunk('IEND')], {
      type: 'image/png',
    }),
    notes: hasBriefFrames ? ['Some frames last 10 ms or less. Browsers play such frames too slowly.'] : [],
  };
};
