import { type Remote, wrap } from 'comlink';

/** Calls the worker. It rejects as soon as the job is canceled or the worker fails. */
export type Ask<Api> = <Answer>(call: (api: Remote<Api>) => Promise<Answer>) => Promise<Answer>;

/**
 * Gives one job a worker of its own. Ending that worker cancels the job, even within a long loop,
 * and returns all of its memory.
 */
export async function runInWorker<Api, Result>(
  start: () => Worker,
  signal: AbortSignal | undefined,
  job: (ask: Ask<Api>) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = start();
  const api = wrap<Api>(worker);
  const crash = new AbortController();
  const stopped = AbortSignal.any(signal ? [signal, crash.signal] : [crash.signal]);
  worker.addEventListener('error', ({ message }) => {
    crash.abort(new Error(message || 'The file converter did not load. Check the connection and try again.'));
  });

  // Racing each call against one long-lived promise would keep every answer alive until the job ends.
  const ask: Ask<Api> = (call) =>
    new Promise((resolve, reject) => {
      stopped.throwIfAborted();
      const stop = (): void => reject(stopped.reason as Error);
      stopped.addEventListener('abort', stop);
      call(api)
        .finally(() => stopped.removeEventListener('abort', stop))
        .then(resolve, reject);
    });

  try {
    return await job(ask);
  } finally {
    worker.terminate();
  }
}
