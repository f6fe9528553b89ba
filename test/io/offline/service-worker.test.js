import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test('the worker claims open pages, and becomes active even if that never ends', async () => {
  const listeners = {};
  const claim = vi.fn(() => new Promise(() => {}));
  vi.stubGlobal('self', {
    __WB_MANIFEST: [],
    clients: { claim },
    addEventListener: (type, listener) => (listeners[type] = listener),
  });
  await import('@/io/offline/service-worker');
  const waitUntil = vi.fn();
  listeners.activate({ waitUntil });
  expect(claim).toHaveBeenCalledOnce();
  expect(waitUntil).not.toHaveBeenCalled();
});
