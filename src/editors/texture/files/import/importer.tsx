import { readPicture } from '@/io/formats/pictures';
import { inspectVideo, kindOf } from '@/io/formats/reading';
import { Button } from '@/ui/Button';
import { Dialog, FormDialog } from '@/ui/Dialog';
import type { Workspace } from '../../../painter/workspace';
import { NotesDialog } from './NotesDialog';
import { type Cutting, type Destination, openerFor, openFiles } from './open-files';
import { SheetDialog } from './SheetDialog';
import { VideoDialog } from './VideoDialog';
import '../file-dialogs.css';

const titleOf = (files: readonly File[]): string =>
  files.length > 1 ? `${files.length} Files` : files[0]!.name;

/** Opening keeps the open document in the library, so it needs a question only if that has failed. */
function start(
  workspace: Workspace,
  files: readonly File[],
  destination: Destination,
  cutting?: Cutting,
): void {
  const { keeper, session, toolkit } = workspace;
  function tell(notes: readonly string[]): void {
    if (notes.length === 1) toolkit.notices.show(notes[0]!);
    if (notes.length > 1)
      toolkit.dialogs.show((close) => <NotesDialog name={titleOf(files)} notes={notes} onClose={close} />);
  }
  const open = (): void =>
    void toolkit.jobs
      .track(openFiles(workspace, files, destination, { ...cutting, mayAsk: true }))
      .then(tell, toolkit.report);
  const isAtRisk = keeper.wouldLoseWork && keeper.store.getState().status.kind === 'failed';
  if (destination !== 'document' || !isAtRisk) return open();
  toolkit.dialogs.show((close) => (
    <FormDialog title="Not Saved" submitLabel="Open anyway" onSubmit={open} onClose={close}>
      <p>
        “{session.document.name}” could not be saved in this browser. Use File › Save first, or it may be
        lost.
      </p>
    </FormDialog>
  ));
}

/** Asks first which part of a video to take. */
export async function bringIn(
  workspace: Workspace,
  files: readonly File[],
  destination: Destination,
): Promise<void> {
  const { engine, toolkit } = workspace;
  const file = files[0]!;
  if (files.length > 1 || openerFor(workspace, files) || (await kindOf(file)) !== 'video')
    return start(workspace, files, destination);
  const video = await toolkit.jobs.run(`Reading ${file.name}`, ({ signal }) => inspectVideo(file, signal));
  const canvas = destination === 'document' ? undefined : workspace.session.document;
  const freeBytes = engine.budgetBytes - (canvas ? engine.stats().usedBytes : 0);
  toolkit.dialogs.show((close) => (
    <VideoDialog
      {...{ file, video, canvas, freeBytes }}
      onImport={(clip) => start(workspace, files, destination, { clip })}
      onClose={close}
    />
  ));
}

export async function bringInSheet(workspace: Workspace, file: File): Promise<void> {
  const { toolkit } = workspace;
  const picture = await toolkit.jobs.run(`Reading ${file.name}`, (control) => readPicture(file, control));
  toolkit.dialogs.show((close) => (
    <SheetDialog
      sheet={picture.block}
      onImport={(grid, destination) => start(workspace, [file], destination, { sheet: { picture, grid } })}
      onClose={close}
    />
  ));
}

/** A file that is dropped or pasted on work in progress may be meant as a part of it. */
export async function receive(workspace: Workspace, files: readonly File[]): Promise<void> {
  const { keeper, session, toolkit } = workspace;
  if (keeper.store.getState().status.kind === 'blank' || openerFor(workspace, files))
    return bringIn(workspace, files, 'document');
  // There is nothing to ask about a file that will be refused.
  await kindOf(files[0]!);
  toolkit.dialogs.show((close) => {
    const choose = (destination: Destination) => (): void => {
      close();
      bringIn(workspace, files, destination).catch(toolkit.report);
    };
    return (
      <Dialog title={titleOf(files)} width={480} onClose={close}>
        <p>Add to “{session.document.name}”, or open as a new document?</p>
        <div className="row dialog-actions">
          <Button onClick={close}>Cancel</Button>
          <Button onClick={choose('document')}>Open</Button>
          <Button onClick={choose('frames')}>Add as frames</Button>
          <Button variant="primary" autoFocus onClick={choose('layers')}>
            {files.length > 1 ? 'Add as layers' : 'Add as layer'}
          </Button>
        </div>
      </Dialog>
    );
  });
}
