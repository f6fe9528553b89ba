import { render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { type Brush, isWet, needsBackdrop, ROUND_BRUSH } from '@/engine/paint/brush';
import type { Sample } from '@/engine/paint/stages/stage';
import { Stroke, type StrokeOptions } from '@/engine/paint/stroke';
import { rectOf, type Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { toImageData } from '../canvas/image-data';

type Paint = Pick<StrokeOptions, 'brush' | 'color' | 'canvas'>;

const SAMPLES = 48;
const BARS = 7;

function painted(
  engine: PixelEngine,
  base: TiledImage,
  paint: Paint,
  samples: readonly Sample[],
): TiledImage {
  const stroke = new Stroke(engine, base, { ...paint, zoom: 1, seed: 1 });
  try {
    stroke.extend(samples);
    return stroke.finish();
  } finally {
    stroke.dispose();
  }
}

const needsPaintUnder = (brush: Brush): boolean =>
  isWet(brush) ? brush.pickup === 1 : needsBackdrop(brush.alphaMode);

/** A wave from light pressure to full and back. A brush that only changes paint gets bars to work on. */
export function sampleStroke(engine: PixelEngine, paint: Paint): TiledImage {
  const { width, height } = paint.canvas;
  const size = Math.min(paint.brush.size, height * 0.6);
  let image = TiledImage.EMPTY;
  for (let bar = 1; bar <= BARS && needsPaintUnder(paint.brush); bar++) {
    const ends = [0.2, 0.8].map((share) => ({
      x: (bar * width) / (BARS + 1),
      y: share * height,
      pressure: 1,
    }));
    image = painted(
      engine,
      image,
      { ...paint, brush: { ...ROUND_BRUSH, size: Math.min(width / 16, height / 4) } },
      ends,
    );
  }
  const wave = Array.from({ length: SAMPLES + 1 }, (_, index): Sample => {
    const t = index / SAMPLES;
    return {
      x: width * (0.08 + 0.84 * t),
      y: height / 2 - Math.sin(2 * Math.PI * t) * (height - size) * 0.3,
      pressure: 0.1 + 0.9 * Math.sin(Math.PI * t),
    };
  });
  return painted(engine, image, { ...paint, brush: { ...paint.brush, size, stabilizer: 0 } }, wave);
}

export function showImage(
  engine: PixelEngine,
  image: TiledImage,
  size: Size,
  canvas: HTMLCanvasElement,
): void {
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  canvas
    .getContext('2d')!
    .putImageData(toImageData(render(engine, [imageNode('sample', image)], rectOf(size))), 0, 0);
}
