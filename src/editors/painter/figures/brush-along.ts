import { Stroke, type StrokeOptions } from '@/engine/paint/stroke';
import type { Sample } from '@/engine/paint/stages/stage';
import { distance } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { type Polyline, polylinesOf } from '@/engine/vector/measure';
import type { Path } from '@/engine/vector/path';
import { between } from '../tools/handles/vectors';

/** A stroke curves through its samples. This close together, they leave it no room to round a corner. */
const SAMPLE_SPACING = 2;

function samplesAlong({ points, isClosed }: Polyline): Sample[] {
  const corners = isClosed ? [...points, points[0]!] : points;
  return corners.flatMap((to, index) => {
    const from = corners[index - 1] ?? to;
    const steps = Math.max(1, Math.ceil(distance(from, to) / SAMPLE_SPACING));
    return Array.from({ length: steps }, (_, step) => ({
      ...between(from, to, (step + 1) / steps),
      pressure: 1,
    }));
  });
}

/** Paints each contour of a path as one stroke, by a steady hand at full pressure. */
export function brushAlong(
  engine: PixelEngine,
  base: TiledImage,
  path: Path,
  { brush, color, canvas }: Pick<StrokeOptions, 'brush' | 'color' | 'canvas'>,
): TiledImage {
  const options: StrokeOptions = {
    brush: { ...brush, stabilizer: 0 },
    color,
    canvas,
    zoom: 1,
    seed: 0,
  };
  return polylinesOf(path).reduce((image, contour) => {
    const stroke = new Stroke(engine, image, options);
    try {
      stroke.extend(samplesAlong(contour));
      return stroke.finish();
    } finally {
      stroke.dispose();
    }
  }, base);
}
