import { Lasso, SquareDashed, WandSparkles } from 'lucide-react';
import * as z from 'zod/mini';
import { MOST_DILATION } from '@/engine/paint/raster/dilate';
import { SELECTION_MODES } from '@/engine/paint/selection';
import { commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../../painter/tools/tool-feature';
import { sampleFields } from '../editing/sample-settings';

export const SELECT_MENU = 'Main.Select';

export const MARQUEE = toolCommand('tool.marquee', 'Marquee', { keys: ['M'], icon: SquareDashed });
export const LASSO = toolCommand('tool.lasso', 'Lasso', { keys: ['L'], icon: Lasso });
export const WAND = toolCommand('tool.wand', 'Wand', { keys: ['W'], icon: WandSparkles });

const command = commandsOf('Select');
const mode = z.optional(z.enum(SELECTION_MODES));
const length = z.number().check(z.gt(0));
const box = z.strictObject({ x: z.number(), y: z.number(), width: length, height: length, mode });
const distance = z.strictObject({ pixels: z.int().check(z.gte(1), z.lte(MOST_DILATION)) });

export const SELECT_ALL = command('select.all', 'Select All', { keys: ['Mod+A'] });
export const SELECT_NONE = command('select.none', 'Select None', { keys: ['Mod+D'] });
export const INVERT = command('select.invert', 'Invert Selection', { keys: ['Mod+Shift+A'] });
export const SELECT_RECT = command('select.rect', 'Select Rectangle…', { args: box });
export const SELECT_ELLIPSE = command('select.ellipse', 'Select Ellipse…', { args: box });
export const SELECT_POLYGON = command('select.polygon', 'Select Polygon', {
  args: z.strictObject({
    points: z.array(z.strictObject({ x: z.number(), y: z.number() })).check(z.minLength(3)),
    mode,
  }),
});
export const SELECT_REGION = command('select.region', 'Select Region', {
  args: z.extend(z.partial(z.strictObject(sampleFields)), { x: z.number(), y: z.number(), mode }),
});
export const SELECT_COLOR = command('select.color', 'Select by Color', {
  tooltip: 'Selects the current color wherever the picture has it, within the tolerance of the wand',
});
export const SELECT_ALPHA = command('select.alpha', 'Select What the Layer Shows', {
  args: z.optional(z.strictObject({ mode })),
});
export const GROW = command('select.grow', 'Grow Selection…', { args: distance });
export const SHRINK = command('select.shrink', 'Shrink Selection…', { args: distance });
export const FEATHER = command('select.feather', 'Feather Selection…', { args: distance });
