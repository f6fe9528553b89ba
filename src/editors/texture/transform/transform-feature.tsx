import * as z from 'zod/mini';
import type { SessionState } from '@/engine/document/session';
import { chained } from '@/engine/paint/raster/homography';
import { type Making, Workbench } from '@/engine/paint/raster/workbench';
import { contains, type Point } from '@/engine/pixels/geometry';
import { toPath } from '@/engine/vector/shapes';
import { FULL_TURN, QUARTER_TURN } from '@/engine/vector/trigonometry';
import { type Feature, until } from '@/shell/editor';
import { rememberedStore } from '@/shell/preferences';
import { onFirstUse } from '@/ui/on-first-use';
import type { Figure, Grip } from '../../painter/tools/handles/figure';
import { HandleEditor } from '../../painter/tools/handles/handle-editor';
import { handleTool } from '../../painter/tools/handles/handle-tool';
import type { Outcome } from '../../painter/tools/live-edit';
import { SELECT_SECTION } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';
import { polygon } from '../editing/outline-gesture';
import type { Lift, Lifter } from './lifter';
import { changedAround, mapOf, type Pose, restingPose, unplaced } from './pose';
import {
  movedPose,
  movingGrip,
  outlineOf,
  poseHandles,
  type Surroundings,
  turningGrip,
} from './pose-handles';
import {
  FLIP_ACROSS,
  FLIP_DOWN,
  resampling,
  SET_TRANSFORM,
  TRANSFORM_TOOL,
  TURN,
} from './transform-commands';
import type { TransformSettings } from './TransformOptions';

const TransformOptions = onFirstUse(async () => (await import('./TransformOptions')).TransformOptions);

const radians = (degrees: number): number => (degrees * FULL_TURN) / 360;

export function transformFeatures(workspace: Workspace, lifter: Lifter): Feature[] {
  const { engine, session, toolkit, tools, viewport } = workspace;
  const settings = rememberedStore<TransformSettings>(
    toolkit.preferences,
    'transform',
    { mode: z.enum(['scale', 'skew', 'perspective']), snaps: z.boolean(), filter: resampling },
    { mode: 'scale', snaps: true, filter: 'bicubic' },
  );
  let lift: Lift;

  const around = (): Surroundings => ({
    mode: settings.getState().mode,
    pixel: 1 / viewport.state.scale,
    snapTo: settings.getState().snaps ? session.document : undefined,
  });
  const liftIn = (pose: Pose): Lift => ({
    ...lift,
    map: chained(mapOf(pose), lift.map),
    filter: settings.getState().filter,
  });
  const resting = (): Pose => restingPose(lifter.boundsOf(lift));

  function* putDown(bench: Workbench, pose: Pose, { document }: SessionState): Making<Outcome> {
    const isUntouched = JSON.stringify(mapOf(pose)) === JSON.stringify(mapOf(resting()));
    return { document: isUntouched ? document : yield* lifter.putDown(bench, liftIn(pose)) };
  }

  const gripOn = (pose: Pose, at: Point): Grip<Pose> =>
    contains(pose.box, unplaced(pose, at)) ? movingGrip(pose, at, around()) : turningGrip(pose, at);

  const figure: Figure<Pose> = {
    toolId: 'transform',
    inputs: [settings, viewport.store],
    label: () => 'Transform',
    check: () => void (lift = lifter.lift()),
    render: (pose, state) => Workbench.now(engine, (bench) => putDown(bench, pose, state)),
    renderInSlices: (pose, preview) =>
      editOnBench(workspace, 'Transform', (bench, state) => putDown(bench, pose, state), preview),
    preview: (pose) => Workbench.now(engine, (bench) => lifter.preview(bench, liftIn(pose))),
    handles: (pose) => poseHandles(pose, around()),
    guide: (pose) => toPath(polygon(outlineOf(pose))),
    grip: (pose, pointer) =>
      pose
        ? gripOn(pose, pointer)
        : {
            startsAnew: true,
            cursor: 'move',
            click: resting,
            drag: (to, keys) => movingGrip(resting(), pointer, around()).drag(to, keys),
          },
    moved: movedPose,
    placed: () => ({ model: resting(), startsAnew: true }),
  };
  const editor = new HandleEditor(workspace, figure);

  /** From a menu, a flip or a turn is applied at once. During a transform it is a part of that. */
  function change(changesTo: (pose: Pose) => Partial<Pose>): Promise<void> | undefined {
    const changed = (pose: Pose): Pose => ({
      ...changedAround(pose, pose.pivot, changesTo(pose)),
      at: changesTo(pose).at ?? pose.at,
    });
    if (editor.live.model) return void editor.live.update(changed(editor.live.model));
    return editOnBench(workspace, 'Transform', (bench, state) => {
      lift = lifter.lift();
      return putDown(bench, changed(resting()), state);
    });
  }

  return [
    ...handleTool(workspace, TRANSFORM_TOOL, editor, {
      id: 'transform',
      section: SELECT_SECTION,
      hint: () =>
        editor.live.model
          ? 'Drag inside to move, outside to turn · Shift: free corners, 15° steps · Alt: around the pivot · Enter applies'
          : 'Click to transform the selection, or else the layer',
      Options: () => <TransformOptions editor={editor} settings={settings} />,
    }),
    {
      start: (signal) =>
        until(
          signal,
          tools.store.subscribe(({ selectedId }, previous) => {
            // After the other listeners, one of which may be applying the last tool's work.
            if (selectedId === 'transform' && previous.selectedId !== selectedId)
              Promise.resolve()
                .then(() => editor.place())
                .catch(toolkit.report);
          }),
        ),
      bindShortcuts(scope) {
        scope.bind(SET_TRANSFORM, ({ x, y, scaleX, scaleY, angle, skewX, skewY, filter }) => {
          if (filter) settings.setState({ filter });
          const slope = (degrees: number | undefined): number | undefined =>
            degrees === undefined ? undefined : Math.tan(radians(degrees));
          return change((pose) => ({
            at: {
              x: x === undefined ? pose.at.x : pose.pivot.x + x,
              y: y === undefined ? pose.at.y : pose.pivot.y + y,
            },
            scale: { x: scaleX ?? pose.scale.x, y: scaleY ?? pose.scale.y },
            shear: { x: slope(skewX) ?? pose.shear.x, y: slope(skewY) ?? pose.shear.y },
            angle: angle === undefined ? pose.angle : radians(angle),
          }));
        });
        const mirrored = (x: number, y: number) => () =>
          change(({ scale, shear, angle }) => ({
            scale: { x: x * scale.x, y: y * scale.y },
            shear: { x: -shear.x, y: -shear.y },
            angle: -angle,
          }));
        scope.bind(FLIP_ACROSS, mirrored(-1, 1));
        scope.bind(FLIP_DOWN, mirrored(1, -1));
        scope.bind(TURN, () => change(({ angle }) => ({ angle: angle + QUARTER_TURN })));
      },
      extendMenu(menus) {
        menus
          .get('Main.Edit')
          .addSubMenu('Main.Edit.Transform', { label: 'Transform', section: 'clipboard' });
        menus.addCommands('Main.Edit.Transform', 'free', [TRANSFORM_TOOL]);
        menus.addCommands('Main.Edit.Transform', 'lossless', [FLIP_ACROSS, FLIP_DOWN, TURN]);
      },
    },
  ];
}
