import * as z from 'zod/mini';
import { commandsOf } from '@/shell/commands/command';

export const MODEL_MENU = 'Main.Model';

const command = commandsOf('Model');
const shape = z.enum(['cube', 'sphere', 'cylinder', 'plane']);

export const NEW_MODEL = command('model.new', 'New Model…', {
  args: z.strictObject({ shape, size: z.int() }),
});
export const PREVIEW = command('model.preview', 'Put Picture on a Shape…', {
  args: z.strictObject({ shape }),
});
export const REMOVE_MODEL = command('model.remove', 'Remove Model');
export const EXPORT_GLB = command('model.export', 'Export GLB');
/** Both count from 0, in the order of the Mesh tab. No mesh is all of them. */
export const SHOW_MESH = command('model.showMesh', 'Show Mesh', {
  args: z.strictObject({ mesh: z.optional(z.int()) }),
});
export const PAINT_MATERIAL = command('model.paintMaterial', 'Paint Material', {
  args: z.strictObject({ material: z.int(), size: z.optional(z.int()) }),
});
export const FRAME_MODEL = command('model.frame', 'Frame Model');
export const ORBIT = command('model.orbit', 'Drag to Orbit');
export const LIGHTING = command('model.lighting', 'Lit Shading');
export const WIREFRAME = command('model.wireframe', 'UV Wireframe');
