import type { Point } from '../pixels/geometry';

/** Where the pen is, in document pixels, and how hard it presses, from 0 to 1. */
export interface Sample extends Point {
  readonly pressure: number;
}

/** A link in the chain from pen samples to dabs. It passes its output on to the next link. */
export interface Stage {
  push(sample: Sample): void;
  /** Lets out all that was held back while waiting for later samples. */
  end(): void;
}
