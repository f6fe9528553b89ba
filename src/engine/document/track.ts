import { TiledImage } from '../pixels/tiled-image';
import { DrawingMap } from './drawing-map';
import { type Cel, celAt, celsOf, endOf, type Exposure, exposuresOf, indexFrom } from './exposures';
import { checkRange, LIMITS } from './limits';

/** One drawing on every frame. */
export interface StillTrack {
  readonly kind: 'still';
  readonly image: TiledImage;
}

/** A run of exposures. Several may show the same drawing; the last is never a blank. */
export interface AnimatedTrack {
  readonly kind: 'animated';
  readonly drawings: DrawingMap;
  readonly exposures: readonly Exposure[];
}

/** What a paint layer shows over time. */
export type Track = StillTrack | AnimatedTrack;

export const stillTrack = (image = TiledImage.EMPTY): StillTrack => ({ kind: 'still', image });

/** A track with one drawing. */
export const animatedTrack = (image = TiledImage.EMPTY, start = 0, length = 1): AnimatedTrack => ({
  kind: 'animated',
  drawings: DrawingMap.EMPTY.with(0, image),
  exposures: exposuresOf([{ drawing: 0, start, length }]),
});

export function trackLength(track: Track): number {
  const last = track.kind === 'animated' ? celsOf(track.exposures).at(-1) : undefined;
  return last ? endOf(last) : 0;
}

export function imageAt(track: Track, frame: number): TiledImage {
  if (track.kind === 'still') return track.image;
  const cel = celAt(celsOf(track.exposures), frame);
  return cel ? track.drawings.get(cel.drawing) : TiledImage.EMPTY;
}

/** The track with other cels, given in order. Drawings that are no longer exposed are let go. */
export function withCels(
  track: AnimatedTrack,
  cels: readonly Cel[],
  drawings = track.drawings,
): AnimatedTrack {
  const exposed = new Set(cels.map((cel) => cel.drawing));
  for (const { drawing } of celsOf(track.exposures))
    if (!exposed.has(drawing)) drawings = drawings.without(drawing);
  const changed: AnimatedTrack = { kind: 'animated', drawings, exposures: exposuresOf(cels) };
  checkRange('The length of a film', trackLength(changed), 0, LIMITS.frames, ' frames');
  return changed;
}

/** Starts a new drawing on `frame`. It takes over the rest of a hold, or the one frame if that is empty. */
export function withDrawingFrom(track: AnimatedTrack, frame: number, image: TiledImage): AnimatedTrack {
  const cels = celsOf(track.exposures);
  const held = celAt(cels, frame);
  const drawing = track.drawings.nextId;
  const added = { drawing, start: frame, length: held ? endOf(held) - frame : 1 };
  const kept = held && held.start < frame ? [{ ...held, length: frame - held.start }] : [];
  const changed = cels.toSpliced(indexFrom(cels, frame), held ? 1 : 0, ...kept, added);
  return withCels(track, changed, track.drawings.with(drawing, image));
}

/** Replaces the drawing that shows on `frame`, wherever it is exposed. An empty frame gets a new one. */
export function withImageAt(track: Track, frame: number, image: TiledImage): Track {
  if (track.kind === 'still') return stillTrack(image);
  const cel = celAt(celsOf(track.exposures), frame);
  return cel
    ? { ...track, drawings: track.drawings.with(cel.drawing, image) }
    : withDrawingFrom(track, frame, image);
}
