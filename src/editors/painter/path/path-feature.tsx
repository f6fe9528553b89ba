import { CommandButton } from '@/shell/commands/CommandButton';
import { type Feature, until } from '@/shell/editor';
import { onFirstUse } from '@/ui/on-first-use';
import type { Easel } from '../figures/easel';
import { HandleEditor } from '../tools/handles/handle-editor';
import { handleTool } from '../tools/handles/handle-tool';
import { HandleToolBar } from '../tools/handles/HandleToolBar';
import { DELETE_POINT, PATH_TOOL, TOGGLE_CLOSED, TOGGLE_SMOOTH } from './path-commands';
import { pathFigure } from './path-figure';
import { anchorIndexOf } from './path-grips';
import { hasHandles, type Spline, withoutAnchor, withToggledAnchor } from './spline';

const StyleOptions = onFirstUse(async () => (await import('../figures/StyleOptions')).StyleOptions);

const HINTS = {
  idle: 'Click to start a path with a corner, or drag to start it with a curve',
  live: 'Click: corner · Drag: curve · Shift: steps of 15° · Alt: reshape a point, split its handles or move the path · Enter: apply · Esc: cancel',
};

function pointsFeature({ workspace }: Easel, editor: HandleEditor<Spline>): Feature {
  const { live } = editor;
  /** The last point, unless another is chosen. */
  const chosenIndex = ({ anchors }: Spline): number =>
    Math.min(editor.chosenId ? anchorIndexOf(editor.chosenId) : Infinity, anchors.length - 1);
  const needsPoints = (count: number, reason: string) => () =>
    (live.model?.anchors.length ?? 0) >= count ? undefined : reason;
  const needsTwo = needsPoints(2, 'This needs a path of two points or more.');

  function deletePoint(spline: Spline): void {
    if (spline.anchors.length === 1) return live.cancel();
    const index = chosenIndex(spline);
    editor.chosenId = `${Math.max(0, index - 1)}`;
    live.update(withoutAnchor(spline, index));
  }

  return {
    start: (signal) => until(signal, live.store.subscribe(workspace.toolkit.commands.stateChanged.emit)),
    bindShortcuts(scope) {
      scope.bind(TOGGLE_CLOSED, {
        run: () => live.update({ ...live.model!, isClosed: !live.model!.isClosed }),
        checked: () => live.model?.isClosed ?? false,
        whyDisabled: needsTwo,
      });
      scope.bind(TOGGLE_SMOOTH, {
        run: () => live.update(withToggledAnchor(live.model!, chosenIndex(live.model!))),
        checked: () => live.model !== undefined && hasHandles(live.model.anchors[chosenIndex(live.model)]!),
        whyDisabled: needsTwo,
      });
      scope.bind(DELETE_POINT, {
        run: () => deletePoint(live.model!),
        whyDisabled: needsPoints(1, 'No path is being drawn.'),
      });
    },
  };
}

export function pathFeatures(easel: Easel): Feature[] {
  const figure = pathFigure(easel);
  const editor = new HandleEditor(easel.workspace, figure);
  return [
    ...handleTool(easel.workspace, PATH_TOOL, editor, {
      id: figure.toolId,
      hint: () => (editor.live.model ? HINTS.live : HINTS.idle),
      Options: () => (
        <HandleToolBar>
          {[TOGGLE_CLOSED, TOGGLE_SMOOTH, DELETE_POINT].map((command) => (
            <CommandButton key={command.id} command={command} />
          ))}
          <span className="bar-divider" />
          <StyleOptions easel={easel} />
        </HandleToolBar>
      ),
    }),
    pointsFeature(easel, editor),
  ];
}
