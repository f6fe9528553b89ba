// Shared by TypeScript and AssemblyScript, so only plain constants belong here.

/** An operation is a header word, `opcode | length << 8`, followed by its operands. */
export const OP_FILL = 0;
export const OP_COPY = 1;
export const OP_CLEAR = 2;
export const OP_CROP = 3;
export const OP_COMPOSITE = 4;
export const OP_TINT = 5;
export const OP_DAB = 6;
export const OP_HALVE = 7;
export const OP_TO_RGBA8 = 8;
export const OP_FROM_RGBA8 = 9;

export const BLEND_NORMAL = 0;
export const BLEND_ERASE = 1;

/** Addresses from 1 to this number stand for temporary tiles of the thread that runs the list. */
export const TEMPORARY_TILES = 72;

export const TILE_IS_FLAT = 1;
export const TILE_IS_OPAQUE = 2;

export const TILE_SIZE = 64;
export const PLANE_BYTES = 8192;
export const TILE_BYTES = 32768;
/** The sample value that means 1.0. */
export const ONE = 32767;
