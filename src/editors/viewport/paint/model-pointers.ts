import type { Point } from '@/engine/pixels/geometry';
import { samplesOf, tiltOf } from '../../painter/input/pen';
import { ToolDrag } from '../../painter/input/tool-drag';
import type { ToolPointer } from '../../painter/tools/tool';
import type { Workspace } from '../../painter/workspace';
import type { ModelStore } from '../model-state';
import type { ModelView } from '../view/model-view';
import type { ModelTool } from './model-tools';
import { OrbitFingers } from './orbit-fingers';

const [MIDDLE_BUTTON, RIGHT_BUTTON, ERASER_BUTTON] = [1, 2, 5];
const ERASER_BIT = 32;
/** A second finger this soon after the first takes the first one's mark back. */
const SECOND_FINGER_MS = 300;
const PALM_SIZE = 80;

/** Decides what each pointer on the 3D view is for. */
export class ModelPointers {
  private drag: { event: PointerEvent; at: Point; toolDrag: ToolDrag } | undefined;
  private hasSeenPen = false;
  private readonly fingers: OrbitFingers;

  constructor(
    private readonly workspace: Workspace,
    private readonly store: ModelStore,
    private readonly view: ModelView,
    private readonly toolOf: (id: string) => ModelTool,
  ) {
    this.fingers = new OrbitFingers(view.orbit);
  }

  get isDragging(): boolean {
    return this.drag !== undefined;
  }

  /** The tool that a pointer has, or would have if it were pressed. */
  toolFor(event = this.drag?.event): ModelTool {
    const { tools } = this.workspace;
    if (event?.button === MIDDLE_BUTTON) return this.toolOf('hand');
    if (event?.button === RIGHT_BUTTON) return this.toolOf(event.shiftKey ? 'hand' : 'rotate');
    if (tools.store.getState().held.length === 0) {
      if (this.store.getState().dragOrbits) return this.toolOf('rotate');
      if (event && (event.button === ERASER_BUTTON || event.buttons & ERASER_BIT))
        return this.toolOf('eraser');
    }
    return this.toolOf(tools.active?.id ?? 'brush');
  }

  toolPointer(event: PointerEvent, corner: Point = this.view.element.getBoundingClientRect()): ToolPointer {
    const inView = { x: event.clientX - corner.x, y: event.clientY - corner.y };
    const { pressure, shiftKey, altKey, timeStamp: time } = event;
    return { ...inView, inView, pressure, time, shiftKey, altKey, tilt: tiltOf(event) };
  }

  down(event: PointerEvent): void {
    if (event.pointerType === 'touch') return this.fingerDown(event);
    // Whatever touched the screen just ahead of the pen was the hand that holds it.
    if (this.drag?.event.pointerType === 'touch') this.cancel();
    this.fingers.places.clear();
    if (!this.drag) this.begin(event);
  }

  move(event: PointerEvent): void {
    this.hasSeenPen ||= event.pointerType === 'pen';
    const { drag } = this;
    if (drag?.event.pointerId !== event.pointerId)
      return this.fingers.move(event.pointerId, this.toolPointer(event));
    if (event.buttons === 0) return this.interrupt();
    const corner = this.view.element.getBoundingClientRect();
    const pointers = samplesOf(event).map((each) => this.toolPointer(each, corner));
    drag.at = pointers.at(-1)!;
    this.attempt(() => drag.toolDrag.move(pointers));
  }

  up(event: PointerEvent): void {
    this.fingers.places.delete(event.pointerId);
    if (this.drag?.event.pointerId !== event.pointerId) return;
    if (event.type === 'pointerup') this.end((drag) => drag.complete(this.toolPointer(event)));
    else if (event.pointerType === 'touch') this.cancel();
    else this.interrupt();
  }

  interrupt(): void {
    this.end((drag) => drag.complete());
  }

  cancel(): void {
    this.end((drag) => drag.cancel());
  }

  private fingerDown(event: PointerEvent): void {
    const { drag } = this;
    const { places } = this.fingers;
    if ((drag && drag.event.pointerType !== 'touch') || Math.max(event.width, event.height) > PALM_SIZE)
      return;
    const { finger } = this.workspace.inputSettings.getState();
    if (drag) {
      if (event.timeStamp - drag.event.timeStamp < SECOND_FINGER_MS) this.cancel();
      else this.interrupt();
      places.set(drag.event.pointerId, drag.at);
    } else if (places.size === 0 && (finger === 'auto' ? !this.hasSeenPen : finger === 'paint')) {
      return this.begin(event);
    }
    places.set(event.pointerId, this.toolPointer(event));
  }

  private begin(event: PointerEvent): void {
    const { inputSettings, tools } = this.workspace;
    this.hasSeenPen ||= event.pointerType === 'pen';
    tools.uses++;
    const at = this.toolPointer(event);
    this.attempt(() => {
      const toolDrag = new ToolDrag(
        this.toolFor(event),
        event.pointerType,
        at,
        inputSettings.getState().pressureCurve,
      );
      this.drag = { event, at, toolDrag };
    });
  }

  private end(finish: (drag: ToolDrag) => void): void {
    const { drag } = this;
    this.drag = undefined;
    if (drag) this.attempt(() => finish(drag.toolDrag));
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.cancel();
      this.workspace.toolkit.report(error);
    }
  }
}
