import { ArrowLeftRight, Blend } from 'lucide-react';
import * as z from 'zod/mini';
import { type Command, commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../tools/tool-feature';
import { type GradientKind, gradientSchema } from './gradient-settings';
import { PRESET_NAMES } from './presets';
import { stopSchema } from './stops';

export const GRADIENT_TOOL = toolCommand('tool.gradient', 'Gradient', { keys: ['Shift+G'], icon: Blend });

const command = commandsOf('Gradient');

export const SET_GRADIENT = command('gradient.set', 'Set Gradient Options', {
  args: z.partial(z.extend(gradientSchema, { stops: z.array(stopSchema), preset: z.enum(PRESET_NAMES) })),
});

export const REVERSE_GRADIENT = command('gradient.reverse', 'Reverse Gradient', { icon: ArrowLeftRight });

const RING = 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0';

export const CHOOSE_GRADIENT: Record<GradientKind, Command<void>> = {
  linear: command('gradient.linear', 'Linear Gradient', { icon: 'M4 4h16v16H4zM7 4v16M11.5 4v16' }),
  radial: command('gradient.radial', 'Radial Gradient', {
    icon: `${RING}M7.5 12a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M12 12h.01`,
  }),
  conic: command('gradient.conic', 'Conic Gradient', { icon: `${RING}M12 3v9l5.5-7M12 12h9` }),
};
