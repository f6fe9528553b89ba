import { filled } from '../paint/fill/fill';
import { matching, pixelOf } from '../paint/fill/matching';
import { complement } from '../paint/fill/morphology';
import { cropped } from '../paint/raster/compose';
import { type Homography, shift } from '../paint/raster/homography';
import type { Resampling } from '../paint/raster/raster-work';
import { resized } from '../paint/raster/resize';
import { contentBounds, NOWHERE, union } from '../paint/raster/survey';
import { transformed } from '../paint/raster/transform';
import type { Making, Workbench } from '../paint/raster/workbench';
import { BLACK } from '../pixels/color';
import { intersection, isEmpty, type Point, type Rect, rectOf, type Size } from '../pixels/geometry';
import { isOpaqueTile } from '../pixels/tile';
import { TiledImage } from '../pixels/tiled-image';
import { type Document, withSelection } from './document';
import { checkCanvasSize } from './limits';
import { changePlaces, everyPlace, imageIn } from './places';
import { sampledScene } from './sampling';
import { imageNode } from './scene';

// Changes to the whole canvas. They reach every drawing and mask, locked or not, since all must stay in register.

function* changeAll(
  bench: Workbench,
  document: Document,
  size: Size,
  change: (image: TiledImage) => Making,
  movedBy?: Point,
): Making<Document> {
  checkCanvasSize(size);
  const results = new Map<TiledImage, TiledImage>();
  function* once(image: TiledImage): Making {
    if (!results.has(image)) results.set(image, image.isEmpty ? image : yield* change(image));
    return results.get(image)!;
  }
  const changed = yield* changePlaces(bench, document, everyPlace(document), once, movedBy);
  const selection =
    document.selection && (yield* cropped(bench, yield* once(document.selection), rectOf(size)));
  return withSelection({ ...changed, width: size.width, height: size.height }, selection);
}

/** Makes a rectangle the canvas. What falls outside is kept there. */
export function* reframe(bench: Workbench, document: Document, frame: Rect): Making<Document> {
  const { x, y, width, height } = frame;
  if (x === 0 && y === 0 && width === document.width && height === document.height) return document;
  return yield* changeAll(
    bench,
    document,
    frame,
    (image) => transformed(bench, image, shift(-x, -y), 'nearest'),
    { x: -x, y: -y },
  );
}

export function* resizeDocument(
  bench: Workbench,
  document: Document,
  size: Size,
  filter: Resampling,
): Making<Document> {
  if (size.width === document.width && size.height === document.height) return document;
  const scale = { x: size.width / document.width, y: size.height / document.height };
  const boundsOf = (image: TiledImage): Rect =>
    union(rectOf(document), contentBounds(bench.engine.store, image));
  return yield* changeAll(bench, document, size, (image) =>
    resized(bench, image, boundsOf(image), scale, filter),
  );
}

/** `map` takes the canvas onto one of `size`. */
export const mapDocument = (
  bench: Workbench,
  document: Document,
  size: Size,
  map: Homography,
): Making<Document> => changeAll(bench, document, size, (image) => transformed(bench, image, map, 'bicubic'));

/** The part of the canvas that anything is drawn on, in any frame. A layer of one color all over does not count. */
export function* drawnBounds(bench: Workbench, document: Document): Making<Rect> {
  const { store } = bench.engine;
  const canvas = rectOf(document);
  const places = everyPlace(document).filter(({ part }) => part !== 'mask');
  let bounds = NOWHERE;
  for (const [index, place] of places.entries()) {
    const image = yield* bench.tidily(cropped(bench, imageIn(document, place), canvas));
    const drawn = yield* bench.tidily(withoutGround(bench, image, canvas));
    bounds = union(bounds, intersection(contentBounds(store, drawn), canvas));
    yield index / places.length;
  }
  if (isEmpty(bounds)) throw new Error('Nothing is drawn, so there is nothing to trim to.');
  return bounds;
}

/** A mask of what differs from the image's top left pixel, if that is opaque. */
function* withoutGround(bench: Workbench, image: TiledImage, canvas: Rect): Making {
  const ground = pixelOf(bench.engine.store, image, canvas);
  if (!isOpaqueTile(ground)) return image;
  const drawn = complement(
    matching(bench, sampledScene(bench.engine, [imageNode('image', image)]), canvas, ground, 1 / 255),
  );
  return yield* filled(bench, TiledImage.EMPTY, drawn, canvas, { color: BLACK, grow: 0, behind: false });
}
