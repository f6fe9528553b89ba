import { expose } from 'comlink';
import { expect, test, vi } from 'vitest';
import { jobRunner } from '@/io/formats/worker-job';

/** A message channel stands in for the thread. */
function setUp(api) {
  const { port1: worker, port2: inside } = new MessageChannel();
  expose(api, inside);
  worker.terminate = vi.fn(() => inside.close());
  const start = vi.fn(() => worker);
  return { worker, start, runJob: jobRunner(start) };
}

const endless = { work: () => new Promise(() => {}) };

test('a job reports progress, gives its result and ends its worker', async () => {
  const { worker, runJob } = setUp({ work: (report) => report(0.5).then(() => 'done') });
  const onProgress = vi.fn();
  expect(await runJob({ onProgress }, (remote, report) => remote.work(report))).toBe('done');
  expect(onProgress.mock.calls).toEqual([[0.5], [1]]);
  expect(worker.terminate).toHaveBeenCalledOnce();
});

test('canceling ends the worker and rejects with the reason', async () => {
  const { worker, runJob } = setUp(endless);
  const controller = new AbortController();
  const job = runJob({ signal: controller.signal }, (remote) => remote.work());
  controller.abort('enough');
  await expect(job).rejects.toBe('enough');
  expect(worker.terminate).toHaveBeenCalledOnce();
});

test('a job that is canceled already starts no worker', async () => {
  const { start, runJob } = setUp(endless);
  await expect(runJob({ signal: AbortSignal.abort('early') }, (remote) => remote.work())).rejects.toBe(
    'early',
  );
  expect(start).not.toHaveBeenCalled();
});

test('a worker that does not load fails the job', async () => {
  const { worker, runJob } = setUp(endless);
  const job = runJob({}, (remote) => remote.work());
  worker.dispatchEvent(new Event('error'));
  await expect(job).rejects.toThrow('did not load');
});
