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
export const OP_RASTERIZE = 10;
export const OP_GRADIENT = 11;
export const OP_PATTERN = 12;
export const OP_STENCIL = 13;
export const OP_REVEAL = 14;
export const OP_MAKE_OPAQUE = 15;
export const OP_RECOLOR = 16;

export const OP_STAMP = 20;
export const OP_PAPER = 21;
export const OP_SET_ALPHA = 22;
export const OP_PICK_UP = 23;
export const OP_LAY_DOWN = 24;
export const OP_UNPACK = 25;
export const OP_GATHER = 26;
export const OP_ORIENT = 27;
export const OP_CLEAR_OUTSIDE = 28;
export const OP_APPROACH = 29;
export const OP_BOX_BLUR = 30;
export const OP_RESAMPLE_ROWS = 31;
export const OP_WARP = 32;
export const OP_DILATE = 33;
export const OP_MATCH = 34;
export const OP_BITS_TO_MASK = 35;
export const OP_ADJUST = 36;

/** An area of a tile is one word with a byte each for left, top, right and bottom. Left and right are multiples of 8. */
export const WHOLE_TILE = 0x40400000;

export const BLEND_NORMAL = 0;
export const BLEND_ERASE = 1;
export const BLEND_MULTIPLY = 2;
export const BLEND_SCREEN = 3;
export const BLEND_OVERLAY = 4;
export const BLEND_DARKEN = 5;
export const BLEND_LIGHTEN = 6;
export const BLEND_HARD_LIGHT = 7;
export const BLEND_DIFFERENCE = 8;
export const BLEND_EXCLUSION = 9;
export const BLEND_DISSOLVE = 10;
export const BLEND_BAYER_DITHER = 11;
/** Modes from this number on are worked out in floats, since most of them divide. */
export const FIRST_FLOAT_BLEND = 16;
export const BLEND_COLOR_DODGE = 16;
export const BLEND_COLOR_BURN = 17;
export const BLEND_SOFT_LIGHT = 18;
export const BLEND_LINEAR_BURN = 19;
export const BLEND_LINEAR_DODGE = 20;
export const BLEND_VIVID_LIGHT = 21;
export const BLEND_LINEAR_LIGHT = 22;
export const BLEND_PIN_LIGHT = 23;
export const BLEND_HARD_MIX = 24;
export const BLEND_SUBTRACT = 25;
export const BLEND_DIVIDE = 26;
export const BLEND_AVERAGE = 27;
export const BLEND_NEGATION = 28;
export const BLEND_REFLECT = 29;
export const BLEND_GLOW = 30;
export const BLEND_PHOENIX = 31;
/** Modes from this number on mix the channels. */
export const FIRST_NONSEPARABLE_BLEND = 48;
export const BLEND_HUE = 48;
export const BLEND_SATURATION = 49;
export const BLEND_COLOR = 50;
export const BLEND_LUMINOSITY = 51;
export const BLEND_DARKER_COLOR = 52;
export const BLEND_LIGHTER_COLOR = 53;
/** Modes from this number on take a color for a surface's direction. */
export const FIRST_NORMAL_MAP_BLEND = 56;
export const BLEND_PARTIAL_DERIVATIVE = 56;
export const BLEND_WHITEOUT = 57;
export const BLEND_ANGLE_CORRECTED = 58;

/** A Porter-Duff operator is `PORTER_DUFF | source's share | backdrop's share << 2`. */
export const PORTER_DUFF = 64;
export const SHARE_NONE = 0;
export const SHARE_INSIDE_OTHER = 1;
export const SHARE_ALL = 2;
export const SHARE_OUTSIDE_OTHER = 3;

/** An edge is four words, x and y of its start and of its end, with this many bits of fraction. */
export const SUBPIXEL_BITS = 10;
export const RASTER_EVEN_ODD = 1;
export const RASTER_ALIASED = 2;

export const STAMP_SQUARE = 1;
export const STAMP_ALIASED = 2;

export const ALPHA_OPAQUE = 0;
export const ALPHA_KEEP = 1;
export const ALPHA_SOURCE = 2;
export const ALPHA_ADD = 3;
export const ALPHA_SUBTRACT = 4;
export const ALPHA_MULTIPLY = 5;
export const ALPHA_MIN = 6;
export const ALPHA_MAX = 7;

export const TRANSPOSE = 1;
export const MIRROR_X = 2;
export const MIRROR_Y = 4;

export const FILTER_NEAREST = 0;
export const FILTER_BILINEAR = 1;
export const FILTER_BICUBIC = 2;
export const FILTER_LANCZOS = 3;
export const FILTER_AREA = 4;

export const ADJUST_TABLES = 0;
export const ADJUST_MAP = 1;
export const ADJUST_HUE = 2;
export const ADJUST_COLOR_TO_ALPHA = 3;
export const ADJUST_REPLACE = 4;
export const ADJUST_SHARPEN = 5;
export const ADJUST_NOISE = 6;

export const EXTEND_PAD = 0;
export const EXTEND_REPEAT = 1;
export const EXTEND_REFLECT = 2;

export const GRADIENT_LINEAR = 0;
export const GRADIENT_RADIAL = 1;
export const GRADIENT_CONIC = 2;

/** Addresses from 1 to this number stand for temporary tiles of the thread that runs the list. */
export const TEMPORARY_TILES = 72;

/** The shares of red and blue in the luminance of a mask, in 32,768ths. Green has the rest. */
export const LUMA_RED = 9830;
export const LUMA_BLUE = 3604;

export const TILE_IS_FLAT = 1;
export const TILE_IS_OPAQUE = 2;

export const TILE_SIZE = 64;
export const PLANE_BYTES = 8192;
export const TILE_BYTES = 32768;
/** The sample value that means 1.0. */
export const ONE = 32767;

/** The first byte of a packed tile, unless its length is that of raw planes of 8 or 15 bits. */
export const FORM_15_BIT = 1;
export const FORM_8_BIT = 2;
export const RAW_8_BIT_BYTES = 16384;
/** The room that packing needs. It writes a little too far before it falls back on raw planes. */
export const PACKING_BYTES = 33024;
