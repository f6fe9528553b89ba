import { FILM_TARGETS } from '@/editors/flipbook/export/film-targets';
import type { Workspace } from '@/editors/painter/workspace';
import { runExport } from '@/editors/texture/files/export/run-export';
import { type ExportSettings, pictureTargets } from '@/editors/texture/files/export/targets';
import { GLB_TARGET } from '@/editors/viewport/files/glb-target';

/** Knows a format by its id, or else by its extension. */
export async function exportAs(
  workspace: Workspace,
  format: string,
  settings: Partial<ExportSettings>,
  signal: AbortSignal | undefined,
): Promise<Blob> {
  const targets = [...pictureTargets(), ...FILM_TARGETS, GLB_TARGET];
  const name = String(format).toLowerCase().replace(/^\./, '');
  const target =
    targets.find(({ id }) => id === format) ??
    targets.find(({ id, extension }) => [id, extension].includes(name));
  if (target) return (await runExport(workspace, target, settings, signal)).blob;
  const known = ['ithaca', ...targets.map(({ id }) => id)].join(', ');
  throw new TypeError(`Ithaca does not export "${format}". It exports ${known}.`);
}
