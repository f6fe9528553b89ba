// This comes first, since it replaces a module that the editors import.
import { standInForBrowser, VIEW } from './browser.js';
import { onTestFinished, vi } from 'vitest';
import { attachInput } from '@/editors/painter/input/canvas-input';
import { startEditing } from '@/editors/start-editing';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { contentOf } from '../../io/storage/documents.js';
import { startToolkit } from '../../shell/support.jsx';

const FRAME_MS = 16;
const LONGEST_WAIT_MS = 20_000;

/** The real toolkit, editors and tools without React's window, driven by commands and input events. */
class Studio {
  /** All that was thrown at the user or at nobody, in order. */
  errors = [];
  #running = new Set();
  #mounted;
  #elements;
  #onUncaught = (cause) => this.errors.push(new Error('Nothing caught this error', { cause }));

  constructor(toolkit, engine) {
    this.toolkit = toolkit;
    this.engine = engine;
    this.workspace = startEditing(toolkit, engine);
    this.session = this.workspace.session;
    toolkit.errorListeners.add((error) => this.errors.push(error));
    window.addEventListener('error', (event) => {
      event.preventDefault();
      this.#onUncaught(event.error);
    });
    process.on('unhandledRejection', this.#onUncaught);
  }

  get editorId() {
    return this.toolkit.current.getState().editor.id;
  }

  get labels() {
    const { steps, index } = this.session.getState().history;
    return steps.slice(1, index + 1).map(({ label }) => label);
  }

  content = (document = this.session.document) => contentOf(this.engine, document);

  /** Waits with the clock running, as a promise of the editor may need it to. */
  async waitFor(promise) {
    let isDone = false;
    const end = () => (isDone = true);
    promise.then(end, end);
    for (const since = process.uptime(); !isDone;) {
      if ((process.uptime() - since) * 1000 > LONGEST_WAIT_MS) throw new Error('The editor never finished');
      await this.pass(FRAME_MS);
    }
    return promise;
  }

  async pass(milliseconds) {
    await vi.dynamicImportSettled();
    await vi.advanceTimersByTimeAsync(milliseconds);
    this.#mount();
  }

  async idle() {
    await this.pass(FRAME_MS);
    await this.waitFor(Promise.all([...this.#running, this.toolkit.jobs.idle()]));
  }

  /** Starts a command as a key or a menu does, and does not wait for it. */
  start(id, args) {
    const running = this.toolkit.commands.execute(id, args).catch(this.toolkit.report);
    this.#running.add(running);
    void running.then(() => this.#running.delete(running));
  }

  async run(id, args) {
    this.start(id, args);
    await this.idle();
  }

  /** `type` is 'down', 'move', 'up' or 'cancel'. The point is in the document, or in the 3D view if `onModel`. */
  pointer(type, [x, y], { onModel, ...init } = {}) {
    const target = (onModel && this.#elements.model) || this.#elements.canvas;
    const at = target === this.#elements.canvas ? this.workspace.viewport.toView({ x, y }) : { x, y };
    const event = new PointerEvent(`pointer${type}`, {
      bubbles: true,
      pointerId: 1,
      pointerType: 'pen',
      pressure: 1,
      buttons: type === 'up' ? 0 : 1,
      clientX: at.x,
      clientY: at.y,
      ...init,
    });
    target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: Date.now() }));
  }

  /** Presses the pen and moves it through points of the document. Resolves with the function that lifts it. */
  async beginStroke(...points) {
    points.forEach((point, index) => this.pointer(index === 0 ? 'down' : 'move', point));
    await this.pass(FRAME_MS);
    return async () => {
      this.pointer('up', points.at(-1));
      await this.idle();
    };
  }

  stroke = async (...points) => (await this.beginStroke(...points))();

  key(type, key, init) {
    const event = new KeyboardEvent(`key${type}`, {
      bubbles: true,
      cancelable: true,
      key,
      code: key,
      ...init,
    });
    document.activeElement.dispatchEvent(event);
  }

  /** Does nothing unless a text is open. */
  type(text) {
    const field = this.#elements.canvas.querySelector('textarea');
    field?.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
    field?.dispatchEvent(new Event('input'));
  }

  blur = () => window.dispatchEvent(new Event('blur'));

  cancelJobs = () => this.toolkit.jobs.store.getState().forEach((job) => job.cancel());

  close() {
    process.off('unhandledRejection', this.#onUncaught);
    this.#mounted?.lifetime.abort();
    this.toolkit.close();
    document.body.replaceChildren();
  }

  /** What the center tab does when React shows it. */
  #mount() {
    const { editor } = this.toolkit.current.getState();
    if (editor === this.#mounted?.editor) return;
    this.#mounted?.lifetime.abort();
    this.#mounted = { editor, lifetime: new AbortController() };
    const { signal } = this.#mounted.lifetime;
    this.#elements = { canvas: this.workspace.canvas.element, model: editor.view?.element };
    document.body.replaceChildren(...Object.values(this.#elements).filter(Boolean));
    attachInput(this.workspace, signal);
    editor.view?.orbit.resize(VIEW);
  }
}

/** Opens a small blank document. `options` are those of 'file.new'. */
export async function openStudio(options) {
  standInForBrowser();
  const studio = new Studio(startToolkit(), await PixelEngine.create());
  onTestFinished(() => studio.close());
  await studio.run('file.new', { width: 150, height: 100, ...options });
  return studio;
}
