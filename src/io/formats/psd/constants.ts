export const ColorMode = { bitmap: 0, gray: 1, indexed: 2, rgb: 3, cmyk: 4, duotone: 8, lab: 9 } as const;
export const Compression = { none: 0, packBits: 1, zip: 2, predictedZip: 3 } as const;
/** Colors count from 0. A layer with a vector mask as well has its painted mask in `realMask`. */
export const ChannelId = { alpha: -1, mask: -2, realMask: -3 } as const;
export const LayerFlag = { alphaLocked: 1, hidden: 2, modern: 8, pixelsIrrelevant: 16 } as const;
export const MaskFlag = { disabled: 2, rendered: 8, hasParameters: 16 } as const;
/** Records run from the bottom up, so a group's divider comes before its layers, and its own record after. */
export const Section = { layer: 0, openGroup: 1, closedGroup: 2, divider: 3 } as const;
export const Lock = { alpha: 1, pixels: 2, all: 0x8000_0000 } as const;
export const Resource = {
  channelNames: 1006,
  profile: 1039,
  unicodeChannelNames: 1045,
  transparentIndex: 1047,
  channelIds: 1053,
  version: 1057,
} as const;
