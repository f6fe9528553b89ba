import { Stroke } from '@/engine/paint/stroke';
import { checkVisible } from '../paint-target';
import type { ToolGesture, ToolPointer } from '../tools/tool';
import type { Workspace } from '../workspace';
import type { BrushToolId } from './brush-settings';

/** A stroke of the brush or the eraser. It is shown as a preview, and becomes one undo step when it ends. */
export function beginStroke(workspace: Workspace, toolId: BrushToolId, first: ToolPointer): ToolGesture {
  const { engine, session } = workspace;
  const state = session.settle();
  checkVisible(state);
  const target = workspace.paintTarget(state, toolId === 'eraser' ? 'erase' : 'paint');
  const stroke = new Stroke(engine, target.image, {
    brush: workspace.brushes.getState()[toolId],
    color: workspace.colors.getState().primary,
    mode: toolId === 'eraser' ? 'erase' : 'normal',
    canvas: state.document,
    zoom: workspace.viewport.state.scale,
  });

  let isOver = false;
  const end = (conclude: () => void) => (): void => {
    if (isOver) return;
    isOver = true;
    try {
      conclude();
    } finally {
      stroke.dispose();
    }
  };
  const gesture: ToolGesture = {
    move(pointers) {
      if (!isOver) session.preview(target.apply(stroke.extend(pointers)));
    },
    complete: end(() =>
      session.edit(toolId === 'eraser' ? 'Eraser' : 'Brush', () => ({
        document: target.apply(stroke.finish()),
      })),
    ),
    cancel: end(() => session.settle()),
  };

  session.begin({ interrupt: () => gesture.complete() });
  gesture.move([first]);
  return gesture;
}
