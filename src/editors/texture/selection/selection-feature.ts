import { withSelection } from '@/engine/document/document';
import { matching } from '@/engine/paint/fill/matching';
import { cropped, rectangle, silhouette } from '@/engine/paint/raster/compose';
import {
  featheredSelection,
  grownSelection,
  invertedSelection,
  shapeMask,
  shrunkSelection,
} from '@/engine/paint/selection';
import { type Rect, rectOf } from '@/engine/pixels/geometry';
import { flatTile } from '@/engine/pixels/tile';
import { TiledImage } from '@/engine/pixels/tiled-image';
import type { Geometry } from '@/engine/vector/shapes';
import { type Feature, until } from '@/shell/editor';
import { MAIN_MENU } from '@/shell/menus/menus';
import { askFor } from '@/shell/overlays/ask';
import { CANVAS_MENU } from '../../painter/menu-ids';
import { given } from '../../painter/tools/given';
import type { Workspace } from '../../painter/workspace';
import { ellipseIn, polygon } from '../editing/outline-gesture';
import { pictureToSample, pixelUnder, PLAIN_SAMPLING, regionUnder } from '../editing/sample-settings';
import { MarchingAnts } from './marching-ants';
import * as command from './selection-commands';
import { activeImage, maskOfRegion, select } from './selection-edits';
import { createSelectionSettings, selectionTools } from './selection-tools';

export function selectionFeatures(workspace: Workspace): Feature[] {
  const { colors, session, toolkit } = workspace;
  const settings = createSelectionSettings(toolkit.preferences);
  const whyDisabled = (): string | undefined =>
    session.document.selection ? undefined : 'Nothing is selected.';

  const feature: Feature = {
    start(signal) {
      const ants = new MarchingAnts(workspace);
      until(signal, () => ants.dispose());
    },

    bindShortcuts(scope) {
      for (const [box, shapeOf] of [
        [command.SELECT_RECT, (rect: Rect): Geometry => ({ kind: 'rect', ...rect })],
        [command.SELECT_ELLIPSE, ellipseIn],
      ] as const) {
        scope.bind(box, {
          run: ({ mode = 'replace', ...rect }) =>
            select(workspace, 'Select', mode, (bench, { document }) =>
              shapeMask(bench, document, shapeOf(rect)),
            ),
          ask() {
            const { width, height } = session.document;
            const question = (label: string, value: number) => ({
              label: `${label} (px)`,
              value: Math.round(value),
            });
            const questions = {
              x: question('Left', width / 4),
              y: question('Top', height / 4),
              width: question('Width', width / 2),
              height: question('Height', height / 2),
            };
            askFor(toolkit, box, questions, (answers) => answers);
          },
        });
      }
      scope.bind(command.SELECT_POLYGON, ({ points, mode = 'replace' }) =>
        select(workspace, 'Select', mode, (bench, { document }) =>
          shapeMask(bench, document, polygon(points)),
        ),
      );
      scope.bind(command.SELECT_REGION, ({ x, y, mode = 'replace', ...changes }) =>
        select(workspace, 'Wand', mode, function* (bench, state) {
          const sampling = { ...PLAIN_SAMPLING, ...given(changes) };
          const region = yield* regionUnder(
            bench,
            state,
            yield* activeImage(bench, state),
            pixelUnder(state, { x, y }),
            sampling,
          );
          return yield* maskOfRegion(bench, region, sampling.grow);
        }),
      );
      scope.bind(command.SELECT_COLOR, () =>
        select(workspace, 'Select by color', 'replace', (bench, state) => {
          const picture = pictureToSample(bench, state, TiledImage.EMPTY, {
            ...PLAIN_SAMPLING,
            sample: 'all',
          });
          return maskOfRegion(
            bench,
            matching(
              bench,
              picture,
              state.document,
              flatTile(colors.getState().primary),
              settings.getState().tolerance,
            ),
            0,
          );
        }),
      );
      scope.bind(command.SELECT_ALPHA, (args) =>
        select(workspace, 'Select from layer', args?.mode ?? 'replace', function* (bench, state) {
          return yield* silhouette(
            bench,
            yield* cropped(bench, yield* activeImage(bench, state), rectOf(state.document)),
          );
        }),
      );
      scope.bind(command.SELECT_ALL, () =>
        select(workspace, 'Select all', 'replace', (bench, { document }) =>
          rectangle(bench, rectOf(document)),
        ),
      );
      scope.bind(command.SELECT_NONE, () =>
        session.edit('Select none', ({ document }) => ({ document: withSelection(document, undefined) })),
      );
      scope.bind(command.INVERT, () =>
        select(workspace, 'Invert selection', 'replace', (bench, { document }) =>
          invertedSelection(bench, document.selection ?? TiledImage.EMPTY, document),
        ),
      );
      for (const [modify, label, change] of [
        [command.GROW, 'Grow selection', grownSelection],
        [command.SHRINK, 'Shrink selection', shrunkSelection],
        [command.FEATHER, 'Feather selection', featheredSelection],
      ] as const) {
        scope.bind(modify, {
          whyDisabled,
          run: ({ pixels }) =>
            select(workspace, label, 'replace', (bench, { document }) =>
              change(bench, document.selection ?? TiledImage.EMPTY, document, pixels),
            ),
          ask: () =>
            askFor(toolkit, modify, { pixels: { label: 'By (px)', value: 4 } }, (answers) => answers),
        });
      }
    },

    extendMenu(menus) {
      const { SELECT_MENU, SELECT_ALL, SELECT_NONE, INVERT } = command;
      menus.get(MAIN_MENU).addSubMenu(SELECT_MENU, { label: 'Select', at: { after: 'Main.Layer' } });
      menus.addCommands(SELECT_MENU, 'whole', [SELECT_ALL, SELECT_NONE, INVERT]);
      menus.addCommands(SELECT_MENU, 'from', [
        command.SELECT_RECT,
        command.SELECT_ELLIPSE,
        command.SELECT_COLOR,
        command.SELECT_ALPHA,
      ]);
      menus.addCommands(SELECT_MENU, 'modify', [command.GROW, command.SHRINK, command.FEATHER]);
      menus.addCommands(CANVAS_MENU, 'selection', [SELECT_ALL, SELECT_NONE, INVERT]);
    },
  };
  return [...selectionTools(workspace, settings), feature];
}
