import { ProjectedStroke } from '@/engine/paint/projection/projected-stroke';
import type { Point } from '@/engine/pixels/geometry';
import { isPaintable, type Part } from '@/io/formats/model/parts';
import { toolSuitedTo } from '../../painter/brush/brush-settings';
import { StrokeGestures } from '../../painter/brush/stroke-gestures';
import { ColorPick } from '../../painter/color/color-pick';
import type { PointerTool } from '../../painter/input/pointer-space';
import type { ToolGesture, ToolPointer } from '../../painter/tools/tool';
import type { Workspace } from '../../painter/workspace';
import type { ModelView } from '../view/model-view';
import type { Projector } from './projector';

/** A drag of this many pixels doubles the zoom. */
const ZOOM_DRAG = 150;
const ZOOM_CLICK = 1.4;

/** A tool as it works in the 3D view, where a pointer's `x` and `y` are in the view. */
type ModelTool = Omit<PointerTool, 'id'>;

const whyClosed = (part: Part): string =>
  isPaintable(part)
    ? `That is “${part.skin.name}”, which has another texture. Choose it in the Mesh tab.`
    : `“${part.mesh.name}” has no UVs, so it takes no paint.`;

function dragTool(
  cursor: string,
  onDrag: (x: number, y: number) => void,
  onClick?: (at: ToolPointer) => void,
): ModelTool {
  return {
    cursor,
    begin(first) {
      let last: Point = first;
      return {
        move(pointers) {
          const next = pointers.at(-1)!;
          onDrag(next.x - last.x, next.y - last.y);
          last = next;
        },
        complete: () => last === first && onClick?.(first),
        cancel: () => undefined,
      };
    },
  };
}

/** Gives each of the workspace's tools its meaning in the 3D view. */
export function modelTools(
  workspace: Workspace,
  { element, orbit }: ModelView,
  projector: Projector,
): (id: string) => PointerTool {
  const { brushes, colors, engine, session, toolkit, tools } = workspace;
  const strokes = new StrokeGestures(workspace, {
    element,
    toView: (point) => point,
    newStroke: (image, options) =>
      new ProjectedStroke(engine, image, options, projector.view, projector.atlas),
  });

  function stroke(id: 'brush' | 'eraser', first: ToolPointer): ToolGesture {
    const use = id === 'brush' ? toolSuitedTo(brushes.getState().brush.settings) : id;
    if (use === 'smudge') throw new Error('Smudging works on the flat canvas only.');
    const gesture = strokes.begin(id, first);
    const before = session.document;
    return {
      ...gesture,
      complete() {
        gesture.complete();
        const hit = session.document === before ? projector.pick(first) : undefined;
        if (hit && !hit.texel) toolkit.notices.show(whyClosed(hit.part));
      },
    };
  }

  function pickColor(first: ToolPointer): ToolGesture {
    const start = projector.pick(first);
    if (start && !start.texel) throw new Error(whyClosed(start.part));
    const pick = new ColorPick(colors, element);
    function show(pointer: Point): void {
      const texel = projector.pick(pointer)?.texel;
      pick.show(texel && tools.find('eyedropper')?.colorAt?.(texel), pointer);
    }
    show(first);
    return {
      move: (pointers) => show(pointers.at(-1)!),
      complete: () => pick.complete(),
      cancel: () => pick.cancel(),
    };
  }

  const painting = (id: 'brush' | 'eraser'): ModelTool => ({
    cursor: tools.find(id)?.cursor ?? 'crosshair',
    outline: () => brushes.getState()[id].settings.size,
    begin: (first) => stroke(id, first),
  });
  const known = new Map<string, ModelTool>([
    ['brush', painting('brush')],
    ['eraser', painting('eraser')],
    ['eyedropper', { cursor: 'crosshair', begin: pickColor }],
    ['rotate', dragTool('move', (x, y) => orbit.turn(x, y))],
    ['hand', dragTool('grab', (x, y) => orbit.pan(x, y))],
    [
      'zoom',
      dragTool(
        'zoom-in',
        (x) => orbit.zoom(2 ** (x / ZOOM_DRAG)),
        ({ altKey }) => orbit.zoom(altKey ? 1 / ZOOM_CLICK : ZOOM_CLICK),
      ),
    ],
  ]);
  const flatOnly: ModelTool = {
    cursor: 'not-allowed',
    begin() {
      throw new Error(
        'This tool works on the flat canvas. On the model, use the Brush, Eraser or Eyedropper.',
      );
    },
  };
  return (id) => ({ id, ...(known.get(id) ?? flatOnly) });
}
