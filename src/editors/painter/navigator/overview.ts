import { levelFor } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { Surface } from '@/engine/document/surface';
import { cellsUnder, rectOf } from '@/engine/pixels/geometry';
import { toImageData } from '../canvas/image-data';
import type { Workspace } from '../workspace';

/**
 * Keeps the whole current frame on a small canvas, until the returned function is called. It redraws what has
 * changed in idle time, and only while the canvas can be seen.
 */
export function showOverview(
  { engine, idleQueue, session }: Workspace,
  canvas: HTMLCanvasElement,
): () => void {
  const context = canvas.getContext('2d')!;
  const surface = new Surface(engine, () => context.putImageData(toImageData(surface.block), 0, 0));
  let shownWidth = 0;
  let withdraw: (() => void) | undefined;

  function draw(): void {
    const { document, frame, layerId } = session.getState();
    const level = levelFor((shownWidth * devicePixelRatio) / document.width);
    const width = Math.max(1, Math.round(document.width / 2 ** level));
    const height = Math.max(1, Math.round(document.height / 2 ** level));
    const isResized = width !== canvas.width || height !== canvas.height;
    if (isResized) Object.assign(canvas, { width, height });
    surface.update(sceneOf(document.layers, frame), layerId, { ...cellsUnder(rectOf(canvas)), level });
    if (isResized) surface.block.invalidate();
    engine.collectIfDue();
  }

  function refresh(): void {
    if (shownWidth > 0) withdraw = idleQueue.add(draw);
    else withdraw?.();
  }

  // A tab behind another has no width.
  const observer = new ResizeObserver(() => {
    const hasAppeared = shownWidth === 0 && canvas.clientWidth > 0;
    shownWidth = canvas.clientWidth;
    if (hasAppeared && !session.isInGesture) draw();
    else refresh();
  });
  observer.observe(canvas);
  const unsubscribe = session.subscribe(refresh);
  return () => {
    observer.disconnect();
    unsubscribe();
    withdraw?.();
    surface.dispose();
  };
}
