import type { SelectionMode } from '@/engine/paint/selection';
import { distance, type Point } from '@/engine/pixels/geometry';
import { toPath } from '@/engine/vector/shapes';
import { drawGuide } from '../../painter/tools/handles/draw-handles';
import type { ToolGesture } from '../../painter/tools/tool';
import type { Workspace } from '../../painter/workspace';

/** In CSS pixels: a click this near the first or the last corner closes the outline. */
const REACH = 8;

/** The lasso that is made corner by corner. */
export class CornerLasso {
  private corners: Point[] = [];
  private pointer: Point | undefined;
  private mode: SelectionMode = 'replace';
  private endings: (() => void)[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly onClosed: (corners: readonly Point[], mode: SelectionMode) => void,
  ) {}

  hover(pointer: Point): string | undefined {
    if (this.corners.length === 0) return undefined;
    this.pointer = pointer;
    this.workspace.canvas.repaint();
    return this.closesAt(pointer) ? 'pointer' : undefined;
  }

  press(first: Point, mode: SelectionMode): ToolGesture {
    let place = first;
    return {
      move: (pointers) => this.hover((place = pointers.at(-1)!)),
      complete: () => {
        if (this.closesAt(place)) return this.close();
        if (this.corners.length === 0) this.begin(mode);
        this.corners.push(place);
        this.hover(place);
      },
      cancel: () => undefined,
    };
  }

  cancel(): void {
    for (const end of this.endings.splice(0)) end();
    this.corners = [];
  }

  private closesAt(point: Point): boolean {
    const reach = REACH / this.workspace.viewport.state.scale;
    return (
      this.corners.length > 2 &&
      [this.corners[0]!, this.corners.at(-1)!].some((corner) => distance(corner, point) < reach)
    );
  }

  private close(): void {
    const { corners } = this;
    this.cancel();
    this.onClosed(corners, this.mode);
  }

  private begin(mode: SelectionMode): void {
    const { canvas, session, toolkit, tools } = this.workspace;
    const takeBack = (): void =>
      this.corners.length > 1 ? (this.corners.pop(), canvas.repaint()) : this.cancel();
    const loan = toolkit.keys.borrow({
      Enter: () => this.close(),
      Escape: () => this.cancel(),
      Backspace: takeBack,
      Delete: takeBack,
    });
    this.mode = mode;
    this.endings = [
      () => loan.dispose(),
      canvas.addOverlay((context, pixel) =>
        drawGuide(context, toPath({ kind: 'polyline', points: [...this.corners, this.pointer!] }), pixel),
      ),
      tools.store.subscribe(() => tools.isInHand('lasso') || this.cancel()),
      session.subscribe((state, previous) => state.opened !== previous.opened && this.cancel()),
    ];
  }
}
