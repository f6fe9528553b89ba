import type { PixelEngine } from '@/engine/pixels/pixel-engine';

export const MOST_HELPERS = 15;

/** Beyond four threads, memory is what the kernels wait for. */
export const deviceHelpers = (): number => Math.max(0, Math.min(3, navigator.hardwareConcurrency - 1));

/** Does nothing where memory cannot be shared. */
export function setHelpers({ store }: PixelEngine, count: number): void {
  store.hire(count, (briefing) => {
    const worker = new Worker(new URL('./helper-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', () => store.crew.dismiss());
    worker.postMessage(briefing);
    return worker;
  });
}
