import type { Feature } from '@/shell/editor';
import type { EditorGUI } from '@/shell/editor-gui';
import type { EditorTab } from '@/shell/editor-tab';
import { canvasTab } from '../painter/canvas/canvas-tab';
import type { Workspace } from '../painter/workspace';
import type { ExportTarget } from '../texture/files/export/targets';
import { TextureEditor, TextureGUI } from '../texture/texture-editor';
import { GLB_TARGET } from './files/glb-target';
import { modelFilesFeature } from './files/model-files-feature';
import { meshFeature } from './mesh/mesh-feature';
import { wireframeFeature } from './mesh/wireframe-feature';
import { createModelStore, type ModelStore } from './model-state';
import { attachModelInput } from './paint/model-input';
import { ModelView } from './view/model-view';
import { splitTab } from './view/split-tab';
import { viewFeature } from './view/view-feature';
import './viewport.css';

class ViewportGUI extends TextureGUI {
  constructor(
    workspace: Workspace,
    features: readonly Feature[],
    private readonly store: ModelStore,
    private readonly view: ModelView,
  ) {
    super(workspace, features);
  }

  override createTabs(): EditorTab[] {
    const { store, view, workspace } = this;
    function mount(host: HTMLElement): () => void {
      const mounted = new AbortController();
      host.append(view.element);
      attachModelInput(workspace, store, view, mounted.signal);
      return () => mounted.abort();
    }
    // Mesh goes right after Layers, where a narrow dock still shows it.
    const rank = ({ id }: EditorTab): number => ['mesh', 'layers'].indexOf(id);
    return [...super.createTabs(), splitTab(canvasTab(workspace), store, mount)].sort(
      (a, b) => rank(b) - rank(a),
    );
  }
}

/** Edits the textures of a 3D model: the texture editor, with a view of the model that can be painted on. */
export class ViewportEditor extends TextureEditor {
  override readonly id: string = 'viewport';
  private readonly store = createModelStore();
  private readonly view = new ModelView(this.workspace, this.store);

  protected override createFeatures(): Feature[] {
    const { store, view, workspace } = this;
    return [
      ...super.createFeatures(),
      viewFeature(workspace, store, view),
      meshFeature(workspace, store),
      wireframeFeature(workspace, store),
      modelFilesFeature(workspace),
    ];
  }

  override createGUI(): EditorGUI {
    return new ViewportGUI(this.workspace, this.features, this.store, this.view);
  }

  protected override loadMoreTargets(): Promise<readonly ExportTarget[]> {
    return Promise.resolve([GLB_TARGET]);
  }
}
