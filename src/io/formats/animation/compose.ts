import { checkRange, LIMITS } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import {
  boundsOf,
  cellsUnder,
  cornersOf,
  intersection,
  isEmpty,
  type Rect,
  rectOf,
  scaled,
  type Size,
} from '@/engine/pixels/geometry';
import { FULL_SCALE } from '@/engine/pixels/pixel-format';
import { TILE_SIZE } from '@/engine/pixels/tile';
import type { Intake, Outline, PictureId } from '../contents';
import { cropped } from '../crop';
import { damaged, sendPicture } from '../decoder';
import type { DecodedPicture } from '../types';
import { timingOf } from './timing';

/** A frame as GIF, APNG and WebP store it: a patch on what the frames before have left. */
export interface Patch {
  readonly area: Rect;
  readonly delayMs: number;
  /** Laid over the canvas, instead of replacing it. */
  readonly blends: boolean;
  /** What becomes of its area once it has been shown. */
  readonly disposal: 'keep' | 'clear' | 'restore';
  decode(): DecodedPicture | Promise<DecodedPicture>;
}

function layOver(canvas: Block, patch: Block, place: Rect): void {
  const full = FULL_SCALE[canvas.format.sample];
  const area = intersection(place, rectOf(canvas));
  const [below, above] = [canvas.data, patch.data];
  for (let y = area.y; y < area.y + area.height; y++) {
    let from = 4 * ((y - place.y) * patch.width + area.x - place.x);
    let to = 4 * (y * canvas.width + area.x);
    for (let x = 0; x < area.width; x++, from += 4, to += 4) {
      const own = above[from + 3]!;
      if (own === 0) continue;
      const behind = (below[to + 3]! * (full - own)) / full;
      for (let channel = 0; channel < 3; channel++)
        below[to + channel] = Math.round(
          (above[from + channel]! * own + below[to + channel]! * behind) / (own + behind),
        );
      below[to + 3] = Math.round(own + behind);
    }
  }
}

/** Plays the patches, and sends of each frame only the tiles that it may have changed. One patch gives a still. */
export async function sendPatches(size: Size, patches: readonly Patch[], intake: Intake): Promise<Outline> {
  if (patches.length === 0) throw damaged('it holds no picture');
  checkRange('The number of frames', patches.length, 1, LIMITS.frames);
  const { width, height } = size;
  const notes = new Set<string>();
  const pictures: PictureId[] = [];
  let canvas: Block | undefined;
  let stale: Rect[] = [rectOf(size)];
  for (const patch of patches) {
    const { area, blends, disposal } = patch;
    const decoded = await patch.decode();
    const { block } = decoded;
    if (patches.length === 1 && block.width === width && block.height === height && !area.x && !area.y)
      return sendPicture(decoded, intake);
    for (const note of decoded.notes) notes.add(note);
    canvas ??= new Block(width, height, { format: block.format });
    const before = disposal === 'restore' ? cropped(canvas, area) : undefined;
    if (blends) layOver(canvas, block, area);
    else canvas.paste(block, area.x, area.y);

    const tiles = scaled(cellsUnder(boundsOf([...stale, area].flatMap(cornersOf))), TILE_SIZE);
    const changed = intersection(tiles, rectOf(size));
    const base = pictures.at(-1);
    const { x, y } = changed;
    pictures.push(isEmpty(changed) ? base! : await intake.add(cropped(canvas, changed), { x, y, base }));
    intake.report(pictures.length / patches.length);

    if (disposal !== 'keep')
      canvas.paste(before ?? new Block(area.width, area.height, { format: block.format }), area.x, area.y);
    stale = disposal === 'keep' ? [] : [area];
  }
  const outline = { width, height, notes: Array.from(notes, (text) => ({ text })) };
  if (pictures.length === 1)
    return { ...outline, layers: [{ kind: 'paint', name: '', picture: pictures[0] }] };
  const { fps, lengths } = timingOf(patches.map(({ delayMs }) => delayMs));
  const exposures = pictures.map((picture, index) => ({ picture, length: lengths[index]! }));
  return { ...outline, fps, layers: [{ kind: 'paint', name: '', exposures }] };
}
