import type { Sampled } from '../paint/fill/matching';
import type { PixelEngine } from '../pixels/pixel-engine';
import { Compositor } from './compositor';
import { imagesOf, type Scene } from './scene';

/** A scene as a fill looks at it. Each tile lasts until the next collection. */
export function sampledScene(engine: PixelEngine, scene: Scene): Sampled {
  const compositor = new Compositor(engine);
  const images = imagesOf(scene);
  return {
    tile: (x, y) => compositor.flatten(compositor.stackAt(scene, 0, x, y)),
    isFlat: (level, x, y) => images.every((image) => image.node(level, x, y).kind === 'flat'),
  };
}
