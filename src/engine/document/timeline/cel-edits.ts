import type { TiledImage } from '../../pixels/tiled-image';
import type { DrawingId, DrawingMap } from '../drawing-map';
import { type Cel, celAt, celsOf, endOf, indexFrom } from '../exposures';
import { checkRange, LIMITS } from '../limits';
import { type AnimatedTrack, withCels } from '../track';

/** Some of a track's cels, named by their first frames. */
export type Starts = ReadonlySet<number>;

/** A changed track, and the cels in it that are the outcome of the change. */
export interface CelEdit {
  readonly track: AnimatedTrack;
  readonly selected: Starts;
}

/** A cel on its way into a track, with `start` counted from the place of insertion. */
export interface Clip extends Cel {
  readonly image: TiledImage;
}

const shifted = <T extends Cel>(cel: T, by: number): T => ({ ...cel, start: cel.start + by });

export const celsIn = (track: AnimatedTrack, starts: Starts): Cel[] =>
  celsOf(track.exposures).filter((cel) => starts.has(cel.start));

function outcome(
  track: AnimatedTrack,
  cels: readonly Cel[],
  isSelected: (index: number) => boolean,
  drawings?: DrawingMap,
): CelEdit {
  const changed = withCels(track, cels, drawings);
  return {
    track: changed,
    selected: new Set(
      celsOf(changed.exposures).flatMap((cel, index) => (isSelected(index) ? [cel.start] : [])),
    ),
  };
}

/** Replaces each chosen cel, or removes it. Later cels move along by the difference. */
function ripple(
  track: AnimatedTrack,
  starts: Starts,
  replace: (cel: Cel) => Cel | undefined,
  drawings?: () => DrawingMap,
): CelEdit {
  const cels: Cel[] = [];
  const replaced = new Set<number>();
  let shift = 0;
  for (const cel of celsOf(track.exposures)) {
    const next = starts.has(cel.start) ? replace(cel) : cel;
    if (next && starts.has(cel.start)) replaced.add(cels.length);
    if (next) cels.push({ ...next, start: cel.start + shift });
    shift += (next?.length ?? 0) - cel.length;
  }
  return outcome(track, cels, (index) => replaced.has(index), drawings?.());
}

export const removeCels = (track: AnimatedTrack, starts: Starts): CelEdit =>
  ripple(track, starts, () => undefined);

export function setLengths(track: AnimatedTrack, starts: Starts, lengthOf: (cel: Cel) => number): CelEdit {
  if (celsIn(track, starts).every((cel) => lengthOf(cel) === cel.length)) return { track, selected: starts };
  return ripple(track, starts, (cel) => ({ ...cel, length: lengthOf(cel) }));
}

export function reverseCels(track: AnimatedTrack, starts: Starts): CelEdit {
  const chosen = celsIn(track, starts);
  return ripple(track, starts, () => chosen.pop());
}

/** Gives each chosen cel a drawing of its own. */
export function unlinkCels(track: AnimatedTrack, starts: Starts): CelEdit {
  let { drawings } = track;
  const own = (cel: Cel): Cel => {
    const drawing = drawings.nextId;
    drawings = drawings.with(drawing, drawings.get(cel.drawing));
    return { ...cel, drawing };
  };
  return ripple(track, starts, own, () => drawings);
}

export function replaceImages(track: AnimatedTrack, starts: Starts, image: TiledImage): CelEdit {
  const changing = celsIn(track, starts).filter((cel) => track.drawings.get(cel.drawing) !== image);
  const drawings = changing.reduce((map, cel) => map.with(cel.drawing, image), track.drawings);
  return { track: changing.length > 0 ? { ...track, drawings } : track, selected: starts };
}

export const copyCels = (track: AnimatedTrack, starts: Starts, origin: number): Clip[] =>
  celsIn(track, starts).map((cel) => ({ ...shifted(cel, -origin), image: track.drawings.get(cel.drawing) }));

export interface InsertOptions {
  /** Exposes the clips' own drawings again, where the track still shows them, in the place of copies. */
  readonly linked?: boolean;
  /** Moves all later cels along. Otherwise they move only if the gap at `frame` is too small. */
  readonly ripples?: boolean;
}

