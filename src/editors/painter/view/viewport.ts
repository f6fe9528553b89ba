import { createStore } from 'zustand';
import { boundsOf, clamp, cornersOf, modulo, type Point, rectOf, type Size } from '@/engine/pixels/geometry';
import { apply, type Camera, invert, type Matrix, matrixOf } from './view-transform';

export const ZOOM = { least: 0.01, most: 64 };
const ZOOM_STOPS = [
  0.01,
  0.02,
  0.04,
  0.0625,
  0.125,
  1 / 6,
  0.25,
  1 / 3,
  0.5,
  2 / 3,
  1,
  1.5,
  2,
  3,
  4,
  6,
  8,
  12,
  16,
  24,
  32,
  48,
  64,
];
const FIT_MARGIN = 24;
const ORIGIN: Point = { x: 0, y: 0 };

export interface ViewState extends Camera {
  /** In CSS pixels. */
  readonly size: Size;
  readonly pixelRatio: number;
  /** Follows the size of the window until the user moves the view. */
  readonly isFitted: boolean;
  readonly showsGrid: boolean;
  /** The picture repeats without end, and strokes cross its edges. */
  readonly wraps: boolean;
}

/** Pan, zoom, rotation and flip. Points "in the view" are CSS pixels from its top left corner. */
export class Viewport {
  readonly store = createStore<ViewState>(() => ({
    center: ORIGIN,
    scale: 1,
    degrees: 0,
    flipped: false,
    size: { width: 0, height: 0 },
    pixelRatio: 1,
    isFitted: true,
    showsGrid: true,
    wraps: false,
  }));

  /** `documentSize` is that of whatever is viewed. */
  constructor(
    private readonly documentSize: () => Size,
    private readonly fitMargin = FIT_MARGIN,
  ) {}

  get state(): ViewState {
    return this.store.getState();
  }

  get middle(): Point {
    return { x: this.state.size.width / 2, y: this.state.size.height / 2 };
  }

  /** From the document to the screen's own pixels. The offset is whole, so that the picture stays sharp. */
  get deviceMatrix(): Matrix {
    const { pixelRatio } = this.state;
    const [a, b, c, d, e, f] = matrixOf(this.state, this.middle);
    return [
      a * pixelRatio,
      b * pixelRatio,
      c * pixelRatio,
      d * pixelRatio,
      Math.round(e * pixelRatio),
      Math.round(f * pixelRatio),
    ];
  }

  toView(point: Point): Point {
    const { x, y } = apply(this.deviceMatrix, point);
    return { x: x / this.state.pixelRatio, y: y / this.state.pixelRatio };
  }

  toDocument({ x, y }: Point): Point {
    return apply(invert(this.deviceMatrix), { x: x * this.state.pixelRatio, y: y * this.state.pixelRatio });
  }

  /** A direction on the screen as one in the document, of the same length. */
  turnedToDocument(direction: Point): Point {
    return apply(invert(matrixOf({ ...this.state, center: ORIGIN, scale: 1 }, ORIGIN)), direction);
  }

  resize(size: Size, pixelRatio: number): void {
    this.store.setState({ size, pixelRatio });
    if (this.state.isFitted) this.fit();
  }

  /** Upright and fitted, as for a document that was just opened. */
  reset(): void {
    this.store.setState({ degrees: 0, flipped: false });
    this.fit();
  }

  fit(): void {
    const document = this.documentSize();
    const { size } = this.state;
    const unscaled = matrixOf({ ...this.state, scale: 1 }, ORIGIN);
    const turned = boundsOf(cornersOf(rectOf(document)).map((corner) => apply(unscaled, corner)));
    const scale = Math.min(
      (size.width - 2 * this.fitMargin) / turned.width,
      (size.height - 2 * this.fitMargin) / turned.height,
    );
    const center = { x: document.width / 2, y: document.height / 2 };
    this.store.setState({ center, scale: clamp(scale, ZOOM.least, ZOOM.most), isFitted: true });
  }

  /** Zooms and turns so that what is at `from` in the view ends up at `to`. Every way of navigating is this. */
  move(
    { scale = this.state.scale, degrees = this.state.degrees }: Partial<Camera>,
    from = this.middle,
    to = from,
  ): void {
    const document = this.documentSize();
    const held = apply(invert(matrixOf(this.state, this.middle)), from);
    const camera = {
      ...this.state,
      scale: clamp(scale, ZOOM.least, ZOOM.most),
      degrees: 180 - modulo(180 - degrees, 360),
    };
    const { x, y } = apply(invert(matrixOf({ ...camera, center: held }, to)), this.middle);
    // The document cannot be pushed so far out of the view that it takes a search to find it.
    const slack = Math.hypot(this.middle.x, this.middle.y) / camera.scale;
    const center = {
      x: clamp(x, -slack, document.width + slack),
      y: clamp(y, -slack, document.height + slack),
    };
    this.store.setState({ ...camera, center, isFitted: false });
  }

  centerOn(point: Point): void {
    this.move({}, apply(matrixOf(this.state, this.middle), point), this.middle);
  }

  panBy(x: number, y: number): void {
    this.move({}, this.middle, { x: this.middle.x + x, y: this.middle.y + y });
  }

  zoomStep(direction: 1 | -1, about?: Point): void {
    const { scale } = this.state;
    const stop =
      direction > 0
        ? ZOOM_STOPS.find((next) => next > scale * 1.01)
        : ZOOM_STOPS.findLast((next) => next < scale / 1.01);
    this.move({ scale: stop ?? scale }, about);
  }

  flip(): void {
    this.store.setState(({ flipped, degrees }) => ({
      flipped: !flipped,
      degrees: 180 - modulo(180 + degrees, 360),
    }));
  }
}
