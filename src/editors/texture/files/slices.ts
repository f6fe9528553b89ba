const SLICE_MS = 12;

/** A message, since a timer would be held back for a second at a time in a hidden page. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });

/** Takes long work step by step, and lets the page answer and repaint every few milliseconds. */
export async function inSlices<T>(
  steps: Iterable<T>,
  signal: AbortSignal,
  onStep: (step: T) => void,
): Promise<void> {
  let sliceEnd = performance.now() + SLICE_MS;
  for (const step of steps) {
    onStep(step);
    if (performance.now() < sliceEnd) continue;
    await nextTask();
    signal.throwIfAborted();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
