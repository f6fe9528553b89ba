import { isAnimated } from '@/engine/document/document';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { Toolkit } from '@/shell/toolkit';
import { FlipbookEditor } from './flipbook/flipbook-editor';
import { offerHelp } from './help/offer-help';
import { Workspace } from './painter/workspace';
import { newDocument } from './texture/files/new-document';
import { TextureEditor } from './texture/texture-editor';
import { offerModels } from './viewport/offer-models';

/** Opens a blank film, and from then on keeps the editor open that suits the document. */
export function startEditing(toolkit: Toolkit, engine: PixelEngine): Workspace {
  const workspace = new Workspace(
    toolkit,
    engine,
    newDocument(engine, { width: 1920, height: 1080, animated: true }),
  );
  const { session } = workspace;
  const isOpen = (id: string): boolean => toolkit.current.getState()?.editor.id === id;
  offerModels(workspace);
  offerHelp(workspace);
  toolkit.open(new FlipbookEditor(workspace));

  async function openViewport(): Promise<void> {
    const { openViewportEditor } = await import('./viewport/viewport-editor');
    if (session.document.model && !isOpen('viewport')) openViewportEditor(workspace);
  }

  session.subscribe(({ document, opened }, previous) => {
    if (document.model) {
      if (!isOpen('viewport')) toolkit.jobs.track(openViewport()).catch(toolkit.report);
      return;
    }
    // The timeline stays when its last animated layer goes: an undo should not rearrange the window.
    const needsFlipbook = isAnimated(document) || (isOpen('flipbook') && opened === previous.opened);
    if (!isOpen(needsFlipbook ? 'flipbook' : 'texture'))
      toolkit.open(needsFlipbook ? new FlipbookEditor(workspace) : new TextureEditor(workspace));
  });
  return workspace;
}
