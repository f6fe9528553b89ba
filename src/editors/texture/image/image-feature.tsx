import { drawnBounds, mapDocument, reframe, resizeDocument } from '@/engine/document/canvas-edits';
import { type Document, withSelection } from '@/engine/document/document';
import { chained, fromMatrix, projectedCorners, shift, stretch } from '@/engine/paint/raster/homography';
import { contentBounds } from '@/engine/paint/raster/survey';
import type { Making, Workbench } from '@/engine/paint/raster/workbench';
import { boundsOf, type Rect, rectOf } from '@/engine/pixels/geometry';
import { rotation } from '@/engine/vector/matrix';
import { type Feature, until } from '@/shell/editor';
import { MAIN_MENU } from '@/shell/menus/menus';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { editOnBench } from '../editing/edit-on-bench';
import { cropFeatures } from './crop-tool';
import * as command from './image-commands';

const IMAGE_MENU = 'Main.Image';

function rotated(bench: Workbench, document: Document, degrees: number): Making<Document> {
  const turn = fromMatrix(rotation((degrees * Math.PI) / 180));
  const turned = boundsOf(projectedCorners(turn, rectOf(document)));
  const size = { width: Math.ceil(turned.width - 1e-6), height: Math.ceil(turned.height - 1e-6) };
  return mapDocument(
    bench,
    document,
    size,
    chained(shift(size.width / 2, size.height / 2), turn, shift(-document.width / 2, -document.height / 2)),
  );
}

export function imageFeatures(workspace: Workspace): Feature[] {
  const { engine, session, toolkit, viewport } = workspace;
  const edit = (
    label: string,
    change: (bench: Workbench, document: Document) => Making<Document>,
  ): Promise<void> =>
    editOnBench(workspace, label, function* (bench, { document }) {
      return { document: yield* change(bench, document) };
    });
  const rotate = (degrees: number): Promise<void> =>
    edit('Rotate image', (bench, document) => rotated(bench, document, degrees));
  const flip = (x: number, y: number) => (): Promise<void> =>
    edit('Flip image', (bench, document) =>
      mapDocument(
        bench,
        document,
        document,
        chained(shift(x < 0 ? document.width : 0, y < 0 ? document.height : 0), stretch(x, y)),
      ),
    );

  function selectedBounds({ selection }: Document): Rect {
    if (!selection) throw new Error('Nothing is selected. Select what to keep, or use the Crop tool.');
    return contentBounds(engine.store, selection);
  }

  const feature: Feature = {
    start: (signal) =>
      until(
        signal,
        session.subscribe(
          ({ document }, { document: before }) =>
            (document.width !== before.width || document.height !== before.height) && viewport.fit(),
        ),
      ),

    bindShortcuts(scope) {
      scope.bind(command.RESIZE, {
        run: ({ filter = 'bicubic', ...size }) =>
          edit('Resize image', (bench, document) => resizeDocument(bench, document, size, filter)),
        ask: async () => {
          const { ResizeDialog } = await toolkit.jobs.track(import('./SizeDialogs'));
          toolkit.dialogs.show((close) => <ResizeDialog workspace={workspace} onClose={close} />);
        },
      });
      scope.bind(command.CANVAS_SIZE, {
        run: ({ width, height, anchor = { x: 0.5, y: 0.5 } }) =>
          edit('Canvas size', (bench, document) => {
            const corner = {
              x: Math.round((document.width - width) * anchor.x),
              y: Math.round((document.height - height) * anchor.y),
            };
            return reframe(bench, document, { ...corner, width, height });
          }),
        ask: async () => {
          const { CanvasSizeDialog } = await toolkit.jobs.track(import('./SizeDialogs'));
          toolkit.dialogs.show((close) => <CanvasSizeDialog workspace={workspace} onClose={close} />);
        },
      });
      scope.bind(command.CROP, (frame) =>
        edit('Crop', (bench, document) =>
          reframe(bench, withSelection(document, undefined), frame ?? selectedBounds(document)),
        ),
      );
      scope.bind(command.TRIM, () =>
        edit('Trim', function* (bench, document) {
          return yield* reframe(bench, document, yield* drawnBounds(bench, document));
        }),
      );
      scope.bind(command.ROTATE, {
        run: ({ degrees }) => rotate(degrees),
        ask: () =>
          askFor(
            toolkit,
            command.ROTATE,
            { degrees: { label: 'Clockwise (°)', value: 180 } },
            (answers) => answers,
          ),
      });
      scope.bind(command.ROTATE_RIGHT, () => rotate(90));
      scope.bind(command.ROTATE_LEFT, () => rotate(-90));
      scope.bind(command.FLIP_ACROSS, flip(-1, 1));
      scope.bind(command.FLIP_DOWN, flip(1, -1));
    },

    extendMenu(menus) {
      menus.get(MAIN_MENU).addSubMenu(IMAGE_MENU, { label: 'Image', at: { after: 'Main.Edit' } });
      menus.addCommands(IMAGE_MENU, 'size', [
        command.RESIZE,
        command.CANVAS_SIZE,
        command.CROP,
        command.TRIM,
      ]);
      menus.addCommands(IMAGE_MENU, 'rotate', [command.ROTATE_RIGHT, command.ROTATE_LEFT, command.ROTATE]);
      menus.addCommands(IMAGE_MENU, 'flip', [command.FLIP_ACROSS, command.FLIP_DOWN]);
    },
  };
  return [...cropFeatures(workspace), feature];
}
