import type { Size } from '../pixels/geometry';

export const LIMITS = {
  canvasSide: 32_768,
  layers: 2_000,
  groupDepth: 64,
  frames: 100_000,
  fps: 120,
  fileBytes: 2 ** 30,
  picturePixels: 150_000_000,
};

const COUNT_FORMAT = new Intl.NumberFormat('en-US');

export const formatCount = (value: number): string => COUNT_FORMAT.format(value);

/** Refuses a value outside its range, with a message that names both. */
export function checkRange(subject: string, value: number, least: number, most: number, unit = ''): void {
  if (value >= least && value <= most) return;
  const range = `${formatCount(least)} to ${formatCount(most)}${unit}`;
  throw new RangeError(`${subject} must be from ${range}, not ${formatCount(value)}${unit}.`);
}

export function checkCanvasSize({ width, height }: Size): void {
  checkRange('The width', width, 1, LIMITS.canvasSide, ' px');
  checkRange('The height', height, 1, LIMITS.canvasSide, ' px');
}

/** For a picture that has to be in memory whole, as when it is read from or written to a file. */
export function checkPictureSize(size: Size): void {
  checkCanvasSize(size);
  const pixels = size.width * size.height;
  if (pixels <= LIMITS.picturePixels) return;
  throw new RangeError(
    `A picture of ${formatCount(size.width)} × ${formatCount(size.height)} px has ${formatCount(Math.ceil(pixels / 1e6))} ` +
      `megapixels, and the limit is ${LIMITS.picturePixels / 1e6}.`,
  );
}
