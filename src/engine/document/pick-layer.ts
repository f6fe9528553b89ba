import type { Point } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { TiledImage } from '../pixels/tiled-image';
import type { LayerId } from './layers';
import { render } from './render';
import type { Scene } from './scene';

/** Fainter paint, such as the fringe of an airbrush, is looked through. */
const LEAST_ALPHA = 0.04;

/** The topmost paint layer that shows at a point, with masks and clipping taken into account. */
export function layerAt(engine: PixelEngine, scene: Scene, point: Point): LayerId | undefined {
  const area = { x: Math.floor(point.x), y: Math.floor(point.y), width: 1, height: 1 };
  const top = scene.findLast((node) => render(engine, [node], area).pixel(0, 0).a >= LEAST_ALPHA);
  if (!top) return undefined;
  const { id, content, clipped = [] } = top;
  return (
    layerAt(engine, clipped, point) ?? (content instanceof TiledImage ? id : layerAt(engine, content, point))
  );
}
