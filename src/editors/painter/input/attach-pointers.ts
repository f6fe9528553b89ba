import { until } from '@/shell/editor';
import type { Workspace } from '../workspace';
import { Cursor } from './cursor';
import { PointerRouter, RIGHT_BUTTON } from './pointer-router';
import type { PointerSpace } from './pointer-space';

/** Adds listeners to an element, which may cancel its events, until `signal` aborts. */
export const listenerOn =
  (element: HTMLElement, signal: AbortSignal) =>
  <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void =>
    element.addEventListener(name, listener, { signal, passive: false });

/** Connects the pointers on a view to the tools, until `signal` aborts. `view` tells of changes to its tools or scale. */
export function attachPointers(
  workspace: Workspace,
  space: PointerSpace,
  view: { subscribe(listener: () => void): () => void },
  signal: AbortSignal,
): PointerRouter {
  const { element } = space;
  const router = new PointerRouter(workspace, space);
  const cursor = new Cursor(element);
  const showTool = (): void => cursor.showTool(router.toolFor(), space.scale(), router.isBusy);
  const on = listenerOn(element, signal);

  on('pointerdown', (event) => {
    if (event.button === RIGHT_BUTTON && !space.dragsWithRightButton) return;
    // A press that closes a menu does nothing else.
    if (document.querySelector('[role=menu]')) return;
    // This also keeps the context menu from taking a resting pen for a long press.
    event.preventDefault();
    element.focus({ preventScroll: true });
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    router.down(event);
    showTool();
  });
  on('pointermove', (event) => {
    if (router.isBusy && workspace.session.isInGesture) {
      // React has no use for it, and takes its time to find that out.
      event.stopPropagation();
      workspace.canvas.drawAfter(() => router.move(event));
    } else router.move(event);
    if (event.pointerType !== 'touch') cursor.moveTo(router.inView(event));
    const tool = router.isBusy ? undefined : router.toolFor();
    if (tool?.hover) element.style.cursor = tool.hover(router.toolPointer(event)) ?? tool.cursor;
  });
  on('pointerup', (event) => {
    router.up(event);
    showTool();
  });
  on('pointercancel', (event) => router.canceled(event));
  on('pointerleave', () => cursor.moveTo(undefined));
  on('contextmenu', (event) => {
    if (!router.isBusy && !space.dragsWithRightButton) return;
    event.preventDefault();
    event.stopPropagation();
  });
  on('keydown', (event) => event.key === 'Escape' && router.cancel());
  // Safari's magnifier and handwriting recognition listen to touches, not to pointers.
  on('touchstart', (event) => event.preventDefault());
  window.addEventListener('blur', () => router.interrupt(), { signal });

  showTool();
  until(
    signal,
    ...[workspace.tools.store, workspace.brushes, view].map((store) => store.subscribe(showTool)),
    () => router.interrupt(),
    () => cursor.remove(),
  );
  return router;
}
