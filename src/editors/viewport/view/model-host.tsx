import type { Command } from '@/shell/commands/command';
import { until } from '@/shell/editor';
import type { HostView } from '@/shell/host-view';
import { messageOf } from '@/ui/error-message';
import type { Workspace } from '../../painter/workspace';
import { partsOf } from '../files/model-parts';
import { FRAME_MODEL, LIGHTING, MODEL_MENU, ORBIT, WIREFRAME } from '../model-commands';
import { type ModelStore, shownParts } from '../model-state';
import type { ModelView } from './model-view';
import { ModelPanes } from './ModelPanes';

/** The 3D view as a host for an editor: it shows the document's model, and knows nothing of painting. */
export function modelHost({ session, toolkit }: Workspace, store: ModelStore, view: ModelView): HostView {
  const frame = (): void => view.orbit.frame(shownParts(store.getState()));
  let file: Blob | undefined;

  function follow(): void {
    const wanted = session.document.model?.file;
    if (wanted === file) return;
    file = wanted;
    store.setState({ parts: [], mesh: undefined });
    if (!wanted) return;
    toolkit.jobs
      .track(partsOf(wanted).then((parts) => wanted === file && store.setState({ parts })))
      .catch((error) => toolkit.notices.show(`The model cannot be shown. ${messageOf(error)}`, 'problem'));
  }

  const mount = (parent: HTMLElement) => {
    parent.append(view.element);
    return () => view.element.remove();
  };

  return {
    Content: ({ children }) => (
      <ModelPanes store={store} mountView={mount}>
        {children}
      </ModelPanes>
    ),

    start(signal) {
      view.start(signal);
      until(
        signal,
        session.subscribe(follow),
        store.subscribe(({ parts, mesh }, previous) => {
          if (parts !== previous.parts || mesh !== previous.mesh) frame();
          toolkit.commands.stateChanged.emit();
        }),
      );
      follow();
    },

    bindShortcuts(scope) {
      const toggle = (command: Command<void>, setting: 'isLit' | 'showsWireframe' | 'dragOrbits'): void =>
        void scope.bind(command, {
          run: () => store.setState((state) => ({ [setting]: !state[setting] })),
          checked: () => store.getState()[setting],
        });
      scope.bind(FRAME_MODEL, frame);
      toggle(ORBIT, 'dragOrbits');
      toggle(LIGHTING, 'isLit');
      toggle(WIREFRAME, 'showsWireframe');
    },

    extendMenu: (menus) => menus.addCommands(MODEL_MENU, 'view', [FRAME_MODEL, ORBIT, LIGHTING, WIREFRAME]),
  };
}
