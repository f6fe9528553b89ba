import { createStore } from 'zustand';

export interface JobControl {
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

export interface Job {
  readonly id: number;
  readonly label: string;
  readonly fraction: number | undefined;
  readonly cancel: () => void;
}

/** Long work, shown with its progress and a Cancel button. */
export class Jobs {
  readonly store = createStore<readonly Job[]>(() => []);
  private readonly running = new Set<Promise<unknown>>();
  private nextId = 0;

  async run<T>(
    label: string,
    work: (control: JobControl) => Promise<T>,
    outerSignal?: AbortSignal,
  ): Promise<T> {
    outerSignal?.throwIfAborted();
    const id = this.nextId++;
    const controller = new AbortController();
    const signal = outerSignal ? AbortSignal.any([controller.signal, outerSignal]) : controller.signal;
    const update = (change: (jobs: readonly Job[]) => Job[]): void => this.store.setState(change, true);
    const onProgress = (fraction: number): void =>
      update((jobs) => jobs.map((job) => (job.id === id ? { ...job, fraction } : job)));

    const result = work({ signal, onProgress });
    update((jobs) => [...jobs, { id, label, fraction: undefined, cancel: () => controller.abort() }]);
    try {
      return await this.track(result);
    } finally {
      update((jobs) => jobs.filter((job) => job.id !== id));
    }
  }

  /** Makes `idle` wait for work that has no progress to show, such as loading the code of a job. */
  async track<T>(work: Promise<T>): Promise<T> {
    this.running.add(work);
    try {
      return await work;
    } finally {
      this.running.delete(work);
    }
  }

  async idle(): Promise<void> {
    while (this.running.size > 0) await Promise.allSettled(this.running);
  }
}
