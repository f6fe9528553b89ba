import { useStore } from 'zustand';
import { reframe } from '@/engine/document/canvas-edits';
import { Workbench } from '@/engine/paint/raster/workbench';
import {
  boundsOf,
  contains,
  cornersOf,
  intersection,
  type Point,
  type Rect,
  rectOf,
} from '@/engine/pixels/geometry';
import { toPath } from '@/engine/vector/shapes';
import type { Feature } from '@/shell/editor';
import { NumberField } from '@/ui/NumberField';
import { type Figure, type Handle, moving } from '../../painter/tools/handles/figure';
import { HandleEditor } from '../../painter/tools/handles/handle-editor';
import { handleTool } from '../../painter/tools/handles/handle-tool';
import { between, minus, plus, rounded } from '../../painter/tools/handles/vectors';
import { LiveButtons } from '../../painter/tools/LiveButtons';
import { SELECT_SECTION } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';
import { CROP_TOOL } from './image-commands';

const FIELDS = {
  x: ['X', 'Left edge'],
  y: ['Y', 'Top edge'],
  width: ['W', 'Width'],
  height: ['H', 'Height'],
} as const;

function frameOf(from: Point, to: Point): Rect {
  const box = boundsOf([rounded(from), rounded(to)]);
  return { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) };
}

/** With Shift, the corner stays on the diagonal. */
function cornerFor(anchor: Point, own: Point, to: Point, keepsShape: boolean): Point {
  return keepsShape
    ? between(
        anchor,
        own,
        Math.max((to.x - anchor.x) / (own.x - anchor.x), (to.y - anchor.y) / (own.y - anchor.y)),
      )
    : to;
}

function handlesOf(frame: Rect): Handle<Rect>[] {
  const corners = cornersOf(frame);
  return corners.flatMap((own, index): Handle<Rect>[] => {
    const [next, opposite] = [corners[(index + 1) % 4]!, corners[(index + 2) % 4]!];
    const axis = index % 2 === 0 ? 'y' : 'x';
    return [
      {
        id: `corner ${index}`,
        at: own,
        look: 'square',
        outward: minus(own, opposite),
        drag: (to, { shiftKey }) => frameOf(opposite, cornerFor(opposite, own, to, shiftKey)),
      },
      {
        id: `side ${index}`,
        at: between(own, next, 0.5),
        look: 'square',
        outward: minus(next, opposite),
        drag: (to) => frameOf(opposite, { ...own, [axis]: to[axis] }),
      },
    ];
  });
}

export function cropFeatures(workspace: Workspace): Feature[] {
  const { engine, session } = workspace;
  const moved = (frame: Rect, offset: Point): Rect => ({ ...frame, ...plus(frame, offset) });
  const whole = (): Rect => rectOf(session.document);
  const figure: Figure<Rect> = {
    toolId: 'crop',
    inputs: [],
    label: () => 'Crop',
    preview: () => session.document,
    render: (frame, { document }) => ({
      document: Workbench.now(engine, (bench) => reframe(bench, document, frame)),
    }),
    renderInSlices: (frame) =>
      editOnBench(workspace, 'Crop', function* (bench, { document }) {
        return { document: yield* reframe(bench, document, frame) };
      }),
    shade(frame, context) {
      const outside = new Path2D();
      for (const { x, y, width, height } of [whole(), intersection(frame, whole())])
        outside.rect(x, y, width, height);
      context.fillStyle = 'rgb(0 0 0 / 45%)';
      context.fill(outside, 'evenodd');
    },
    handles: handlesOf,
    guide: (frame) => toPath({ kind: 'rect', ...frame }),
    grip(frame, pointer) {
      if (frame && contains(frame, pointer)) return moving(pointer, (offset) => moved(frame, offset));
      return { startsAnew: !frame, click: () => frame ?? whole(), drag: (to) => frameOf(pointer, to) };
    },
    moved,
    placed: (frame) => ({ model: frame ?? whole(), startsAnew: !frame }),
  };
  const editor = new HandleEditor(workspace, figure);

  function Options() {
    const frame = useStore(editor.live.store);
    const set = (name: keyof Rect) => (value: number) =>
      editor.live.update({
        ...frame!,
        [name]: Math.max(name === 'x' || name === 'y' ? -Infinity : 1, Math.round(value)),
      });
    return (
      <>
        {frame &&
          (Object.keys(FIELDS) as (keyof Rect)[]).map((name) => (
            <NumberField
              key={name}
              sign={FIELDS[name][0]}
              label={FIELDS[name][1]}
              value={frame[name]}
              onChange={set(name)}
            />
          ))}
        <LiveButtons />
      </>
    );
  }

  return handleTool(workspace, CROP_TOOL, editor, {
    id: 'crop',
    section: SELECT_SECTION,
    hint: () =>
      'Drag out what to keep, or click for all of the canvas · Shift: keep the shape · Enter crops all layers and frames',
    Options,
  });
}
