import type { Feature } from '@/shell/editor';
import type { EditorGUI } from '@/shell/editor-gui';
import type { EditorTab } from '@/shell/editor-tab';
import type { Workspace } from '../painter/workspace';
import type { ExportTarget } from '../texture/files/export/targets';
import { TextureEditor, TextureGUI } from '../texture/texture-editor';
import { GLB_TARGET } from './files/glb-target';
import { modelFilesFeature } from './files/model-files-feature';
import { meshFeature } from './mesh/mesh-feature';
import { wireframeFeature } from './mesh/wireframe-feature';
import { createModelStore, type ModelStore } from './model-state';
import { modelInputFeature } from './paint/model-input-feature';
import { modelHost } from './view/model-host';
import { ModelView } from './view/model-view';
import './viewport.css';

class ViewportGUI extends TextureGUI {
  override createTabs(): EditorTab[] {
    // Mesh goes right after Layers, where a narrow dock still shows it.
    const rank = ({ id }: EditorTab): number => ['mesh', 'layers'].indexOf(id);
    return super.createTabs().sort((a, b) => rank(b) - rank(a));
  }
}

/** Edits the textures of a 3D model: the texture editor, with tools that also work in a view of the model. */
class ViewportEditor extends TextureEditor {
  override readonly id: string = 'viewport';

  constructor(
    workspace: Workspace,
    private readonly store: ModelStore,
    private readonly view: ModelView,
  ) {
    super(workspace);
  }

  protected override createFeatures(): Feature[] {
    const { store, view, workspace } = this;
    return [
      ...super.createFeatures(),
      modelInputFeature(workspace, store, view),
      meshFeature(workspace, store),
      wireframeFeature(workspace, store),
      modelFilesFeature(workspace),
    ];
  }

  override createGUI(): EditorGUI {
    return new ViewportGUI(this.workspace, this.features);
  }

  protected override loadMoreTargets(): Promise<readonly ExportTarget[]> {
    return Promise.resolve([GLB_TARGET]);
  }
}

/** Opens a 3D view of the document's model, and the viewport editor as a mode in it. */
export function openViewportEditor(workspace: Workspace): void {
  const store = createModelStore();
  const view = new ModelView(workspace, store);
  workspace.toolkit.open(new ViewportEditor(workspace, store, view), modelHost(workspace, store, view));
}
