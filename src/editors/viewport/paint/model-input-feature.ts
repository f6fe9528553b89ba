import type { Feature } from '@/shell/editor';
import { attachPointers, listenerOn } from '../../painter/input/attach-pointers';
import { RIGHT_BUTTON } from '../../painter/input/pointer-router';
import type { PointerSpace } from '../../painter/input/pointer-space';
import type { Workspace } from '../../painter/workspace';
import type { ModelStore } from '../model-state';
import type { ModelView } from '../view/model-view';
import { steerByFingers, steerByKey, steerByWheel } from '../view/steer-orbit';
import { modelTools } from './model-tools';
import { Projector } from './projector';

/** Connects the browser's events on the 3D view to the tools and the camera. */
export function modelInputFeature(workspace: Workspace, store: ModelStore, view: ModelView): Feature {
  const { element, orbit } = view;
  return {
    start(signal) {
      const toolOf = modelTools(workspace, view, new Projector(workspace.session, store, orbit));
      const space: PointerSpace = {
        element,
        dragsWithRightButton: true,
        toolFor(id, event) {
          if (event?.button === RIGHT_BUTTON) return toolOf(event.shiftKey ? 'hand' : 'rotate');
          const isLent = id === 'hand' || workspace.tools.store.getState().held.length > 0;
          return toolOf(store.getState().dragOrbits && !isLent ? 'rotate' : id);
        },
        place: (inView) => inView,
        turn: (lean) => lean,
        scale: () => 1,
        beginSteering: () => steerByFingers(orbit),
      };
      const router = attachPointers(workspace, space, store, signal);
      const on = listenerOn(element, signal);
      // A stroke keeps the camera that it began with, so the camera holds still for it.
      on('wheel', (event) => {
        event.preventDefault();
        if (!router.isBusy) steerByWheel(orbit, event);
      });
      on('keydown', (event) => router.isBusy || steerByKey(orbit, event));
    },
  };
}
