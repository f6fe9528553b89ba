import { distance, modulo, type Point } from '@/engine/pixels/geometry';
import { FULL_TURN, QUARTER_TURN } from '@/engine/vector/trigonometry';
import type { Chord } from '@/shell/keys/chord';
import { checkVisible } from '../../paint-target';
import { ARROWS } from '../../arrows';
import type { Workspace } from '../../workspace';
import { LiveEdit, painted } from '../live-edit';
import type { ToolGesture, ToolPointer } from '../tool';
import { drawGuide, drawHandle } from './draw-handles';
import { type Figure, type Grip, type Handle, NO_MODIFIERS, type Placement } from './figure';
import { pressGesture } from './press-gesture';
import { bearing, minus, plus, rounded, steppedAngle, times, turned } from './vectors';

/** In CSS pixels: how large a handle looks, from how far it can be taken, and how far a click may slip. */
const FINE = { radius: 4, reach: 10, slack: 3 };
const FINGER = { radius: 7, reach: 22, slack: 10 };

const LONG_NUDGE = 10;
const RESIZE_CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

/** Lets the pointer and the keyboard shape a live figure by its handles. */
export class HandleEditor<Model> {
  readonly live: LiveEdit<Model>;
  /** The handle that the arrow keys move. Without one they move the whole figure. */
  chosenId: string | undefined;
  private sizes = FINE;
  private hovering: ToolPointer | undefined;
  private lifetime: AbortSignal | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly figure: Figure<Model>,
  ) {
    const nudges = Object.entries(ARROWS).flatMap(([key, arrow]): [Chord, () => void][] => [
      [key, () => this.nudge(arrow, 1)],
      [`Shift+${key}`, () => this.nudge(arrow, LONG_NUDGE)],
    ]);
    this.live = new LiveEdit(workspace, {
      ...figure,
      keys: {
        ...Object.fromEntries(nudges),
        PageDown: () => this.chooseNext(1),
        PageUp: () => this.chooseNext(-1),
        // These would otherwise clear the whole layer.
        Delete: () => this.live.cancel(),
        Backspace: () => this.live.cancel(),
        ...figure.keys,
      },
      render:
        figure.render ??
        ((model, state) => painted(workspace, state, (image) => figure.paint!(model, image))),
      decorate: (model, context, pixel) => {
        figure.shade?.(model, context);
        drawGuide(context, figure.guide(model, pixel, this.hovering), pixel);
        for (const handle of figure.handles(model, pixel))
          drawHandle(context, handle, pixel, this.sizes.radius, handle.id === this.chosenId);
      },
    });
  }

  /** Follows what kind of pointer is in use, and whether it is over the canvas, until `signal` aborts. */
  watchPointer(signal: AbortSignal): void {
    const { element } = this.workspace.canvas;
    const onPointer = ({ pointerType }: PointerEvent): void => {
      this.sizes = pointerType === 'touch' ? FINGER : FINE;
      this.showHovering(undefined);
    };
    for (const name of ['pointerdown', 'pointerenter', 'pointerleave'] as const)
      element.addEventListener(name, onPointer, { signal, capture: true });
  }

  /** Returns the cursor for what a press would take hold of. */
  hover(pointer: ToolPointer): string | undefined {
    const handle = this.handleAt(pointer);
    const grip = handle ?? this.gripAt(pointer);
    this.showHovering(handle || grip.cursor ? undefined : pointer);
    if (!handle?.outward) return grip.cursor ?? (handle && 'pointer');
    const { viewport } = this.workspace;
    const onScreen = minus(viewport.toView(plus(handle.at, handle.outward)), viewport.toView(handle.at));
    return RESIZE_CURSORS[modulo(Math.round(bearing(onScreen) / (FULL_TURN / 8)), 4)];
  }

  press(first: ToolPointer): ToolGesture {
    const { live } = this;
    const before = live.model;
    const handle = this.handleAt(first);
    const grip = handle ?? this.gripAt(first);
    if (grip.startsAnew) this.checkCanBegin();
    let work = grip.startsAnew ? undefined : this.lifetime;
    const show = (makeModel: () => Model): void => {
      if (work?.aborted) return;
      // The document may have changed since the press.
      if (!work) this.checkCanBegin();
      this.show({ id: grip.id, startsAnew: !work, model: makeModel() });
      work = this.lifetime;
    };

    return pressGesture(first, this.sizes.slack, {
      // A handle keeps its distance from the pointer, so that it neither jumps nor hides under a finger.
      drag: (to, modifiers) =>
        show(() => grip.drag(handle ? plus(handle.at, minus(to, first)) : to, modifiers)),
      click: (modifiers) => {
        if (grip.startsAnew && !grip.click) live.apply();
        else show(() => grip.click?.(modifiers) ?? before!);
      },
      cancel: () => {
        if (!work || work.aborted) return;
        grip.restore?.();
        if (grip.startsAnew) live.cancel();
        else live.update(before!);
      },
    });
  }

  place(): void {
    const { canvas, session, viewport } = this.workspace;
    const { document } = session;
    this.checkCanBegin();
    const { size, scale } = viewport.state;
    const room = Math.min(size.width / scale, size.height / scale, document.width, document.height);
    const center = rounded(viewport.toDocument(viewport.middle));
    this.show(this.figure.placed(this.live.model, center, 2 * Math.ceil(room / 5)));
    // A focused button would keep Enter for itself.
    canvas.element.focus({ preventScroll: true });
  }

  private get pixel(): number {
    return 1 / this.workspace.viewport.state.scale;
  }

  private get handles(): Handle<Model>[] {
    const { model } = this.live;
    return model === undefined ? [] : this.figure.handles(model, this.pixel);
  }

  private checkCanBegin(): void {
    const state = this.workspace.session.getState();
    if (this.figure.paint) {
      checkVisible(state);
      // A group, or a mask that is off, has to say so before anything is drawn.
      this.workspace.paintTarget(state, 'paint');
    }
    this.figure.check?.();
  }

  private show({ model, id, startsAnew }: Placement<Model>): void {
    this.chosenId = id;
    if (startsAnew) this.lifetime = this.live.begin(model);
    else this.live.update(model);
  }

  private showHovering(pointer: ToolPointer | undefined): void {
    this.hovering = pointer;
    if (this.live.model !== undefined) this.workspace.canvas.repaint();
  }

  private handleAt(point: Point): Handle<Model> | undefined {
    return this.handles
      .filter(({ at }) => distance(at, point) <= this.sizes.reach * this.pixel)
      .sort((a, b) => distance(a.at, point) - distance(b.at, point))[0];
  }

  private gripAt(pointer: ToolPointer): Grip<Model> {
    return this.figure.grip(this.live.model, pointer, (this.sizes.reach / 2) * this.pixel);
  }

  /** Goes round the handles, with a stop at the whole figure. */
  private chooseNext(step: 1 | -1): void {
    const ids = [undefined, ...this.handles.map(({ id }) => id)];
    this.chosenId = ids[modulo(Math.max(0, ids.indexOf(this.chosenId)) + step, ids.length)];
    this.workspace.canvas.repaint();
    this.workspace.toolkit.commands.stateChanged.emit();
  }

  /** Moves along the axis of the document that is nearest to the arrow's direction on the screen. */
  private nudge(arrow: Point, pixels: number): void {
    const { viewport } = this.workspace;
    const heading = minus(
      viewport.toDocument(plus(viewport.middle, arrow)),
      viewport.toDocument(viewport.middle),
    );
    const offset = times(turned({ x: 1, y: 0 }, steppedAngle(bearing(heading), QUARTER_TURN)), pixels);
    const handle = this.handles.find(({ id }) => id === this.chosenId);
    this.live.update(
      handle?.drag(plus(handle.at, offset), NO_MODIFIERS) ?? this.figure.moved(this.live.model!, offset),
    );
  }
}
