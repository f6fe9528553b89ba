import { Crop } from 'lucide-react';
import * as z from 'zod/mini';
import { fraction } from '@/shell/commands/arguments';
import { commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../../painter/tools/tool-feature';
import { resampling } from '../transform/transform-commands';

export const CROP_TOOL = toolCommand('tool.crop', 'Crop', { keys: ['C'], icon: Crop });

const command = commandsOf('Image');
const size = { width: z.int(), height: z.int() };

export const RESIZE = command('image.resize', 'Resize Image…', {
  args: z.strictObject({ ...size, filter: z.optional(resampling) }),
});
/** The anchor is the point that stays, in fractions of the canvas. */
export const CANVAS_SIZE = command('image.canvasSize', 'Canvas Size…', {
  args: z.strictObject({ ...size, anchor: z.optional(z.strictObject({ x: fraction, y: fraction })) }),
});
export const CROP = command('image.crop', 'Crop to Selection', {
  args: z.optional(z.strictObject({ x: z.int(), y: z.int(), ...size })),
});
export const TRIM = command('image.trim', 'Trim', {
  tooltip: 'Crops to what is drawn, on all layers and frames',
});
export const ROTATE = command('image.rotate', 'Rotate Image…', {
  args: z.strictObject({ degrees: z.number() }),
});
export const ROTATE_RIGHT = command('image.rotateRight', 'Rotate Image Right');
export const ROTATE_LEFT = command('image.rotateLeft', 'Rotate Image Left');
export const FLIP_ACROSS = command('image.flipHorizontal', 'Flip Image Horizontally');
export const FLIP_DOWN = command('image.flipVertical', 'Flip Image Vertically');
