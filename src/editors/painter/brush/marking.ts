import type { Brush } from '@/engine/paint/brush';
import type { Sample } from '@/engine/paint/stages/stage';
import type { Stroke } from '@/engine/paint/stroke';
import type { TiledImage } from '@/engine/pixels/tiled-image';

/** A stroke, or something that is made of strokes. */
export type Marking = Pick<Stroke, 'extend' | 'finish' | 'dispose'> & Partial<Pick<Stroke, 'trailsAt'>>;

const RESTING_TICK_MS = 33;

export const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31);

/**
 * Feeds a marking its samples. A resting pen sends none, so for a brush with a rate the last one is repeated,
 * and for any other what was drawn ahead of the pen is taken back.
 */
export function keepFlowing(
  brush: Brush,
  marking: Marking,
  show: (image: TiledImage) => void,
  onError: (error: unknown) => void,
): { extend: (samples: readonly Sample[]) => void; stop: () => void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => clearTimeout(timer);

  function extend(samples: readonly Sample[]): void {
    stop();
    show(marking.extend(samples));
    const last = samples.at(-1);
    if (brush.rate > 0 || last?.ahead) timer = setTimeout(rest, RESTING_TICK_MS, last);
  }

  function rest(sample: Sample): void {
    try {
      extend(brush.rate > 0 ? [{ ...sample, ahead: undefined, time: performance.now() }] : []);
    } catch (error) {
      onError(error);
    }
  }

  return { extend, stop };
}
