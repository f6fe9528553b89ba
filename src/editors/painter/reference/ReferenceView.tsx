import { useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { until } from '@/shell/editor';
import type { Workspace } from '../workspace';
import type { Reference } from './reference';
import { attachReferenceInput } from './reference-input';

/** From this zoom on the pixels show as squares, so that one of them can be picked. */
const CRISP_FROM_SCALE = 3;

function paint(canvas: HTMLCanvasElement, { picture, viewport }: Reference): void {
  const { size, pixelRatio, scale } = viewport.state;
  canvas.width = Math.round(size.width * pixelRatio);
  canvas.height = Math.round(size.height * pixelRatio);
  if (!picture) return;
  const context = canvas.getContext('2d')!;
  context.setTransform(...viewport.deviceMatrix);
  context.imageSmoothingEnabled = scale < CRISP_FROM_SCALE;
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture.shown, 0, 0, picture.pixels.width, picture.pixels.height);
}

export function ReferenceView({ workspace, name }: { workspace: Workspace; name: string }) {
  const { reference } = workspace;
  const drag = useStore(reference.store, (state) => state.drag);
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const [element, screen] = [frame.current!, canvas.current!];
    const mounted = new AbortController();
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0) reference.viewport.resize({ width, height }, devicePixelRatio);
    });
    observer.observe(element);
    attachReferenceInput(workspace, element, mounted.signal);
    until(
      mounted.signal,
      () => observer.disconnect(),
      reference.viewport.store.subscribe(() => paint(screen, reference)),
    );
    return () => mounted.abort();
  }, [workspace, reference]);

  return (
    <div
      ref={frame}
      className={`reference-view ${drag}`}
      role="application"
      tabIndex={0}
      aria-label={name}
      aria-description="The arrow keys pan, and Enter picks the color in the middle"
    >
      <canvas ref={canvas} />
    </div>
  );
}
