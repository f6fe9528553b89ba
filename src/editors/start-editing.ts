import { isAnimated } from '@/engine/document/document';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { Toolkit } from '@/shell/toolkit';
import { FlipbookEditor } from './flipbook/flipbook-editor';
import { Workspace } from './painter/workspace';
import { newDocument } from './texture/files/new-document';
import { TextureEditor } from './texture/texture-editor';

/** Opens a blank film, and from then on keeps the editor open that suits the document. */
export function startEditing(toolkit: Toolkit, engine: PixelEngine): Workspace {
  const workspace = new Workspace(
    toolkit,
    engine,
    newDocument(engine, { width: 1920, height: 1080, animated: true }),
  );
  toolkit.open(new FlipbookEditor(workspace));

  workspace.session.subscribe(({ document, opened }, previous) => {
    const isFlipbook = toolkit.current.getState()?.editor instanceof FlipbookEditor;
    // The timeline stays when its last animated layer goes: an undo should not rearrange the window.
    const needsFlipbook = isAnimated(document) || (isFlipbook && opened === previous.opened);
    if (needsFlipbook !== isFlipbook)
      toolkit.open(needsFlipbook ? new FlipbookEditor(workspace) : new TextureEditor(workspace));
  });
  return workspace;
}
