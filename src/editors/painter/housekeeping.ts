import type { Session } from '@/engine/document/session';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { IdleQueue } from './idle-queue';

const QUIET_MS = 500;

/** A quarter of the device's memory, at most 2 GB. Browsers that do not tell count as having 4 GB. */
export const budgetBytes = (): number =>
  Math.min(8, (navigator as { deviceMemory?: number }).deviceMemory ?? 4) * 2 ** 28;

/** Drops caches and then the oldest undo steps until pixel memory is within `budget`. Returns whether steps went. */
export function fitBudget(engine: PixelEngine, session: Session, budget: number): boolean {
  if (engine.stats().usedBytes <= budget) return false;
  engine.compact();
  const stepsBefore = session.getState().history.index;
  // Going well below the budget keeps this from running again on the next stroke. The last step always stays.
  while (engine.stats().usedBytes > budget * 0.85 && session.getState().history.index > 1) {
    session.forgetOldestSteps(Math.ceil(session.getState().history.index / 8));
    engine.collect();
  }
  return session.getState().history.index < stepsBefore;
}

interface Listeners {
  onMeasured(usedBytes: number): void;
  onStepsDropped(): void;
}

/** Frees dead tiles as the document changes, and tidies the pools when it has been left alone for a moment. */
export function keepHouse(
  engine: PixelEngine,
  session: Session,
  idleQueue: IdleQueue,
  listeners: Listeners,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  const tidy = (slices: Generator<void>): void =>
    void idleQueue.add(() =>
      slices.next().done ? listeners.onMeasured(engine.stats().usedBytes) : tidy(slices),
    );

  const tidySoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => tidy(engine.tidy()), QUIET_MS);
  };

  session.subscribe((state, previous) => {
    tidySoon();
    if (state.document === previous.document) return;
    engine.collectIfDue();
    if (fitBudget(engine, session, budgetBytes())) listeners.onStepsDropped();
  });
  tidySoon();
}
