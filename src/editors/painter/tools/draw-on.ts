import type { Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { Context } from '@/engine/vector/context';

/** The image with a drawing over it. The context is let go also if the drawing fails. */
export function drawOn(
  engine: PixelEngine,
  base: TiledImage,
  canvas: Size,
  draw: (context: Context) => void,
): TiledImage {
  const context = new Context(engine, base, canvas);
  try {
    draw(context);
    return context.finish();
  } finally {
    context.dispose();
  }
}
