import type { PictureWorker } from './picture-worker';
import { jobRunner } from './worker-job';

export const runPictureJob = jobRunner<PictureWorker>(
  () => new Worker(new URL('./picture-worker.ts', import.meta.url), { type: 'module' }),
);
