/** Beyond this a double is too coarse to clip a line to a fraction of a pixel. */
export const FARTHEST = 1e9;
export const FINEST_TOLERANCE = 0.001;
/** For one shape, after its curves are flattened, dashed and stroked. */
export const MOST_POINTS = 4_000_000;
export const MOST_DASHES = 500_000;
/** For one shape, counting an edge once for each row of tiles that it crosses. */
export const MOST_EDGES = 8_000_000;

const format = (value: number): string =>
  Math.abs(value) < 1e15 ? value.toLocaleString('en-US', { maximumSignificantDigits: 15 }) : String(value);

/** Returns the value if it is in range, which NaN never is. */
export function inRange(subject: string, value: number, least = -FARTHEST, most = FARTHEST): number {
  if (value >= least && value <= most) return value;
  throw new RangeError(`${subject} must be from ${format(least)} to ${format(most)}, not ${format(value)}.`);
}

export const tooIntricate = (most: number, parts: string): RangeError =>
  new RangeError(`This shape is too intricate to draw: it needs more than ${format(most)} ${parts}.`);
