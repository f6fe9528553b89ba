import { Hand, RefreshCw, ZoomIn } from 'lucide-react';
import { distance, type Point } from '@/engine/pixels/geometry';
import type { Feature } from '@/shell/editor';
import type { ToolGesture, ToolPointer } from '../tools/tool';
import { toolCommand, toolFeature } from '../tools/tool-feature';
import type { Workspace } from '../workspace';
import type { Viewport } from './viewport';

const HAND = toolCommand('tool.hand', 'Hand', { keys: ['H'], icon: Hand });
export const HOLD_HAND = toolCommand('tool.holdHand', 'Pan While Held', { keys: ['Space'] });
const ROTATE = toolCommand('tool.rotate', 'Rotate View', { icon: RefreshCw });
export const HOLD_ROTATE = toolCommand('tool.holdRotate', 'Rotate View While Held', { keys: ['R'] });
const ZOOM = toolCommand('tool.zoom', 'Zoom', { keys: ['Z'], icon: ZoomIn });

const PIXELS_TO_DOUBLE = 120;
const LONGEST_CLICK = 4;

/** A gesture that moves the view, and puts it back if it is canceled. */
function navigation(
  viewport: Viewport,
  follow: (pointer: ToolPointer) => void,
  complete = () => {},
): ToolGesture {
  const { center, scale, degrees, isFitted } = viewport.state;
  return {
    move: (pointers) => follow(pointers.at(-1)!),
    complete,
    cancel: () => viewport.store.setState({ center, scale, degrees, isFitted }),
  };
}

function pan(viewport: Viewport, start: ToolPointer): ToolGesture {
  let last = start.inView;
  return navigation(viewport, ({ inView }) => {
    viewport.move({}, last, inView);
    last = inView;
  });
}

function rotate(viewport: Viewport, start: ToolPointer): ToolGesture {
  const bearing = ({ x, y }: Point): number =>
    (Math.atan2(y - viewport.middle.y, x - viewport.middle.x) * 180) / Math.PI;
  const offset = viewport.state.degrees - bearing(start.inView);
  return navigation(viewport, ({ inView, shiftKey }) => {
    const degrees = offset + bearing(inView);
    viewport.move({ degrees: shiftKey ? Math.round(degrees / 15) * 15 : degrees });
  });
}

function zoom(viewport: Viewport, start: ToolPointer): ToolGesture {
  const { scale } = viewport.state;
  let isDrag = false;
  const follow = ({ inView }: ToolPointer): void => {
    isDrag ||= distance(inView, start.inView) > LONGEST_CLICK;
    if (isDrag)
      viewport.move({ scale: scale * 2 ** ((inView.x - start.inView.x) / PIXELS_TO_DOUBLE) }, start.inView);
  };
  return navigation(
    viewport,
    follow,
    () => isDrag || viewport.zoomStep(start.shiftKey ? -1 : 1, start.inView),
  );
}

export function navigationTools(workspace: Workspace): Feature[] {
  const { viewport } = workspace;
  const section = 'navigate';
  return [
    toolFeature(workspace, {
      command: HAND,
      holdCommand: HOLD_HAND,
      section,
      tool: { id: 'hand', cursor: 'grab', hint: () => 'Drag to pan', begin: (start) => pan(viewport, start) },
    }),
    toolFeature(workspace, {
      command: ROTATE,
      holdCommand: HOLD_ROTATE,
      section,
      tool: {
        id: 'rotate',
        cursor: 'move',
        hint: () => 'Drag to rotate the view · Shift: steps of 15°',
        begin: (start) => rotate(viewport, start),
      },
    }),
    toolFeature(workspace, {
      command: ZOOM,
      section,
      tool: {
        id: 'zoom',
        cursor: 'zoom-in',
        hint: () => 'Click or drag sideways to zoom · Shift: zoom out',
        begin: (start) => zoom(viewport, start),
      },
    }),
  ];
}
