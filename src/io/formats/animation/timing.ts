import { LIMITS } from '@/engine/document/limits';

export interface Timing {
  readonly fps: number;
  /** In frames, one for each delay. */
  readonly lengths: readonly number[];
}

/** Browsers play so short a delay at this length, and files are made to look right there. */
const played = (delay: number): number => (delay <= 10 ? 100 : delay);

/** The rates to try, in order: an exact one that is not too fine, one that GIF's hundredths round to, and any. */
const SEARCHES = [
  { highest: 60, toleranceMs: 0.01 },
  { highest: LIMITS.fps, toleranceMs: 5.01 },
];

/** The lowest frame rate at which every picture starts on time, and how long each is then held. */
export function timingOf(delaysMs: readonly number[]): Timing {
  let total = 0;
  const ends = delaysMs.map((delay) => (total += played(delay)));
  const finest = Math.max(1, Math.min(LIMITS.fps, Math.floor((LIMITS.frames * 1000) / total)));

  const endsAt = (fps: number): number[] => {
    let frame = 0;
    return ends.map((end) => (frame = Math.max(frame + 1, Math.round((end * fps) / 1000))));
  };
  const fits = (fps: number, toleranceMs: number): boolean =>
    endsAt(fps).every((frame, index) => Math.abs((frame * 1000) / fps - ends[index]!) <= toleranceMs);
  const search = (): number => {
    for (const { highest, toleranceMs } of SEARCHES)
      for (let fps = 1; fps <= Math.min(highest, finest); fps++) if (fits(fps, toleranceMs)) return fps;
    return finest;
  };

  const fps = search();
  return { fps, lengths: endsAt(fps).map((frame, index, frames) => frame - (frames[index - 1] ?? 0)) };
}
