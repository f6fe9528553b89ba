import { CommandButton } from '@/shell/commands/CommandButton';
import type { Feature } from '@/shell/editor';
import type { Chrome, EditorGUI } from '@/shell/editor-gui';
import type { EditorTab } from '@/shell/editor-tab';
import { PainterEditor } from '../painter/painter-editor';
import { PainterGUI } from '../painter/painter-gui';
import { claimPalette } from '../painter/palettes/palette-files';
import { animateFeature } from './animate';
import { editingFeatures } from './editing/editing-features';
import { DocumentTitle } from './files/DocumentTitle';
import { exportFeature } from './files/export/export-feature';
import type { ExportTarget } from './files/export/targets';
import { EXPORT } from './files/file-commands';
import { filesFeature } from './files/files-feature';
import { LayerModes } from './layers/LayerModes';
import { layerFeatures } from './layers/layers-feature';
import { libraryFeature } from './library/library-feature';
import { textFeatures } from './text/text-feature';

export class TextureGUI extends PainterGUI {
  override createChrome(): Chrome {
    const chrome = super.createChrome();
    return {
      ...chrome,
      hint: (
        <>
          <LayerModes workspace={this.workspace} />
          {chrome.hint}
        </>
      ),
      title: <DocumentTitle workspace={this.workspace} />,
      titleActions: <CommandButton command={EXPORT} text="Export" variant="primary" />,
    };
  }

  override createTabs(): EditorTab[] {
    // Layers are needed far more often than the history, which shares their dock.
    return super.createTabs().sort((a, b) => Number(b.id === 'layers') - Number(a.id === 'layers'));
  }
}

/** Edits a still picture: the painter, with layers and files. */
export class TextureEditor extends PainterEditor {
  override readonly id: string = 'texture';

  protected override createFeatures(): Feature[] {
    const { workspace } = this;
    return [
      ...super.createFeatures(),
      ...layerFeatures(workspace),
      // Pasted pixels go before pasted files.
      ...editingFeatures(workspace),
      filesFeature(workspace, (file) => this.claimFile?.(file) || claimPalette(workspace, file)),
      exportFeature(workspace, async () => (await this.loadMoreTargets?.()) ?? []),
      libraryFeature(workspace),
      ...textFeatures(workspace),
      animateFeature(workspace),
    ];
  }

  override createGUI(): EditorGUI {
    return new TextureGUI(this.workspace, this.features);
  }

  /** Lets a descendant add formats to the export dialog. */
  protected loadMoreTargets?(): Promise<readonly ExportTarget[]>;

  /** Lets a descendant take a dropped or pasted file of its own kinds. */
  protected claimFile?(file: File): boolean;
}
