import { levelFor, render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import type { JobControl } from '@/shell/overlays/jobs';
import { download } from '@/ui/files';
import type { Workspace } from '../workspace';

export const PALETTE_TAB = 'palette';

/** A larger picture is looked at in a smaller size. */
const MOST_PIXELS = 2 ** 20;

const loadFormats = () => import('@/io/formats/palettes');

/** A file that cannot be read is reported, and does not stop the others. */
export function importPalettes({ palettes, toolkit }: Workspace, files: readonly File[]): void {
  if (files.length === 0) return;
  async function importEach({ signal }: JobControl): Promise<void> {
    const { readPalette } = await loadFormats();
    for (const file of files) {
      const read = await readPalette(file).catch(toolkit.report);
      signal.throwIfAborted();
      if (!read) continue;
      palettes.add(read.palette);
      toolkit.layout?.show(PALETTE_TAB);
      if (read.notes.length > 0) toolkit.notices.show(`"${file.name}" was imported. ${read.notes.join(' ')}`);
    }
  }
  toolkit.jobs.run('Importing palettes', importEach).catch(toolkit.report);
}

/** Takes a file that was dropped outside the tab if it can only be a palette. Pictures can end in .ase too. */
export function claimPalette(workspace: Workspace, file: File): boolean {
  const isPalette = /\.(gpl|aco|hex|pal)$/i.test(file.name);
  if (isPalette) importPalettes(workspace, [file]);
  return isPalette;
}

export async function exportPalette({ palettes }: Workspace): Promise<void> {
  const { current } = palettes.state;
  const { writeGpl } = await loadFormats();
  download(new Blob([writeGpl(current)], { type: 'application/x-gimp-palette' }), `${current.name}.gpl`);
}

export async function addPaletteFromPicture(workspace: Workspace, count: number): Promise<void> {
  const { engine, palettes, session, toolkit } = workspace;
  const { swatchesOf } = await loadFormats();
  const { document, frame } = session.getState();
  const level = levelFor(Math.sqrt(MOST_PIXELS / (document.width * document.height)));
  const area = {
    x: 0,
    y: 0,
    width: Math.max(1, document.width >> level),
    height: Math.max(1, document.height >> level),
  };
  const swatches = swatchesOf(render(engine, sceneOf(document.layers, frame), area, level), count);
  if (swatches.length === 0) throw new Error('The picture has no paint to take colors from.');
  palettes.add({ name: document.name, swatches });
  toolkit.layout?.show(PALETTE_TAB);
}
