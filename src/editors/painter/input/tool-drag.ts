import { type ResponseCurve, responseOf } from '@/engine/paint/response';
import type { Tool, ToolGesture, ToolPointer } from '../tools/tool';
import { PressureSense } from './pressure';

/** One pointer, from down to up, on its way to a tool. */
export class ToolDrag {
  private readonly pressure: PressureSense;
  private readonly respond: (pressure: number) => number;
  private gesture: ToolGesture;
  /** As reported. They are kept while a doubt about the pressure may call for painting them again. */
  private readonly reported: ToolPointer[];
  private last: ToolPointer;

  constructor(
    private readonly tool: Pick<Tool, 'begin'>,
    pointerType: string,
    first: ToolPointer,
    pressureCurve: ResponseCurve,
  ) {
    this.respond = responseOf(pressureCurve);
    this.pressure = new PressureSense(pointerType, first.pressure);
    this.reported = [first];
    this.last = first;
    this.gesture = tool.begin(this.believed(first));
  }

  move(pointers: readonly ToolPointer[]): void {
    this.last = pointers.at(-1) ?? this.last;
    if (!this.pressure.isReal) this.reported.push(...pointers);
    if (pointers.some(({ pressure }) => this.pressure.reveals(pressure))) {
      this.gesture.cancel();
      this.gesture = this.tool.begin(this.believed(this.reported[0]!));
      this.gesture.move(this.reported.slice(1).map((pointer) => this.believed(pointer)));
    } else if (pointers.length > 0) {
      this.gesture.move(pointers.map((pointer) => this.believed(pointer)));
    }
  }

  /** A lifted pointer always reports no pressure, so the last stretch keeps the pressure before it. */
  complete(lifted?: ToolPointer): void {
    const { last } = this;
    if (lifted && (lifted.inView.x !== last.inView.x || lifted.inView.y !== last.inView.y))
      this.move([{ ...lifted, pressure: last.pressure }]);
    this.gesture.complete();
  }

  cancel(): void {
    this.gesture.cancel();
  }

  private believed(pointer: ToolPointer): ToolPointer {
    return { ...pointer, pressure: this.pressure.isReal ? this.respond(pointer.pressure) : 1 };
  }
}
