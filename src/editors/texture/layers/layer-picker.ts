import { SquareMousePointer } from 'lucide-react';
import { layerAt } from '@/engine/document/pick-layer';
import { findLayer } from '@/engine/document/layers';
import { sceneOf } from '@/engine/document/scene';
import { contains, rectOf } from '@/engine/pixels/geometry';
import type { Feature } from '@/shell/editor';
import type { ToolGesture, ToolPointer } from '../../painter/tools/tool';
import { SELECT_SECTION, toolCommand, toolFeature } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { SELECT_LAYER } from './layer-commands';

const PICK_LAYER = toolCommand('tool.pickLayer', 'Pick Layer', { keys: ['Y'], icon: SquareMousePointer });

/** Picks when the pointer lifts, so that a pinch or Escape leaves the selection alone. */
function beginPicking({ engine, session, toolkit }: Workspace, first: ToolPointer): ToolGesture {
  let last = first;
  return {
    move(pointers) {
      last = pointers.at(-1)!;
    },
    complete() {
      const { document, frame } = session.settle();
      const id = contains(rectOf(document), last)
        ? layerAt(engine, sceneOf(document.layers, frame), last)
        : undefined;
      if (id === undefined) return toolkit.notices.show('No layer has paint there.');
      toolkit.commands.run(SELECT_LAYER, { id, extend: first.shiftKey ? 'toggle' : undefined });
      toolkit.notices.show(`Picked "${findLayer(document.layers, id).layer.name}".`);
    },
    cancel() {},
  };
}

export const layerPickerFeature = (workspace: Workspace): Feature =>
  toolFeature(workspace, {
    command: PICK_LAYER,
    section: SELECT_SECTION,
    tool: {
      id: 'pickLayer',
      cursor: 'crosshair',
      hint: () => 'Click paint to select its layer · Shift: add to the selected layers',
      begin: (pointer) => beginPicking(workspace, pointer),
    },
  });
