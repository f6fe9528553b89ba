import { BLEND_ERASE, BLEND_NORMAL } from '../kernels/layout';

/** The kernels' number for each way of laying paint on a backdrop. */
export const PAINT_MODES = { normal: BLEND_NORMAL, erase: BLEND_ERASE };

export type PaintMode = keyof typeof PAINT_MODES;

/** The modes that a layer can have. */
export const BLEND_MODES = ['normal'] as const satisfies PaintMode[];

export type BlendMode = (typeof BLEND_MODES)[number];
