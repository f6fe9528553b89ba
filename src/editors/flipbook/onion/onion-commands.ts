import { Layers, Pin } from 'lucide-react';
import * as z from 'zod/mini';
import { animationCommand as command } from '../drawings/drawing-commands';
import { onionFields } from './onion-skins';

export const TOGGLE_ONION = command('timeline.toggleOnionSkin', 'Onion Skin', {
  keys: ['O'],
  icon: Layers,
  tooltip: 'Shows the drawings before and after',
});
export const SET_ONION = command('timeline.setOnionSkin', 'Onion Skin Settings…', {
  args: z.partial(z.strictObject({ ...onionFields, layers: z.array(z.string()) })),
});
export const TOGGLE_PIN = command('timeline.togglePin', 'Pin to Light Table', {
  keys: ['Shift+P'],
  icon: Pin,
  tooltip: 'Shows this drawing faintly on every frame',
});
export const CLEAR_PINS = command('timeline.clearPins', 'Clear Light Table');
