import type { Point } from '@/engine/pixels/geometry';
import { followDrag } from '@/ui/drag';
import { ARROWS } from '../arrows';
import { ColorPick } from '../color/color-pick';
import { pinching } from '../input/pinch';
import { TouchNavigation } from '../input/touch-navigation';
import { WheelNavigation } from '../input/wheel';
import type { Workspace } from '../workspace';

const MIDDLE_BUTTON = 1;
const KEY_STEP = 8;

/** Lets pointers and keys pick from the reference and move it, as they do on the canvas, until `signal` aborts. */
export function attachReferenceInput(workspace: Workspace, element: HTMLElement, signal: AbortSignal): void {
  const { colors, inputSettings, reference, tools } = workspace;
  const { viewport } = reference;
  const touches = new TouchNavigation(
    () => pinching(viewport),
    () => {},
  );
  const wheel = new WheelNavigation(viewport);
  let pick: ColorPick | undefined;

  function inView({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = element.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  }

  function endPick(how: 'complete' | 'cancel'): void {
    pick?.[how]();
    pick = undefined;
  }

  function press(down: PointerEvent): void {
    if (down.button > MIDDLE_BUTTON) return;
    const isFinger = down.pointerType === 'touch';
    const toolId = tools.store.getState().held.at(-1)?.id;
    const pans = toolId !== 'eyedropper' && (toolId === 'hand' || reference.store.getState().drag === 'pan');
    // A second finger makes a pinch of the two, and takes back what the first has picked.
    endPick('cancel');
    if (!pans && down.button !== MIDDLE_BUTTON && !touches.isActive) pick = new ColorPick(colors, element);
    if (isFinger) touches.down(down.pointerId, inView(down), down.timeStamp);

    let last = inView(down);
    pick?.show(reference.colorAt(last), last);
    followDrag(down, {
      move(event) {
        const at = inView(event);
        if (pick) pick.show(reference.colorAt(at), at);
        else if (isFinger) touches.move(event.pointerId, at);
        else viewport.move({}, last, at);
        last = at;
      },
      end(event) {
        touches.up(down.pointerId, down.timeStamp);
        endPick(event ? 'complete' : 'cancel');
      },
    });
  }

  function handleKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? 1 : KEY_STEP;
    if (arrow) viewport.panBy(-arrow.x * step, -arrow.y * step);
    else if (event.key === 'Enter')
      colors.setState(({ primary }) => ({ primary: reference.colorAt(viewport.middle) ?? primary }));
    else return;
    event.preventDefault();
  }

  function turnWheel(event: WheelEvent): void {
    event.preventDefault();
    wheel.handle(event, inView(event), inputSettings.getState().wheel);
  }

  element.addEventListener('pointerdown', press, { signal });
  element.addEventListener('keydown', handleKey, { signal });
  element.addEventListener('wheel', turnWheel, { signal, passive: false });
}
