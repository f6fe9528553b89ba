import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../../painter/workspace';
import { EXPORT, EXPORT_AGAIN, EXPORT_PNG } from '../file-commands';
import type { Exporter } from './exporter';
import type { ExportTarget } from './targets';

/** `loadMoreTargets` supplies the formats that an editor has beyond those for pictures. */
export function exportFeature(
  workspace: Workspace,
  loadMoreTargets: () => Promise<readonly ExportTarget[]>,
): Feature {
  let exporter: Exporter | undefined;
  async function load(): Promise<Exporter> {
    const [{ Exporter }, moreTargets] = await Promise.all([import('./exporter'), loadMoreTargets()]);
    return (exporter ??= new Exporter(workspace, moreTargets));
  }
  return {
    bindShortcuts(scope) {
      scope.bind(EXPORT, async () => (await load()).ask());
      scope.bind(EXPORT_AGAIN, async () => (await load()).repeat());
      scope.bind(EXPORT_PNG, async () => (await load()).exportPng());
    },
    extendMenu: (menus) => menus.addCommands('Main.File', 'export', [EXPORT, EXPORT_AGAIN, EXPORT_PNG]),
  };
}
