export interface Brush {
  /** The diameter at full pressure, in document pixels. */
  readonly size: number;
  /** From 0, which fades all the way from the center, to 1, a crisp edge. */
  readonly hardness: number;
  /** The most that one stroke covers, however often it crosses itself. */
  readonly opacity: number;
  /** How fast paint builds up toward that. */
  readonly flow: number;
  /** From 0 to 1: how much of the hand's shaking is smoothed away. */
  readonly stabilizer: number;
}

export const BRUSH_SIZES = { least: 1, most: 2_000 };

export const BRUSH_PRESETS = {
  /** A plain round tip. Pressure drives its size and nothing else. */
  round: { size: 8, hardness: 1, opacity: 1, flow: 1, stabilizer: 0.15 },
} satisfies Record<string, Brush>;

export interface Dab {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly flow: number;
}
