import { Copy, KeyRound, Link, Plus, Scissors, Trash2, Unlink } from 'lucide-react';
import * as z from 'zod/mini';
import { LIMITS } from '@/engine/document/limits';
import { commandsOf } from '@/shell/commands/command';

export const TIMELINE_MENU = 'Context.Timeline';

export const frameNumber = z.int().check(z.gte(0), z.lte(LIMITS.frames - 1));
const frameSpan = z.int().check(z.gte(1), z.lte(LIMITS.frames));

export const animationCommand = commandsOf('Animation');
const command = animationCommand;

export const ADD_DRAWING = command('timeline.addDrawing', 'New Drawing', {
  keys: ['N'],
  icon: Plus,
  tooltip: 'A blank one, after the current drawing',
});
export const ADD_DRAWING_BEFORE = command('timeline.addDrawingBefore', 'New Drawing Before', {
  keys: ['Alt+N'],
});
export const DUPLICATE = command('timeline.duplicate', 'Duplicate Drawing', {
  keys: ['Shift+D'],
  icon: Copy,
});
export const LINK = command('timeline.link', 'Duplicate as Link', {
  keys: ['Shift+L'],
  icon: Link,
  tooltip: 'Shows the same drawing again. Painting on one changes both.',
});
export const UNLINK = command('timeline.unlink', 'Unlink Drawing', { keys: ['Shift+U'], icon: Unlink });
export const SPLIT = command('timeline.split', 'Split Hold', {
  keys: ['S'],
  icon: Scissors,
  tooltip: 'Starts a copy of the drawing on this frame',
});
export const CLEAR = command('timeline.clear', 'Clear Drawing', { keys: ['Alt+Delete', 'Alt+Backspace'] });
export const REMOVE = command('timeline.delete', 'Delete Drawing', {
  keys: ['Shift+Delete', 'Shift+Backspace'],
  icon: Trash2,
});
export const ANIMATED_LAYER = command('timeline.toggleAnimated', 'Animated Layer', {
  tooltip: 'A still layer shows one drawing on every frame',
});
export const AUTO_KEY = command('timeline.toggleAutoKey', 'Auto-Key', {
  icon: KeyRound,
  tooltip: 'Painting on a held frame starts a new drawing there',
});

export const SET_EXPOSURE = command('timeline.setExposure', 'Set Exposure…', {
  args: z.strictObject({ frames: frameSpan }),
});
export const HOLD_LONGER = command('timeline.holdLonger', 'Hold One Frame Longer', {
  keys: ['}'],
  repeats: true,
});
export const HOLD_SHORTER = command('timeline.holdShorter', 'Hold One Frame Shorter', {
  keys: ['{'],
  repeats: true,
});
export const ON_STEPS = ['Ones', 'Twos', 'Threes'].map((name, index) =>
  command(`timeline.on${name}`, `Set on ${name}`, { keys: [`Alt+${index + 1}`] }),
);
export const REVERSE = command('timeline.reverse', 'Reverse Drawings', { keys: ['Shift+R'] });
export const REPEAT = command('timeline.repeat', 'Repeat Drawings…', {
  keys: ['Alt+R'],
  args: z.strictObject({ times: frameSpan }),
});
export const MOVE_EARLIER = command('timeline.moveEarlier', 'Move Drawing Earlier', {
  keys: ['Alt+,'],
  repeats: true,
});
export const MOVE_LATER = command('timeline.moveLater', 'Move Drawing Later', {
  keys: ['Alt+.'],
  repeats: true,
});
export const MOVE = command('timeline.move', 'Move Drawings', {
  args: z.strictObject({ by: z.int(), layer: z.optional(z.string()) }),
});
export const MOVE_START = command('timeline.moveStart', 'Move the Start of a Drawing', {
  args: z.strictObject({ frame: frameNumber }),
});
