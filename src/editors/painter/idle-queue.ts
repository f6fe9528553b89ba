import type { Session } from '@/engine/document/session';

const SLICE_MS = 4;
/** A task can take a few milliseconds, so none starts in a shorter gap than this. */
const LEAST_GAP_MS = 8;
/** One edit is often followed by the next at once, as in hatching or undoing several steps. */
const PAUSE_AFTER_EDIT_MS = 120;
/** Chromium sometimes reports no idle time until the next input, however long that takes. */
const LONGEST_WAIT_MS = 200;

function whenIdle(callback: (hasTime: boolean) => void): void {
  if (typeof requestIdleCallback !== 'function') return void setTimeout(() => callback(true), 16);
  requestIdleCallback((idle) => callback(idle.didTimeout || idle.timeRemaining() >= LEAST_GAP_MS), {
    timeout: LONGEST_WAIT_MS,
  });
}

/** Runs small tasks in slices of idle time, and none while the pen is down. */
export class IdleQueue {
  private readonly tasks = new Set<() => void>();
  private isScheduled = false;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {
    session.onPictureChange(() => this.schedule());
    session.subscribe(({ document }, previous) => {
      if (document === previous.document) return;
      clearTimeout(this.pause);
      this.pause = setTimeout(() => {
        this.pause = undefined;
        this.schedule();
      }, PAUSE_AFTER_EDIT_MS);
    });
  }

  private get mustWait(): boolean {
    return this.session.isInGesture || this.pause !== undefined;
  }

  /** Returns the function that withdraws the task. */
  add(task: () => void): () => void {
    this.tasks.add(task);
    this.schedule();
    return () => void this.tasks.delete(task);
  }

  private schedule(): void {
    if (this.isScheduled || this.tasks.size === 0 || this.mustWait) return;
    this.isScheduled = true;
    whenIdle((hasTime) => {
      const end = performance.now() + SLICE_MS;
      try {
        for (const task of this.tasks) {
          if (!hasTime || this.mustWait || performance.now() > end) break;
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
