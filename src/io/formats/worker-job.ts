import { proxy, type Remote, wrap } from 'comlink';
import type { Report } from './report';
import type { Progress } from './types';

type RunJob<Api> = <Result>(
  progress: Progress,
  job: (worker: Remote<Api>, report: Report, ended: AbortSignal) => Promise<Result>,
) => Promise<Result>;

const LOAD_FAILURE = 'The file converter did not load. Check the connection and try again.';

/**
 * Gives each job a worker of its own. Ending that worker cancels the job, even within a long loop,
 * and returns all of its memory.
 */
export function jobRunner<Api>(startWorker: () => Worker): RunJob<Api> {
  return async ({ signal, onProgress }, job) => {
    signal?.throwIfAborted();
    const worker = startWorker();
    const ended = new AbortController();
    const interruption = new Promise<never>((_, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason as Error), { signal: ended.signal });
      worker.addEventListener('error', ({ message }) => reject(new Error(message || LOAD_FAILURE)));
    });
    // Reports have a channel of their own, so one can arrive after the result.
    const report = proxy((fraction: number) => {
      if (!ended.signal.aborted) onProgress?.(fraction);
    });
    try {
      const result = await Promise.race([job(wrap<Api>(worker), report, ended.signal), interruption]);
      onProgress?.(1);
      return result;
    } finally {
      ended.abort();
      worker.terminate();
    }
  };
}
