export const MOST_CURVE_POINTS = 16;
