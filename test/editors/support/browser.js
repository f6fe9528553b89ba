import 'fake-indexeddb/auto';
import { Blob, File } from 'node:buffer';
import { setMaxListeners } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { fontFile } from '../texture/text/support.js';

export const VIEW = { width: 320, height: 240 };
const SLICE_PAUSE_MS = 8;

// Workers run their real code on this thread, each in its own copy of the module.
vi.mock('comlink', () => {
  let exposed;
  let started = 0;
  let queue = Promise.resolve();
  return {
    expose: (api) => (exposed = api),
    proxy: (value) => value,
    transfer: (value) => value,
    wrap({ path }) {
      queue = queue.then(() => import(/* @vite-ignore */ `${path}?copy=${started++}`)).then(() => exposed);
      const api = queue;
      return new Proxy(
        {},
        {
          get:
            (_, name) =>
            async (...args) =>
              (await api)[name](...args),
        },
      );
    },
  };
});

class Worker extends EventTarget {
  constructor(url) {
    super();
    this.path = new URL(url).pathname;
  }
  terminate() {}
}

/** Sliced work pauses on one of these, and so goes on only when the test's clock does. */
class MessageChannel {
  port1 = { close() {} };
  port2 = { postMessage: () => setTimeout(() => this.port1.onmessage(), SLICE_PAUSE_MS) };
}

/** Takes any call of the 2D canvas, and shows nothing. */
const blindContext = () =>
  new Proxy(
    {},
    { get: (state, name) => (name in state ? state[name] : name === 'then' ? undefined : blindContext) },
  );

class ResizeObserver {
  constructor(onResize) {
    this.observe = () => requestAnimationFrame(() => onResize([]));
  }
  disconnect() {}
}

const blindClass = function () {
  return blindContext();
};

/** Keeps what is downloaded, and answers a file picker with the newest file that it accepts. */
function exchangeFiles() {
  const blobs = [];
  const files = [];
  URL.createObjectURL = (blob) => `blob:${blobs.push(blob) - 1}`;
  URL.revokeObjectURL = () => {};
  HTMLAnchorElement.prototype.click = function () {
    const blob = blobs[this.href.slice('blob:'.length)];
    files.push(new File([blob], this.download, { type: blob.type }));
  };
  HTMLInputElement.prototype.click = function () {
    const file = files.findLast(({ name }) => this.accept.includes(name.slice(name.lastIndexOf('.'))));
    Object.defineProperty(this, 'files', { value: [file] });
    this.dispatchEvent(new Event(file ? 'change' : 'cancel'));
  };
}

/** Gives jsdom what the editors need of a browser, with a clock that only the test moves. */
export function standInForBrowser() {
  vi.useFakeTimers({
    toFake: [
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'Date',
      'requestAnimationFrame',
      'cancelAnimationFrame',
    ],
  });
  // Each look at the clock takes time, so that even small jobs run in several slices.
  const startedAt = Date.now();
  let looks = 0;
  performance.now = () => Date.now() - startedAt + 5 * looks++;
  setMaxListeners(0);
  const globals = {
    Blob,
    File,
    Worker,
    MessageChannel,
    ResizeObserver,
    // Those of Node, whose blobs and abort signals are in use.
    ArrayBuffer: Buffer.alloc(0).buffer.constructor,
    DOMException: AbortSignal.abort().reason.constructor,
    indexedDB: new IDBFactory(),
    OffscreenCanvas: blindClass,
    ImageData: blindClass,
    Path2D: blindClass,
    DOMMatrix: blindClass,
    createImageBitmap: async () => blindContext(),
    fetch: async (url) => ({
      ok: true,
      arrayBuffer: async () => new Uint8Array(fontFile(url.split('@fontsource/')[1])).buffer,
    }),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  HTMLCanvasElement.prototype.getContext = (kind) => (kind === '2d' ? blindContext() : null);
  Object.defineProperties(Element.prototype, {
    clientWidth: { value: VIEW.width, configurable: true },
    clientHeight: { value: VIEW.height, configurable: true },
  });

  exchangeFiles();

  // Listeners that last as long as a page would keep each test's engine alive.
  const spies = [window, document].map((target) => [target, vi.spyOn(target, 'addEventListener')]);
  onTestFinished(() => {
    for (const [target, spy] of spies) for (const call of spy.mock.calls) target.removeEventListener(...call);
    vi.clearAllTimers();
    vi.useRealTimers();
    vi.restoreAllMocks();
    delete performance.now;
  });
}
