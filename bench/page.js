import { deviceHelpers, setHelpers } from '@/editors/painter/memory/helpers';
import { render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { Heap } from '@/engine/memory/heap';
import { PixelEngine } from '@/engine/pixels/pixel-engine';

export const square = (side) => ({ x: 0, y: 0, width: side, height: side });

export function seededRandom(seed = 1) {
  return (most) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * most;
}

/** Helpers start in the background. */
export function withHelpers(engine, count) {
  setHelpers(engine, count);
  return new Promise((resolve) => setTimeout(resolve, 300));
}

/** The engine as the app has it. */
export async function startEngine() {
  const engine = await PixelEngine.create(new Heap({ isShared: crossOriginIsolated }));
  await withHelpers(engine, deviceHelpers());
  return engine;
}

export function canvasOf(engine, image, area) {
  const context = new OffscreenCanvas(area.width, area.height).getContext('2d', { willReadFrequently: true });
  context.putImageData(
    new ImageData(render(engine, [imageNode('image', image)], area).data, area.width),
    0,
    0,
  );
  return context;
}
