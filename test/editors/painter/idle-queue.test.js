import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { IdleQueue } from '@/editors/painter/idle-queue';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { startSession } from '../../engine/document/edits.js';

const engine = await PixelEngine.create();

beforeEach(() => {
  vi.useFakeTimers();
  // A browser that never finds itself idle.
  vi.stubGlobal('requestIdleCallback', (callback, { timeout } = {}) => {
    if (timeout) setTimeout(() => callback({ didTimeout: true, timeRemaining: () => 0 }), timeout);
  });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a task waits for the pen to lift, and then runs although no idle time comes', () => {
  const session = startSession(engine);
  const task = vi.fn();
  session.begin({ interrupt() {} });
  session.preview(session.document);
  new IdleQueue(session).add(task);
  vi.advanceTimersByTime(5000);
  expect(task).not.toHaveBeenCalled();

  session.settle();
  vi.advanceTimersByTime(1000);
  expect(task).toHaveBeenCalledOnce();
});
