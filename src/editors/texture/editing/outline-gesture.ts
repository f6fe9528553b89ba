import type { Point, Rect } from '@/engine/pixels/geometry';
import { type Geometry, toPath } from '@/engine/vector/shapes';
import { drawGuide } from '../../painter/tools/handles/draw-handles';
import type { ToolGesture, ToolPointer } from '../../painter/tools/tool';
import type { Workspace } from '../../painter/workspace';

/** In CSS pixels. A shorter drag is a click. */
const SLACK = 3;

export const polygon = (points: readonly Point[]): Geometry => ({
  kind: 'polygon',
  points: points.map(({ x, y }) => ({ x, y })),
});

export const ellipseIn = ({ x, y, width, height }: Rect): Geometry => ({
  kind: 'ellipse',
  x: x + width / 2,
  y: y + height / 2,
  radiusX: width / 2,
  radiusY: height / 2,
});

/** A drag that draws an outline over the canvas. `done` gets the pointer's path, which is empty for a click. */
export function outlineGesture(
  { canvas }: Workspace,
  first: ToolPointer,
  outlineOf: (path: readonly ToolPointer[]) => Geometry,
  done: (path: readonly ToolPointer[]) => void,
): ToolGesture {
  const path = [first];
  let isDrag = false;
  const cancel = canvas.addOverlay(
    (context, pixel) => isDrag && drawGuide(context, toPath(outlineOf(path)), pixel),
  );
  return {
    move(pointers) {
      path.push(...pointers);
      isDrag ||= pointers.some(
        ({ inView }) => Math.hypot(inView.x - first.inView.x, inView.y - first.inView.y) > SLACK,
      );
      canvas.repaint();
    },
    complete() {
      cancel();
      done(isDrag ? path : []);
    },
    cancel,
  };
}
