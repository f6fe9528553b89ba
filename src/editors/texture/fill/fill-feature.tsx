import { PaintBucket } from 'lucide-react';
import * as z from 'zod/mini';
import { useStore } from 'zustand';
import { isAnimated } from '@/engine/document/document';
import { over, rectangle, silhouette } from '@/engine/paint/raster/compose';
import { shapeMask } from '@/engine/paint/selection';
import { type Point, rectOf } from '@/engine/pixels/geometry';
import { commandsOf } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { rememberedStore } from '@/shell/preferences';
import { Checkbox, Select } from '@/ui/fields';
import { given } from '../../painter/tools/given';
import { toolCommand, toolFeature } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { outlineGesture, polygon } from '../editing/outline-gesture';
import { pixelUnder, PLAIN_SAMPLING, sampleFields } from '../editing/sample-settings';
import { SampleOptions } from '../editing/SampleOptions';
import { bucketGesture } from './bucket-gesture';
import { fillFrom, type FillSettings, paintDrawings } from './fill-edits';

const fillFields = { ...sampleFields, behind: z.boolean() };
const toolFields = { ...fillFields, kind: z.enum(['bucket', 'lasso']) };

const FILL_TOOL = toolCommand('tool.fill', 'Fill', { keys: ['G'], icon: PaintBucket });
const command = commandsOf('Fill');
const SET_FILL = command('fill.set', 'Fill Settings', { args: z.partial(z.strictObject(toolFields)) });
const FILL_AT = command('fill.at', 'Fill At…', {
  args: z.extend(z.partial(z.strictObject(fillFields)), { x: z.number(), y: z.number() }),
});
const FILL_ALL = command('edit.fill', 'Fill with Color', {
  keys: ['Shift+X'],
  tooltip: 'Fills the selection, or else the whole drawing',
});

const KINDS = [
  { value: 'bucket', label: 'Area' },
  { value: 'lasso', label: 'Lasso' },
] as const;

export function fillFeatures(workspace: Workspace): Feature[] {
  const { colors, session, toolkit } = workspace;
  const settings = rememberedStore<FillSettings & { kind: 'bucket' | 'lasso' }>(
    toolkit.preferences,
    'fill',
    toolFields,
    {
      ...PLAIN_SAMPLING,
      tolerance: 0.15,
      sample: 'all',
      grow: 2,
      behind: false,
      kind: 'bucket',
    },
  );

  function Options() {
    const current = useStore(settings);
    const change = (changes: Partial<typeof current>): void => toolkit.commands.run(SET_FILL, changes);
    return (
      <>
        <Select
          aria-label="Kind of fill"
          value={current.kind}
          choices={KINDS}
          onChange={(kind) => change({ kind })}
        />
        {current.kind === 'bucket' && <SampleOptions settings={current} onChange={change} />}
        <Checkbox label="Behind" checked={current.behind} onChange={(behind) => change({ behind })} />
      </>
    );
  }

  function fillOutline(path: readonly Point[]): void {
    const color = colors.getState().primary;
    if (path.length < 3) return;
    paintDrawings(workspace, 'Lasso fill', color, function* (bench, image, { document }) {
      const paint = yield* silhouette(bench, shapeMask(bench, document, polygon(path)), color);
      return yield* settings.getState().behind ? over(bench, image, paint) : over(bench, paint, image);
    }).catch(toolkit.report);
  }

  return [
    toolFeature(workspace, {
      command: FILL_TOOL,
      section: 'paint',
      tool: {
        id: 'fill',
        cursor: 'crosshair',
        Options,
        hint: () =>
          settings.getState().kind === 'lasso'
            ? 'Draw around an area to fill it'
            : `Click to fill · Drag across several areas${isAnimated(workspace.session.document) ? ' · Fills every drawing that is selected in the timeline' : ''}`,
        begin: (first) =>
          settings.getState().kind === 'lasso'
            ? outlineGesture(workspace, first, polygon, fillOutline)
            : bucketGesture(workspace, settings.getState(), first),
      },
    }),
    {
      bindShortcuts(scope) {
        scope.bind(SET_FILL, (changes) => settings.setState(given(changes)));
        scope.bind(FILL_AT, {
          // A script gets the same result whatever the user has set in the tool.
          run({ x, y, ...changes }) {
            const color = colors.getState().primary;
            const pixel = pixelUnder(session.settle(), { x, y });
            return paintDrawings(
              workspace,
              'Fill',
              color,
              fillFrom([pixel], { ...PLAIN_SAMPLING, behind: false, ...given(changes) }, color),
            );
          },
          ask() {
            const { x, y } = workspace.viewport.state.center;
            const { tolerance, sample, contiguous, gap, grow, behind } = settings.getState();
            const questions = {
              x: { label: 'X (px)', value: Math.round(x) },
              y: { label: 'Y (px)', value: Math.round(y) },
            };
            askFor(toolkit, FILL_AT, questions, (place) => ({
              ...place,
              tolerance,
              sample,
              contiguous,
              gap,
              grow,
              behind,
            }));
          },
        });
        scope.bind(FILL_ALL, () => {
          const color = colors.getState().primary;
          return paintDrawings(workspace, 'Fill', color, function* (bench, image, { document }) {
            return yield* over(bench, yield* rectangle(bench, rectOf(document), color), image);
          });
        });
      },
      extendMenu: (menus) => void menus.addCommands('Main.Edit', 'clipboard', [FILL_ALL]),
    },
  ];
}
