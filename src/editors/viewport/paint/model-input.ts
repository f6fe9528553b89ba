import { clamp } from '@/engine/pixels/geometry';
import { until } from '@/shell/editor';
import { Cursor } from '../../painter/input/cursor';
import type { Workspace } from '../../painter/workspace';
import type { ModelStore } from '../model-state';
import type { ModelView } from '../view/model-view';
import type { Orbit } from '../view/orbit';
import { ModelPointers } from './model-pointers';
import { modelTools } from './model-tools';
import { Projector } from './projector';

const PIXELS_PER_LINE = 33;
const KEY_STEP = 30;
const KEY_ZOOM = 1.25;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

function steer(orbit: Orbit, event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (arrow) orbit[event.shiftKey ? 'pan' : 'turn'](...arrow);
  else if (event.key === 'PageUp' || event.key === 'PageDown')
    orbit.zoom(KEY_ZOOM ** (event.key === 'PageUp' ? 1 : -1));
  else return;
  event.preventDefault();
}

function scroll(orbit: Orbit, { deltaMode, deltaX, deltaY, ctrlKey, shiftKey }: WheelEvent): void {
  const unit = deltaMode === 0 ? 1 : PIXELS_PER_LINE;
  if (shiftKey) orbit.pan(-deltaX * unit, -deltaY * unit);
  // Browsers report a pinch as scrolling with Ctrl, in small steps.
  else orbit.zoom(2 ** clamp((-deltaY * unit) / (ctrlKey ? 70 : 400), -1 / 3, 1 / 3));
}

/** Connects the browser's events on the 3D view to the tools and the camera, until `signal` aborts. */
export function attachModelInput(
  workspace: Workspace,
  store: ModelStore,
  view: ModelView,
  signal: AbortSignal,
): void {
  const { element, orbit } = view;
  const projector = new Projector(workspace.session, store, orbit);
  const pointers = new ModelPointers(workspace, store, view, modelTools(workspace, view, projector));
  const cursor = new Cursor(element);
  const showTool = (): void =>
    cursor.showTool(
      { ...workspace.tools.active!, outline: undefined, ...pointers.toolFor() },
      1,
      pointers.isDragging,
    );
  const listeners: { [Name in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Name]) => void } = {
    pointerdown(event) {
      if (document.querySelector('[role=menu]')) return;
      event.preventDefault();
      element.focus({ preventScroll: true });
      if (event.isTrusted) element.setPointerCapture(event.pointerId);
      pointers.down(event);
      showTool();
    },
    pointermove(event) {
      pointers.move(event);
      if (event.pointerType !== 'touch') cursor.moveTo(pointers.toolPointer(event));
    },
    pointerup(event) {
      pointers.up(event);
      showTool();
    },
    pointercancel: (event) => pointers.up(event),
    pointerleave: () => cursor.moveTo(undefined),
    // A stroke keeps the camera that it began with, so the camera holds still for it.
    wheel(event) {
      event.preventDefault();
      if (!pointers.isDragging) scroll(orbit, event);
    },
    keydown(event) {
      if (event.key === 'Escape') pointers.cancel();
      else if (!pointers.isDragging) steer(orbit, event);
    },
    contextmenu: (event) => event.preventDefault(),
    touchstart: (event) => event.preventDefault(),
  };
  for (const [name, listener] of Object.entries(listeners))
    element.addEventListener(name, listener as EventListener, { signal, passive: false });
  window.addEventListener('blur', () => pointers.interrupt(), { signal });

  showTool();
  until(
    signal,
    ...[workspace.tools.store, workspace.brushes, store].map((each) => each.subscribe(showTool)),
    () => pointers.interrupt(),
    () => cursor.remove(),
  );
}
