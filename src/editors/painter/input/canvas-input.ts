import type { Workspace } from '../workspace';
import { attachPointers, listenerOn } from './attach-pointers';
import { pinching } from './pinch';
import type { PointerSpace } from './pointer-space';
import { WheelNavigation } from './wheel';

/** Connects the browser's events on the canvas to the tools and the view, until `signal` aborts. */
export function attachInput(workspace: Workspace, signal: AbortSignal): void {
  const { inputSettings, tools, viewport } = workspace;
  const space: PointerSpace = {
    element: workspace.canvas.element,
    toolFor: (id) => tools.find(id),
    place: (inView) => viewport.toDocument(inView),
    turn: (lean) => viewport.turnedToDocument(lean),
    scale: () => viewport.state.scale,
    beginSteering: () => pinching(viewport),
  };
  const router = attachPointers(workspace, space, viewport.store, signal);
  const wheel = new WheelNavigation(viewport);
  const on = listenerOn(space.element, signal);
  on('wheel', (event) => {
    event.preventDefault();
    if (!router.isBusy) wheel.handle(event, router.inView(event), inputSettings.getState().wheel);
  });
}
