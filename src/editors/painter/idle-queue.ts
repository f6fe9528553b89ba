import type { Session } from '@/engine/document/session';

const SLICE_MS = 4;
const LONGEST_WAIT_MS = 250;

const whenIdle = (callback: () => void): unknown =>
  typeof requestIdleCallback === 'function'
    ? requestIdleCallback(callback, { timeout: LONGEST_WAIT_MS })
    : setTimeout(callback, 16);

/** Runs small tasks in slices of idle time, and none while the pen is down. */
export class IdleQueue {
  private readonly tasks = new Set<() => void>();
  private isScheduled = false;

  constructor(private readonly session: Session) {
    session.onPictureChange(() => this.schedule());
  }

  /** Returns the function that withdraws the task. */
  add(task: () => void): () => void {
    this.tasks.add(task);
    this.schedule();
    return () => void this.tasks.delete(task);
  }

  private schedule(): void {
    if (this.isScheduled || this.tasks.size === 0 || this.session.isInGesture) return;
    this.isScheduled = true;
    whenIdle(() => {
      const end = performance.now() + SLICE_MS;
      try {
        for (const task of this.tasks) {
          if (this.session.isInGesture || performance.now() > end) break;
          this.tasks.delete(task);
          task();
        }
      } finally {
        this.isScheduled = false;
        this.schedule();
      }
    });
  }
}
