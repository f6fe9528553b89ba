import { ArrowLeftRight } from 'lucide-react';
import * as z from 'zod/mini';
import { commandsOf } from '@/shell/commands/command';

const command = commandsOf('Color');
export const SET_COLOR = command('color.set', 'Set Color…', { args: z.strictObject({ color: z.string() }) });
export const SWAP_COLORS = command('color.swap', 'Swap Colors', { keys: ['X'], icon: ArrowLeftRight });
export const RESET_COLORS = command('color.reset', 'Reset Colors', {
  keys: ['D'],
  tooltip: 'Black and white',
});
