import type { Session } from '@/engine/document/session';

const SLICE_MS = 4;
/** A task can take a few milliseconds, so none starts in a shorter gap than this. */
const LEAST_GAP_MS = 8;

/** Calls back with the milliseconds until the browser needs the thread again. */
function whenIdle(callback: (gap: number) => void): void {
  if (typeof requestIdleCallback === 'function')
    requestIdleCallback((deadline) => callback(deadline.timeRemaining()));
  else setTimeout(() => callback(LEAST_GAP_MS), 16);
}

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
    whenIdle((gap) => {
      const end = performance.now() + SLICE_MS;
      try {
        for (const task of this.tasks) {
          if (gap < LEAST_GAP_MS || this.session.isInGesture || performance.now() > end) break;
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
