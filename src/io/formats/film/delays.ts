const LONGEST_DELAY = 0xffff;

/** GIF and APNG keep a delay in 16 bits. A longer one becomes several, of nearly equal length so that none is tiny. */
export function splitDelay(ticks: number): number[] {
  const count = Math.ceil(ticks / LONGEST_DELAY);
  return Array.from({ length: count }, (_, index) => Math.floor((ticks + index) / count));
}
