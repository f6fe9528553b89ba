import type { EditorTab } from '@/shell/editor-tab';
import { ContextMenuArea } from '@/shell/menus/ContextMenuArea';
import { Mount } from '@/ui/Mount';
import { attachInput } from '../input/canvas-input';
import { CANVAS_MENU } from '../menu-ids';
import type { Workspace } from '../workspace';

export function canvasTab(workspace: Workspace): EditorTab {
  function mount(host: HTMLElement): () => void {
    const mounted = new AbortController();
    host.append(workspace.canvas.element);
    attachInput(workspace, mounted.signal);
    // Moving a canvas to another parent can cost it its pixels.
    workspace.canvas.repaint();
    return () => mounted.abort();
  }

  return {
    id: 'canvas',
    title: 'Canvas',
    dock: 'center',
    Content: () => (
      <ContextMenuArea menuId={CANVAS_MENU}>
        <div>
          <Mount mount={mount} />
        </div>
      </ContextMenuArea>
    ),
  };
}
