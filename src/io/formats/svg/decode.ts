import { checkPictureSize } from '@/engine/document/limits';
import type { Size } from '@/engine/pixels/geometry';
import { copyThroughCanvas } from '../browser-decoder';
import type { Reader } from '../contents';
import { damaged, sendPicture } from '../decoder';

/** What CSS gives a picture that has no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
};

/** Nothing for a percentage, which has no meaning without a page around it. */
function lengthOf(text: string | null): number | undefined {
  const [, value, unit = ''] = /^\s*([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(text ?? '') ?? [];
  return Number(value) * (PIXELS_PER_UNIT[unit.toLowerCase()] ?? NaN) || undefined;
}

function sizeOf(root: Element): Size {
  const [, , boxWidth, boxHeight] = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const box = boxWidth && boxHeight ? { width: boxWidth, height: boxHeight } : DEFAULT_SIZE;
  const [width, height] = [lengthOf(root.getAttribute('width')), lengthOf(root.getAttribute('height'))];
  const scale = width ? width / box.width : height ? height / box.height : 1;
  const whole = (side: number): number => Math.max(1, Math.round(side));
  return { width: whole(width ?? box.width * scale), height: whole(height ?? box.height * scale) };
}

function linksOutside(root: Element): boolean {
  const isOutside = (element: Element): boolean =>
    !/^\s*(#|data:|$)/.test(element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '');
  return Array.from(root.querySelectorAll('image, use, feImage')).some(isOutside);
}

/** A data address, since a canvas that has shown HTML from any other cannot be read. */
const addressOf = (file: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(new Blob([file], { type: 'image/svg+xml' }));
  });

/** Runs on the page, since workers cannot draw SVG. As an image, an SVG runs no script and loads nothing. */
export const readSvg: Reader = async (file, intake) => {
  const parsed = new DOMParser().parseFromString(await file.text(), 'image/svg+xml');
  if (parsed.querySelector('parsererror')) throw damaged('its XML is cut off or not well formed');
  const root = parsed.documentElement;
  const size = sizeOf(root);
  checkPictureSize(size);
  const image = Object.assign(new Image(), { src: await addressOf(file) });
  await image.decode().catch(() => Promise.reject(damaged('it cannot be drawn')));
  const notes = linksOutside(root) ? ['The drawing links to other files, which were not loaded.'] : [];
  return sendPicture({ block: copyThroughCanvas(image, size), notes }, intake);
};
