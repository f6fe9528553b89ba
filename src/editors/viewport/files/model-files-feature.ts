import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { ANIMATE } from '../../texture/animate';
import { downloadExport } from '../../texture/files/export/run-export';
import { EXPORT_GLB, MODEL_MENU, REMOVE_MODEL } from '../model-commands';
import { GLB_TARGET } from './glb-target';

export const modelFilesFeature = (workspace: Workspace): Feature => ({
  bindShortcuts(scope) {
    scope.bind(EXPORT_GLB, () => downloadExport(workspace, GLB_TARGET, {}));
    scope.bind(REMOVE_MODEL, () => {
      const hasOthers = workspace.session.document.model?.shelved.length;
      workspace.session.edit('Remove model', ({ document }) => ({
        document: { ...document, model: undefined },
      }));
      if (hasOthers)
        workspace.toolkit.notices.show('The model’s other textures went with it. Undo brings them back.');
    });
    const ancestors = scope.actionFor(ANIMATE.id)!;
    scope.bind(ANIMATE, {
      ...ancestors,
      whyDisabled: () => 'A model’s texture cannot be animated. Remove the model first.',
    });
  },
  extendMenu(menus) {
    menus.addCommands('Main.File', 'export', [EXPORT_GLB]);
    menus.addCommands(MODEL_MENU, 'model', [EXPORT_GLB, REMOVE_MODEL]);
  },
});
