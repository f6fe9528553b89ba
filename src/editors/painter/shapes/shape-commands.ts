import { Circle, Hexagon, MoveUpRight, Shapes, Slash, Square, Star } from 'lucide-react';
import * as z from 'zod/mini';
import { type Command, commandsOf } from '@/shell/commands/command';
import { toolCommand } from '../tools/tool-feature';
import { type ShapeKind, shapeSchema } from './shape-settings';

export const SHAPE_TOOL = toolCommand('tool.shape', 'Shape', { keys: ['U'], icon: Shapes });

const command = commandsOf('Shapes');

export const SET_SHAPE = command('shape.set', 'Set Shape Options', { args: z.partial(shapeSchema) });

export const CHOOSE_SHAPE: Record<ShapeKind, Command<void>> = {
  line: command('shape.line', 'Line', { icon: Slash }),
  arrow: command('shape.arrow', 'Arrow', { icon: MoveUpRight }),
  rectangle: command('shape.rectangle', 'Rectangle', { icon: Square }),
  ellipse: command('shape.ellipse', 'Ellipse', { icon: Circle }),
  polygon: command('shape.polygon', 'Polygon', { icon: Hexagon }),
  star: command('shape.star', 'Star', { icon: Star }),
};
