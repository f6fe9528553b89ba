import { Pipette } from 'lucide-react';
import { render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { contains, type Point, rectOf } from '@/engine/pixels/geometry';
import type { Feature } from '@/shell/editor';
import type { ToolGesture } from '../tools/tool';
import { toolCommand, toolFeature } from '../tools/tool-feature';
import type { Workspace } from '../workspace';

const EYEDROPPER = toolCommand('tool.eyedropper', 'Eyedropper', { keys: ['I'], icon: Pipette });
export const HOLD_EYEDROPPER = toolCommand('tool.holdEyedropper', 'Pick Color While Held', { keys: ['Alt'] });

function beginPicking({ colors, engine, session }: Workspace, first: Point): ToolGesture {
  const { primary } = colors.getState();
  const pick = (point: Point): void => {
    const { document, frame } = session.getState();
    if (!contains(rectOf(document), point)) return;
    const area = { x: Math.floor(point.x), y: Math.floor(point.y), width: 1, height: 1 };
    const color = render(engine, sceneOf(document.layers, frame), area).pixel(0, 0);
    if (color.a > 0) colors.setState({ primary: { ...color, a: 1 } });
  };
  pick(first);
  return {
    move: (pointers) => pick(pointers.at(-1)!),
    complete() {},
    cancel: () => colors.setState({ primary }),
  };
}

export const eyedropperFeature = (workspace: Workspace): Feature =>
  toolFeature(workspace, {
    command: EYEDROPPER,
    holdCommand: HOLD_EYEDROPPER,
    section: 'paint',
    tool: {
      id: 'eyedropper',
      cursor: 'crosshair',
      hint: () => 'Click or drag to pick a color from the picture',
      begin: (pointer) => beginPicking(workspace, pointer),
    },
  });
