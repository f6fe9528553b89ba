import { Pentagon, PenTool, Spline, Trash2 } from 'lucide-react';
import { commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../tools/tool-feature';

export const PATH_TOOL = toolCommand('tool.path', 'Path', { keys: ['P'], icon: PenTool });

const command = commandsOf('Path');

export const TOGGLE_CLOSED = command('path.toggleClosed', 'Close Path', {
  icon: Pentagon,
  tooltip: 'Clicking the first point does this too.',
});
export const TOGGLE_SMOOTH = command('path.toggleSmooth', 'Smooth Point', {
  icon: Spline,
  tooltip: 'Gives the chosen point handles, or takes them away.',
});
export const DELETE_POINT = command('path.deletePoint', 'Delete Point', {
  icon: Trash2,
  tooltip: 'Backspace does this too.',
});
