import { FlipHorizontal2, FlipVertical2, RotateCwSquare, Scaling } from 'lucide-react';
import * as z from 'zod/mini';
import { FILTERS, type Resampling } from '@/engine/paint/raster/raster-work';
import { commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../../painter/tools/tool-feature';

export const resampling = z.enum(Object.keys(FILTERS) as Resampling[]);

export const RESAMPLING_CHOICES = [
  { value: 'nearest', label: 'Nearest (pixel art)' },
  { value: 'bilinear', label: 'Bilinear' },
  { value: 'bicubic', label: 'Bicubic' },
  { value: 'lanczos', label: 'Lanczos (sharpest)' },
  { value: 'area', label: 'Area' },
] as const;

export const TRANSFORM_TOOL = toolCommand('tool.transform', 'Transform', {
  keys: ['Shift+T'],
  icon: Scaling,
});

const command = commandsOf('Transform');
const skew = z.number().check(z.gte(-85), z.lte(85));
const scale = z.number().check(z.gte(-1000), z.lte(1000));

/** Changes the live transform, or else transforms at once. Angles are in degrees. */
export const SET_TRANSFORM = command('transform.set', 'Set Transform', {
  args: z.partial(
    z.strictObject({
      x: z.number(),
      y: z.number(),
      scaleX: scale,
      scaleY: scale,
      angle: z.number(),
      skewX: skew,
      skewY: skew,
      filter: resampling,
    }),
  ),
});
export const FLIP_ACROSS = command('transform.flipHorizontal', 'Flip Horizontally', {
  icon: FlipVertical2,
});
export const FLIP_DOWN = command('transform.flipVertical', 'Flip Vertically', { icon: FlipHorizontal2 });
export const TURN = command('transform.turn', 'Turn a Quarter', { icon: RotateCwSquare });
