import type { Sample } from '@/engine/paint/stages/stage';
import { Stroke, type StrokeOptions } from '@/engine/paint/stroke';
import type { Point } from '@/engine/pixels/geometry';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { symmetryOf } from '../guides/symmetry-settings';
import { checkVisible } from '../paint-target';
import type { ToolGesture, ToolPointer } from '../tools/tool';
import type { Workspace } from '../workspace';
import { asUsedBy, type BrushToolId } from './brush-settings';
import { BrushString } from './brush-string';
import { freshSeed, keepFlowing, type Marking } from './marking';

const LABELS = { brush: 'Brush', eraser: 'Eraser', smudge: 'Smudge' };
const LINE_STEPS = 32;

type AnyStroke = Marking & Pick<Stroke, 'walksPixels'>;

/** The view in which strokes are made. */
export interface StrokeView {
  readonly element: HTMLElement;
  /** From the coordinates of the samples. */
  toView(point: Point): Point;
  newStroke(image: TiledImage, options: StrokeOptions): AnyStroke;
}

const flatView = ({ canvas, engine, viewport }: Workspace): StrokeView => ({
  element: canvas.element,
  toView: (point) => viewport.toView(point),
  newStroke: (image, options) => new Stroke(engine, image, options),
});

/** A straight line from `anchor` to the pointer, at the most pressure so far. Each move paints it afresh. */
function straightLine(begin: () => AnyStroke, anchor: Point): Marking {
  let stroke: AnyStroke | undefined;
  let pressure = 0;
  return {
    extend(samples) {
      if (stroke && samples.length === 0) return stroke.extend([]);
      const { x, y, tilt } = samples.at(-1)!;
      pressure = Math.max(pressure, ...samples.map((sample) => sample.pressure));
      stroke?.dispose();
      stroke = begin();
      const along = (step: number): Sample => ({
        x: anchor.x + ((x - anchor.x) * step) / LINE_STEPS,
        y: anchor.y + ((y - anchor.y) * step) / LINE_STEPS,
        pressure,
        tilt,
      });
      const steps = stroke.walksPixels
        ? [0, LINE_STEPS]
        : Array.from({ length: LINE_STEPS + 1 }, (_, step) => step);
      return stroke.extend(steps.map(along));
    },
    finish: () => stroke!.finish(),
    dispose: () => stroke?.dispose(),
  };
}

/** The strokes of the tools that have a brush. Each is shown as a preview, and becomes one undo step when it ends. */
export class StrokeGestures {
  /** Where the last stroke ended, and in which of the opened documents. */
  private lastEnd: (Point & { opened: number }) | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly view = flatView(workspace),
  ) {}

  begin(toolId: BrushToolId, first: ToolPointer): ToolGesture {
    const { brushes, colors, session, symmetry, viewport } = this.workspace;
    const { view } = this;
    const state = session.settle();
    checkVisible(state);
    const brush = asUsedBy(toolId, brushes.getState()[toolId].settings);
    const erases = brush.alphaMode === 'erase';
    const target = this.workspace.paintTarget(state, erases || toolId === 'smudge' ? 'erase' : 'paint');
    if (erases && target.keepsAlpha)
      throw new Error("This layer's alpha is locked. Unlock it in the Layers tab to erase.");
    const options: StrokeOptions = {
      brush: first.shiftKey ? { ...brush, stabilizer: 0 } : brush,
      color: colors.getState().primary,
      canvas: state.document,
      zoom: viewport.state.scale,
      seed: freshSeed(),
      symmetry: symmetryOf(symmetry.getState(), state.document),
      wraps: viewport.state.wraps,
      keepsAlpha: target.keepsAlpha,
      selection: state.document.selection,
    };
    const newStroke = (): AnyStroke => view.newStroke(target.image, options);
    const anchor = this.lastEnd?.opened === state.opened ? this.lastEnd : first;
    const marking = first.shiftKey ? straightLine(newStroke, anchor) : newStroke();
    const string = new BrushString(view.element);
    let last = first;
    let isOver = false;

    const end = (conclude: () => void) => (): void => {
      if (isOver) return;
      isOver = true;
      flow.stop();
      string.remove();
      try {
        conclude();
      } finally {
        marking.dispose();
      }
    };
    const show = (image: TiledImage): void => session.preview(target.apply(image));
    const flow = keepFlowing(options.brush, marking, show, (error) => {
      gesture.cancel();
      this.workspace.toolkit.report(error);
    });
    const gesture: ToolGesture = {
      move(pointers) {
        if (isOver) return;
        last = pointers.at(-1)!;
        flow.extend(pointers);
        if (marking.trailsAt) string.stretch(view.toView(marking.trailsAt), last.inView);
      },
      complete: end(() => {
        const { x, y } = marking.trailsAt ?? last;
        this.lastEnd = { x, y, opened: state.opened };
        session.edit(LABELS[toolId], () => ({ document: target.apply(marking.finish()) }));
      }),
      cancel: end(() => session.settle()),
    };

    session.begin({ interrupt: () => gesture.complete() });
    try {
      gesture.move([first]);
    } catch (error) {
      gesture.cancel();
      throw error;
    }
    return gesture;
  }
}
