const SLICE_MS = 12;

/** A message, since a timer would be held back for a second at a time in a hidden page. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });

/** Takes long work step by step, and lets the page answer and repaint every few milliseconds. It waits for a promise from `onStep`. */
export async function inSlices<T>(
  steps: Iterable<T>,
  signal: AbortSignal | undefined,
  onStep?: (step: T) => unknown,
  sliceMs = SLICE_MS,
): Promise<void> {
  let sliceEnd = performance.now() + sliceMs;
  for (const step of steps) {
    const result = onStep?.(step);
    if (result instanceof Promise) await result;
    if (performance.now() < sliceEnd) continue;
    await nextTask();
    signal?.throwIfAborted();
    sliceEnd = performance.now() + sliceMs;
  }
}
