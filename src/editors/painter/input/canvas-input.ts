import { until } from '@/shell/editor';
import type { Workspace } from '../workspace';
import { Cursor } from './cursor';
import { PointerRouter } from './pointer-router';
import { WheelNavigation } from './wheel';

const RIGHT_BUTTON = 2;

/** Connects the browser's events on the canvas to the tools and the view, until `signal` aborts. */
export function attachInput(workspace: Workspace, signal: AbortSignal): void {
  const { brushes, inputSettings, tools, viewport } = workspace;
  const { element } = workspace.canvas;
  const router = new PointerRouter(workspace, () => element.getBoundingClientRect());
  const wheel = new WheelNavigation(viewport);
  const cursor = new Cursor(element);
  const showTool = (): void => cursor.showTool(router.toolFor(), viewport.state.scale, router.isBusy);
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => element.addEventListener(name, listener, { signal, passive: false });

  on('pointerdown', (event) => {
    // A press that closes a menu does nothing else.
    if (event.button === RIGHT_BUTTON || document.querySelector('[role=menu]')) return;
    // This also keeps the context menu from taking a resting pen for a long press.
    event.preventDefault();
    element.focus({ preventScroll: true });
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    router.down(event);
    showTool();
  });
  on('pointermove', (event) => {
    router.move(event);
    if (event.pointerType !== 'touch') cursor.moveTo(router.inView(event));
    const tool = router.isBusy ? undefined : tools.active;
    if (tool?.hover) element.style.cursor = tool.hover(router.toolPointer(event)) ?? tool.cursor;
  });
  on('pointerup', (event) => {
    router.up(event);
    showTool();
  });
  on('pointercancel', (event) => router.canceled(event));
  on('pointerleave', () => cursor.moveTo(undefined));
  on('wheel', (event) => {
    event.preventDefault();
    if (!router.isBusy) wheel.handle(event, router.inView(event), inputSettings.getState().wheel);
  });
  on('contextmenu', (event) => {
    if (!router.isBusy) return;
    event.preventDefault();
    event.stopPropagation();
  });
  on('keydown', (event) => event.key === 'Escape' && router.cancel());
  // Safari's magnifier and handwriting recognition listen to touches, not to pointers.
  on('touchstart', (event) => event.preventDefault());
  window.addEventListener('blur', () => router.interrupt(), { signal });

  showTool();
  const subscriptions = [tools.store, viewport.store, brushes].map((store) => store.subscribe(showTool));
  until(
    signal,
    ...subscriptions,
    () => router.interrupt(),
    () => cursor.remove(),
  );
}
