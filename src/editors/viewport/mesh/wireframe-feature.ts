import type { Part } from '@/io/formats/model/parts';
import { type Feature, until } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { type ModelStore, shownParts, takesPaint } from '../model-state';

/** The lines of a mesh with more triangles than this would slow every stroke, and hide the picture. */
const MOST_TRIANGLES = 20_000;

/** The edges over a texture of one unit a side. Of a dense mesh, only those that border an island. */
function wireframeOf(parts: readonly Part[]): Path2D {
  const points = new Map<string, number>();
  const edges = new Map<number, { from: number; to: number; isBorder: boolean }>();
  const places: [number, number][] = [];
  let triangles = 0;
  for (const { geometry } of parts) {
    const uv = geometry.getAttribute('uv');
    const pointAt = (vertex: number): number => {
      const place: [number, number] = [uv.getX(vertex), uv.getY(vertex)];
      const key = place.join();
      if (!points.has(key)) points.set(key, places.push(place) - 1);
      return points.get(key)!;
    };
    for (let first = 0; first < uv.count; first += 3, triangles++) {
      const corners = [first, first + 1, first + 2].map(pointAt);
      corners.forEach((from, corner) => {
        const to = corners[(corner + 1) % 3]!;
        const key = Math.min(from, to) * 2 ** 26 + Math.max(from, to);
        edges.set(key, { from, to, isBorder: !edges.has(key) });
      });
    }
  }
  const path = new Path2D();
  for (const { from, to, isBorder } of edges.values()) {
    if (!isBorder && triangles > MOST_TRIANGLES) continue;
    const [start, end] = [places[from]!, places[to]!];
    // An edge that lies in a repeat of the texture is shown on the texture itself.
    const [x, y] = [0, 1].map((axis) => Math.floor(Math.min(start[axis]!, end[axis]!) + 1e-4)) as [
      number,
      number,
    ];
    const [lapX, lapY] = [start[0] === 1 && end[0] === 1 ? 0 : x, start[1] === 1 && end[1] === 1 ? 0 : y];
    path.moveTo(start[0] - lapX, start[1] - lapY);
    path.lineTo(end[0] - lapX, end[1] - lapY);
  }
  return path;
}

/** Draws the UV layout over the flat canvas. */
export function wireframeFeature({ canvas, session }: Workspace, store: ModelStore): Feature {
  let lines: Path2D | undefined;

  function draw(context: CanvasRenderingContext2D, pixel: number): void {
    const state = store.getState();
    const { width, height, model } = session.document;
    if (!state.showsWireframe) return;
    if (!lines) {
      const parts = shownParts(state).filter((part) => takesPaint(part, model?.texture));
      lines = new Path2D();
      lines.addPath(wireframeOf(parts), { a: width, d: height });
    }
    context.save();
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    // This blue shows on light and dark paint alike, and hairlines are the quickest to draw.
    context.strokeStyle = 'rgb(40 140 255 / 55%)';
    context.lineWidth = pixel / devicePixelRatio;
    context.stroke(lines);
    context.restore();
  }

  function forget(): void {
    lines = undefined;
    canvas.repaint();
  }

  return {
    start: (signal) =>
      until(
        signal,
        canvas.addOverlay(draw),
        store.subscribe(forget),
        session.subscribe(({ document: now }, { document: before }) => {
          if (now.model !== before.model || now.width !== before.width || now.height !== before.height)
            forget();
        }),
      ),
  };
}
