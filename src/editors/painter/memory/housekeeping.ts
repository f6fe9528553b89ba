import type { Session } from '@/engine/document/session';
import { COOL_AFTER_MS, type PixelEngine } from '@/engine/pixels/pixel-engine';
import type { IdleQueue } from '../idle-queue';

const QUIET_MS = 500;
/** Going well below the budget keeps the next stroke from passing it again. */
const RELIEVED = 0.85;

/** Drops caches, then packs tiles, then drops the oldest undo steps, until pixels fit the budget. Returns whether steps went. */
export function fitBudget(engine: PixelEngine, session: Session): boolean {
  const isOver = (share: number): boolean => engine.stats().usedBytes > engine.budgetBytes * share;
  if (!isOver(1)) return false;
  for (const compacting = engine.compacting(); !compacting.next().done;) if (!isOver(RELIEVED)) return false;
  const stepsBefore = session.getState().history.index;
  // The last step always stays.
  while (isOver(RELIEVED) && session.getState().history.index > 1) {
    session.forgetOldestSteps(Math.ceil(session.getState().history.index / 8));
    engine.collect();
  }
  engine.compact();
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
  let thoroughTimer: ReturnType<typeof setTimeout> | undefined;
  let hasLostHistory = false;

  const tidy = (slices: Generator<void>): void =>
    void idleQueue.add(() =>
      slices.next().done ? listeners.onMeasured(engine.stats().usedBytes) : tidy(slices),
    );

  const tidySoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      tidy(engine.tidy(hasLostHistory));
      hasLostHistory = false;
      clearTimeout(thoroughTimer);
      thoroughTimer = setTimeout(() => tidy(engine.tidy(true)), COOL_AFTER_MS + QUIET_MS);
    }, QUIET_MS);
  };

  session.subscribe((state, previous) => {
    hasLostHistory ||= state.history.steps[0] !== previous.history.steps[0];
    tidySoon();
    if (state.document === previous.document) return;
    engine.collectIfDue();
    if (fitBudget(engine, session)) listeners.onStepsDropped();
  });
  tidySoon();
}
