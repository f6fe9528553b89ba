import { formatCount } from '@/engine/document/limits';
import { clamp, type Rect } from '@/engine/pixels/geometry';
import { cellsAlong } from '../film/catalog';
import type { FilmEncoder, FilmFacts } from '../film/reel';
import { Archive } from './archive';
import { frameNamer, safeFileName } from './file-name';
import { SheetWriter } from './sheet-writer';

const LARGEST_TEXTURE = 16_384;

/** As square as the limits allow. The number of shots is not known yet, so this leaves room for every frame. */
function columnsFor({ width, height, frameCount }: FilmFacts): number {
  const square = Math.ceil(Math.sqrt((frameCount * height) / width));
  return clamp(square, Math.ceil(frameCount / cellsAlong(height)), cellsAlong(width));
}

/** An entry in the array form that TexturePacker and Aseprite write. */
const atlasEntry = (filename: string, { x, y, width: w, height: h }: Rect, duration: number): object => ({
  filename,
  frame: { x, y, w, h },
  rotated: false,
  trimmed: false,
  spriteSourceSize: { x: 0, y: 0, w, h },
  sourceSize: { w, h },
  duration,
});

export const encodeSpriteSheet: FilmEncoder = async (reel) => {
  const sheet = new SheetWriter(reel, columnsFor(reel));
  const nameOf = frameNamer(reel);
  const millisecondsAt = (frame: number): number => Math.round((1000 * frame) / reel.fps);
  const entries: object[] = [];
  let frame = 0;
  for await (const { block, frames } of reel.shots) {
    const duration = millisecondsAt(frame + frames) - millisecondsAt(frame);
    entries.push(atlasEntry(nameOf(frame), sheet.add(block), duration));
    frame += frames;
  }

  const { size, png } = sheet.finish();
  const stem = safeFileName(reel.name);
  const meta = {
    app: 'Ithaca',
    image: `${stem}.png`,
    format: 'RGBA8888',
    size: { w: size.width, h: size.height },
    scale: '1',
    frameTags: [{ name: reel.name, from: 0, to: entries.length - 1, direction: 'forward' }],
  };
  const archive = new Archive();
  archive.add(meta.image, png);
  archive.add(`${stem}.json`, [new TextEncoder().encode(JSON.stringify({ frames: entries, meta }, null, 2))]);

  const side = Math.max(size.width, size.height);
  const warning = `The sheet is ${formatCount(side)} px long. Most graphics cards stop at ${formatCount(LARGEST_TEXTURE)} px.`;
  return { blob: archive.finish(), notes: side > LARGEST_TEXTURE ? [warning] : [] };
};
