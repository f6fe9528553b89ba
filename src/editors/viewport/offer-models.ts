import { isAnimated } from '@/engine/document/document';
import { MAIN_MENU } from '@/shell/menus/menus';
import type { Workspace } from '../painter/workspace';
import { MODEL_MENU, NEW_MODEL, PREVIEW } from './model-commands';

const isModelFile = ({ name }: File): boolean => /\.(glb|gltf|obj)$/i.test(name);

/** The ways to a model from any editor. They load their code when they are used. */
export function offerModels(workspace: Workspace): void {
  const { session, toolkit } = workspace;
  const load = () => import('./files/open-model');
  const later = (work: (code: Awaited<ReturnType<typeof load>>) => unknown) =>
    toolkit.jobs.track(load().then(work));

  workspace.openers.push({
    extensions: ['.glb', '.gltf', '.obj', '.bin', '.mtl'],
    takes: (files) => files.some(isModelFile),
    open: async (files, mayAsk) =>
      (await load()).openModel(workspace, files.filter(isModelFile), files, mayAsk),
  });
  toolkit.globalScope.bind(NEW_MODEL, {
    run: ({ shape, size }) => later((code) => code.newModel(workspace, shape, size)),
    ask: () => later((code) => code.askForNewModel(workspace)),
  });
  toolkit.globalScope.bind(PREVIEW, {
    run: ({ shape }) => later((code) => code.putOnShape(workspace, shape)),
    ask: () => later((code) => code.askForShape(workspace)),
    whyDisabled() {
      if (session.document.model) return 'The picture is on a model already. Remove that first.';
      return isAnimated(session.document)
        ? 'Only a still picture can go on a shape, and this is a film.'
        : undefined;
    },
  });
  toolkit.menus.get(MAIN_MENU).addSubMenu(MODEL_MENU, { label: 'Model', at: { after: 'Main.View' } });
  toolkit.menus.addCommands(MODEL_MENU, 'start', [NEW_MODEL, PREVIEW]);
}
