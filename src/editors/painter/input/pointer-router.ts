import type { Color } from '@/engine/pixels/color';
import type { Point } from '@/engine/pixels/geometry';
import { toolSuitedTo } from '../brush/brush-settings';
import { REDO, UNDO } from '../history/history-feature';
import type { ToolPointer } from '../tools/tool';
import type { Workspace } from '../workspace';
import { predictionOf, samplesOf, tiltOf } from './pen';
import type { PointerSpace, PointerTool } from './pointer-space';
import { ToolDrag } from './tool-drag';
import { TouchNavigation } from './touch-navigation';

const MIDDLE_BUTTON = 1;
export const RIGHT_BUTTON = 2;
const ERASER_BUTTON = 5;
const ERASER_BIT = 32;
/** A second finger this soon after the first makes a gesture of the two, and takes the first one's mark back. */
const SECOND_FINGER_MS = 300;
/** No fingertip is this wide, in CSS pixels. */
const PALM_SIZE = 80;

/** The workspaces that have seen a pen. That outlasts any one mounting of the canvas. */
const withPen = new WeakSet<Workspace>();

interface Drag {
  readonly id: number;
  readonly type: string;
  readonly startedAt: number;
  readonly tool: PointerTool;
  readonly toolDrag: ToolDrag;
  /** The colors that the drag paints with. */
  readonly inks: readonly Color[];
  at: Point;
}

/** Only the Brush lays paint down as it is dragged, unless it is set to erase or smudge. */
const inksOf = ({ brushes, colors }: Workspace, { id }: PointerTool): Color[] =>
  id === 'brush' && toolSuitedTo(brushes.getState().brush.settings) === 'brush'
    ? [colors.getState().primary]
    : [];

/** Decides what each pointer is for: a tool, moving the view, or nothing, as for a resting palm. */
export class PointerRouter {
  private drag: Drag | undefined;
  private readonly touches: TouchNavigation;

  constructor(
    private readonly workspace: Workspace,
    private readonly space: PointerSpace,
  ) {
    this.touches = new TouchNavigation(
      () => space.beginSteering(),
      (fingers) => {
        if (fingers === 2 || fingers === 3) workspace.toolkit.commands.run(fingers === 2 ? UNDO : REDO);
      },
    );
  }

  get isBusy(): boolean {
    return this.drag !== undefined || this.touches.isActive;
  }

  /** The tool that a pointer has, or would have if it were pressed. */
  toolFor(event?: PointerEvent): PointerTool | undefined {
    const { tools } = this.workspace;
    if (this.drag) return this.drag.tool;
    const isEraserEnd = event && (event.button === ERASER_BUTTON || event.buttons & ERASER_BIT);
    const chosen = isEraserEnd && tools.store.getState().held.length === 0 ? 'eraser' : tools.active?.id;
    const id = event?.button === MIDDLE_BUTTON ? 'hand' : chosen;
    return id === undefined ? undefined : this.space.toolFor(id, event);
  }

  inView(event: MouseEvent, origin: Point = this.origin()): Point {
    return { x: event.clientX - origin.x, y: event.clientY - origin.y };
  }

  down(event: PointerEvent): void {
    if (event.pointerType === 'touch') return this.fingerDown(event);
    if (event.pointerType === 'pen') withPen.add(this.workspace);
    if (![0, MIDDLE_BUTTON, RIGHT_BUTTON, ERASER_BUTTON].includes(event.button)) return;
    // Whatever touched the screen just ahead of the pen was the hand that holds it.
    if (this.drag?.type === 'touch') this.cancel();
    this.touches.abandon();
    if (!this.drag) this.begin(event);
  }

  move(event: PointerEvent): void {
    if (event.pointerType === 'pen') withPen.add(this.workspace);
    const { drag } = this;
    if (drag?.id !== event.pointerId) return this.touches.move(event.pointerId, this.inView(event));
    // The button came up where the page could not see it.
    if (event.buttons === 0) return this.interrupt();
    const origin = this.origin();
    const pointers = samplesOf(event).map((each) => this.toolPointer(each, origin));
    const predicted = predictionOf(event);
    if (predicted)
      pointers.push({
        ...pointers.pop()!,
        ahead: this.space.place(this.inView(predicted, origin)),
      });
    drag.at = pointers.at(-1)!.inView;
    try {
      drag.toolDrag.move(pointers);
    } catch (error) {
      this.cancel();
      this.workspace.toolkit.report(error);
    }
  }

  up(event: PointerEvent): void {
    if (this.drag?.id === event.pointerId) this.end((drag) => drag.complete(this.toolPointer(event)));
    else this.touches.up(event.pointerId, event.timeStamp);
  }

  /** The system cancels a touch when it takes it for a palm. From a pen or mouse, the work is the user's. */
  canceled(event: PointerEvent): void {
    if (this.drag?.id !== event.pointerId) this.touches.abandon();
    else if (this.drag.type === 'touch') this.cancel();
    else this.interrupt();
  }

  /** Ends the drag and keeps its work. */
  interrupt(): void {
    this.touches.abandon();
    this.end((drag) => drag.complete());
  }

  cancel(): void {
    this.end((drag) => drag.cancel());
  }

  private origin(): Point {
    return this.space.element.getBoundingClientRect();
  }

  private fingerDown(event: PointerEvent): void {
    const { drag, touches, workspace } = this;
    if ((drag && drag.type !== 'touch') || Math.max(event.width, event.height) > PALM_SIZE) return;
    const { finger } = workspace.inputSettings.getState();
    const paints = finger === 'auto' ? !withPen.has(workspace) : finger === 'paint';
    if (drag) {
      if (event.timeStamp - drag.startedAt < SECOND_FINGER_MS) this.cancel();
      else this.interrupt();
      touches.down(drag.id, drag.at, drag.startedAt);
    } else if (paints && !touches.isActive) {
      return this.begin(event);
    }
    touches.down(event.pointerId, this.inView(event), event.timeStamp);
  }

  private begin(event: PointerEvent): void {
    const tool = this.toolFor(event);
    if (!tool) return;
    const first = this.toolPointer(event);
    this.workspace.tools.uses++;
    try {
      const toolDrag = new ToolDrag(
        tool,
        event.pointerType,
        first,
        this.workspace.inputSettings.getState().pressureCurve,
      );
      this.drag = {
        id: event.pointerId,
        type: event.pointerType,
        startedAt: event.timeStamp,
        tool,
        toolDrag,
        inks: inksOf(this.workspace, tool),
        at: first.inView,
      };
    } catch (error) {
      this.workspace.toolkit.report(error);
    }
  }

  private end(finish: (drag: ToolDrag) => void): void {
    const { drag } = this;
    this.drag = undefined;
    try {
      if (drag) this.workspace.recentColors.track(drag.inks, () => finish(drag.toolDrag));
    } catch (error) {
      this.workspace.toolkit.report(error);
    }
  }

  toolPointer(event: PointerEvent, origin?: Point): ToolPointer {
    const inView = this.inView(event, origin);
    const { x, y } = this.space.place(inView);
    const { pressure, shiftKey, altKey, timeStamp: time } = event;
    const lean = tiltOf(event);
    return { x, y, inView, pressure, time, shiftKey, altKey, tilt: lean && this.space.turn(lean) };
  }
}
