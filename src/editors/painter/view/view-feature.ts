import { CaretsToAxisDashedVertical, Hash, RotateCcw, RotateCw, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import * as z from 'zod/mini';
import { commandsOf } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { CANVAS_MENU, OPTIONS_BAR } from '../menu-ids';
import type { Workspace } from '../workspace';
import { ZOOM } from './viewport';

const command = commandsOf('View');
export const FIT = command('view.fit', 'Fit to Window', { keys: ['0', 'Mod+0'], icon: Scan });
export const ACTUAL_SIZE = command('view.actualSize', 'Actual Size', { keys: ['1'] });
const ZOOM_IN = command('view.zoomIn', 'Zoom In', {
  keys: ['+', '=', 'Mod++', 'Mod+='],
  icon: ZoomIn,
  repeats: true,
});
const ZOOM_OUT = command('view.zoomOut', 'Zoom Out', { keys: ['-', 'Mod+-'], icon: ZoomOut, repeats: true });
export const ZOOM_TO = command('view.zoom', 'Zoom To…', {
  args: z.strictObject({ scale: z.number().check(z.gte(ZOOM.least), z.lte(ZOOM.most)) }),
});
const ROTATE_LEFT = command('view.rotateLeft', 'Rotate View Left', {
  keys: ['4'],
  icon: RotateCcw,
  repeats: true,
});
const ROTATE_RIGHT = command('view.rotateRight', 'Rotate View Right', {
  keys: ['6'],
  icon: RotateCw,
  repeats: true,
});
export const RESET_ROTATION = command('view.resetRotation', 'Reset Rotation', { keys: ['5'] });
export const ROTATE_TO = command('view.rotate', 'Rotate View To…', {
  args: z.strictObject({ degrees: z.number() }),
});
export const FLIP = command('view.flip', 'Flip View', {
  keys: ['Shift+F'],
  icon: CaretsToAxisDashedVertical,
  tooltip: 'Mirrors the view, not the picture',
});
export const CENTER_ON = command('view.centerOn', 'Center View on Point', {
  args: z.strictObject({ x: z.number(), y: z.number() }),
});
const PIXEL_GRID = command('view.pixelGrid', 'Pixel Grid', {
  icon: Hash,
  tooltip: 'Shows from 800% zoom',
});

const ROTATION_STEP = 15;
const PAN_STEP = 80;
const PANS = Object.entries({ Left: [1, 0], Right: [-1, 0], Up: [0, 1], Down: [0, -1] } as const).map(
  ([name, [x, y]]) => ({
    command: command(`view.pan${name}`, `Pan ${name}`, { keys: [`Shift+Arrow${name}`], repeats: true }),
    x: x * PAN_STEP,
    y: y * PAN_STEP,
  }),
);

export const viewFeature = ({ toolkit, viewport }: Workspace): Feature => ({
  bindShortcuts(scope) {
    scope.bind(FIT, () => viewport.fit());
    scope.bind(ACTUAL_SIZE, () => viewport.move({ scale: 1 }));
    scope.bind(ZOOM_IN, () => viewport.zoomStep(1));
    scope.bind(ZOOM_OUT, () => viewport.zoomStep(-1));
    scope.bind(ZOOM_TO, {
      run: (camera) => viewport.move(camera),
      ask: () =>
        askFor(
          toolkit,
          ZOOM_TO,
          { percent: { label: 'Zoom (%)', value: Math.round(viewport.state.scale * 100) } },
          ({ percent }) => ({
            scale: Math.min(ZOOM.most, Math.max(ZOOM.least, percent / 100)),
          }),
        ),
    });
    scope.bind(ROTATE_LEFT, () => viewport.move({ degrees: viewport.state.degrees - ROTATION_STEP }));
    scope.bind(ROTATE_RIGHT, () => viewport.move({ degrees: viewport.state.degrees + ROTATION_STEP }));
    scope.bind(RESET_ROTATION, () => viewport.move({ degrees: 0 }));
    scope.bind(ROTATE_TO, {
      run: (camera) => viewport.move(camera),
      ask: () =>
        askFor(
          toolkit,
          ROTATE_TO,
          { degrees: { label: 'Angle (°)', value: Math.round(viewport.state.degrees) } },
          (answers) => answers,
        ),
    });
    scope.bind(CENTER_ON, (point) => viewport.centerOn(point));
    scope.bind(FLIP, { run: () => viewport.flip(), checked: () => viewport.state.flipped });
    scope.bind(PIXEL_GRID, {
      run: () => viewport.store.setState({ showsGrid: !viewport.state.showsGrid }),
      checked: () => viewport.state.showsGrid,
    });
    for (const { command, x, y } of PANS) scope.bind(command, () => viewport.panBy(x, y));
  },

  extendMenu(menus) {
    menus.addCommands('Main.View', 'zoom', [ZOOM_IN, ZOOM_OUT, FIT, ACTUAL_SIZE, ZOOM_TO]);
    menus.addCommands('Main.View', 'rotation', [ROTATE_LEFT, ROTATE_RIGHT, RESET_ROTATION, ROTATE_TO]);
    menus.addCommands('Main.View', 'aids', [FLIP, PIXEL_GRID]);
    menus.addCommands(OPTIONS_BAR, 'view', [FIT, FLIP]);
    menus.addCommands(CANVAS_MENU, 'view', [FIT, ACTUAL_SIZE, RESET_ROTATION, FLIP]);
  },
});
