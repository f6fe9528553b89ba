import { ArrowLeftRight } from 'lucide-react';
import * as z from 'zod/mini';
import { commandsOf } from '@/shell/commands/command';
import { MODEL_IDS } from './slider-models';

const command = commandsOf('Color');
const args = z.strictObject({ color: z.string() });

export const SET_COLOR = command('color.set', 'Set Color…', { args });
export const SET_SECONDARY = command('color.setSecondary', 'Set Secondary Color…', { args });
export const MIX_COLOR = command('color.mix', 'Mix Color', {
  args: z.strictObject({ model: z.enum(MODEL_IDS), values: z.array(z.number()) }),
});
export const SWAP_COLORS = command('color.swap', 'Swap Colors', { keys: ['X'], icon: ArrowLeftRight });
export const RESET_COLORS = command('color.reset', 'Reset Colors', {
  keys: ['D'],
  tooltip: 'Black and white',
});