/** Inserts clips at `frame`, or after the hold that it falls in. Clips that shared a drawing still do. */
export function insertClips(
  track: AnimatedTrack,
  frame: number,
  clips: readonly Clip[],
  options: InsertOptions = {},
): CelEdit {
  const cels = celsOf(track.exposures);
  const held = celAt(cels, frame);
  const at = held && held.start < frame ? endOf(held) : frame;
  const index = indexFrom(cels, at);

  let { drawings } = track;
  const ids = new Map<DrawingId, DrawingId>(
    options.linked ? cels.map(({ drawing }) => [drawing, drawing]) : [],
  );
  const added = clips.map(({ drawing, image, start, length }) => {
    if (!ids.has(drawing)) {
      ids.set(drawing, drawings.nextId);
      drawings = drawings.with(drawings.nextId, image);
    }
    return { drawing: ids.get(drawing)!, start: at + start, length };
  });

  const end = added.reduce((most, cel) => Math.max(most, endOf(cel)), at);
  const push = options.ripples ? end - at : Math.max(0, end - (cels[index]?.start ?? end));
  const all = [...cels.slice(0, index), ...added, ...cels.slice(index).map((cel) => shifted(cel, push))];
  return outcome(track, all, (position) => position >= index && position < index + added.length, drawings);
}

/** Plays the chosen cels again right after the last of them. */
export function repeatCels(track: AnimatedTrack, starts: Starts, times: number, linked: boolean): CelEdit {
  const chosen = celsIn(track, starts);
  const [first, last] = [chosen[0], chosen.at(-1)];
  if (!first || !last) return { track, selected: starts };
  const period = endOf(last) - first.start;
  checkRange('The length of a film', endOf(last) + period * times, 0, LIMITS.frames, ' frames');
  const once = copyCels(track, starts, first.start);
  const clips = Array.from({ length: times }, (_, turn) =>
    once.map((clip) => shifted(clip, turn * period)),
  ).flat();
  return insertClips(track, endOf(last), clips, { linked, ripples: true });
}

/** Moves a cel's first frame and leaves its end. It takes frames from the cel before it, or gives them back. */
export function moveCelStart(track: AnimatedTrack, start: number, wanted: number): CelEdit {
  const cels = [...celsOf(track.exposures)];
  const index = indexFrom(cels, start);
  const cel = cels[index];
  if (cel?.start !== start) throw new Error(`No drawing starts on frame ${start + 1}.`);
  const before = cels[index - 1];
  const moved = Math.min(endOf(cel) - 1, Math.max(wanted, before ? before.start + 1 : 0));
  if (moved === start) return { track, selected: new Set([start]) };
  cels[index] = { ...cel, start: moved, length: endOf(cel) - moved };
  if (before && (endOf(before) === start || endOf(before) > moved))
    cels[index - 1] = { ...before, length: moved - before.start };
  return outcome(track, cels, (position) => position === index);
}

/**
 * Moves cels by some frames. Into empty frames they simply go. Dragged past the middle of other cels they
 * change places with those, and short of that they stop against them. Nothing is ever covered.
 */
export function moveCels(track: AnimatedTrack, starts: Starts, wanted: number): CelEdit {
  const cels = celsOf(track.exposures);
  const chosen = celsIn(track, starts);
  const rest = cels.filter((cel) => !starts.has(cel.start));
  const [first, last] = [chosen[0], chosen.at(-1)];
  if (!first || !last) return { track, selected: starts };
  let by = Math.max(wanted, -first.start);
  const fits = (): boolean =>
    chosen.every((cel) => (rest[indexFrom(rest, cel.start + by)]?.start ?? Infinity) >= endOf(cel) + by);

  if (!fits()) {
    const leadingEdge = by > 0 ? endOf(last) + by : first.start + by;
    const passed = rest.filter((cel) => cel.start + cel.length / 2 < leadingEdge).length;
    const order = [...rest.slice(0, passed), ...chosen, ...rest.slice(passed)];
    if (order.some((cel, index) => cel !== cels[index])) {
      const everyStart = new Set(cels.map((cel) => cel.start));
      const reordered = celsOf(
        ripple(track, everyStart, (cel) => order[indexFrom(cels, cel.start)]).track.exposures,
      );
      return outcome(track, reordered, (index) => index >= passed && index < passed + chosen.length);
    }
    while (!fits()) by -= Math.sign(by);
  }
  if (by === 0) return { track, selected: starts };
  const moved = chosen.map((cel) => shifted(cel, by));
  return {
    track: withCels(
      track,
      [...rest, ...moved].sort((a, b) => a.start - b.start),
    ),
    selected: new Set(moved.map((cel) => cel.start)),
  };
}
