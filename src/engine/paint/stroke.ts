import type { Color } from '../pixels/color';
import { distance, type Point, type Size } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import type { TiledImage } from '../pixels/tiled-image';
import { type Brush, isWet } from './brush';
import type { Dab } from './dab';
import { Dynamics } from './dynamics';
import { DabPainter } from './painters/dab-painter';
import type { Painter } from './painters/painter';
import { WetPainter } from './painters/wet-painter';
import { Curve } from './stages/curve';
import { DabMaker } from './stages/dab-maker';
import { DabSpacer, USUAL_SPACING } from './stages/dab-spacer';
import { PenReader } from './stages/pen-reader';
import { PixelSpacer } from './stages/pixel-spacer';
import { PulledString } from './stages/pulled-string';
import { Stabilizer } from './stages/stabilizer';
import type { Pose, Sample, Stage } from './stages/stage';
import { Taper } from './stages/taper';
import { symmetricDabs, type Symmetry } from './symmetry';

/** In screen pixels, since that is where hands shake. */
const WIDEST_STABILIZER_REACH = 80;
const LONGEST_STRING = 160;
const LONGEST_TAP = 3;
/** A quick tap can be over before the pen reports much pressure, or any. */
const LIGHTEST_TAP = 0.3;
/** An airbrush rests while it moves less than its diameter in this time. */
const RESTING_MS = 500;

export interface StrokeOptions {
  readonly brush: Brush;
  readonly color: Color;
  readonly canvas: Size;
  /** Screen pixels for each document pixel. */
  readonly zoom: number;
  /** The same seed, options and samples give the same pixels. */
  readonly seed: number;
  readonly symmetry?: Symmetry;
  /** What leaves the canvas on one side comes back on the other. */
  readonly wraps?: boolean;
  /** As on a layer whose alpha is locked. */
  readonly keepsAlpha?: boolean;
  /** Paint reaches only as far as this image's alpha. */
  readonly selection?: TiledImage;
}

const walksPixels = (brush: Brush): boolean => brush.aliased && brush.spacing <= USUAL_SPACING;

function chainFor(dynamics: Dynamics, zoom: number, maker: Stage): Stage {
  const { brush } = dynamics;
  const isPixelLine = walksPixels(brush);
  const spacer = isPixelLine ? new PixelSpacer(dynamics, maker) : new DabSpacer(dynamics, maker);
  const tapered = brush.taperIn + brush.taperOut > 0 ? new Taper(brush, spacer) : spacer;
  // Straight pieces between samples give a pixel line its even steps.
  const curved = isPixelLine ? tapered : new Curve(tapered);
  return brush.stabilizerMode === 'string'
    ? new PulledString((brush.stabilizer * LONGEST_STRING) / zoom, curved)
    : new Stabilizer((brush.stabilizer * WIDEST_STABILIZER_REACH) / zoom, curved);
}

/** One stroke on one image, from pen down to pen up. Dispose it when it is finished or dropped. */
export class Stroke {
  private readonly painter: Painter;
  private readonly pen: PenReader;
  private readonly chain: Stage;
  /** Makes the dabs that lie on no path: those of a tap, and of a resting airbrush. */
  private readonly spotMaker: Stage;
  private readonly dabs: Dab[] = [];
  private dabsDue = 0;
  /** The pose with the most pressure, for as long as the stroke is no more than a tap. */
  private tap: Pose | undefined;
  private first: Pose | undefined;

  constructor(
    engine: PixelEngine,
    base: TiledImage,
    private readonly options: StrokeOptions,
  ) {
    const { brush, color, seed, zoom } = options;
    const dynamics = new Dynamics(brush);
    const place = this.placer(this.dabs);
    this.pen = new PenReader(zoom);
    this.chain = chainFor(dynamics, zoom, new DabMaker(dynamics, color, seed, place));
    this.spotMaker = new DabMaker(dynamics, color, ~seed, place);
    this.painter = new (isWet(brush) ? WetPainter : DabPainter)(engine, base, options);
  }

  /** Whether it joins its samples pixel by pixel, so that a straight line is best given by its ends alone. */
  get walksPixels(): boolean {
    return walksPixels(this.options.brush);
  }

  /** Where the brush is, if it hangs on a string behind the pen. */
  get trailsAt(): Point | undefined {
    return this.chain instanceof PulledString ? this.chain.brush : undefined;
  }

  /** Returns the image as it would be if the stroke ended here, so that the line always reaches the pen. */
  extend(samples: readonly Sample[]): TiledImage {
    let predicted: Pose | undefined;
    for (const sample of samples) {
      const { pose, elapsed, moved } = this.pen.read(sample);
      predicted = sample.ahead && { ...pose, ...sample.ahead };
      this.watchForTap(pose);
      this.chain.push(pose);
      if (moved * RESTING_MS < this.options.brush.size * elapsed) this.rest(pose, elapsed);
    }
    const tail: Dab[] = [];
    const ending = this.chain.fork(this.placer(tail));
    if (predicted) ending.push(predicted);
    ending.end();
    this.painter.add(this.dabs.splice(0), tail);
    return this.painter.image;
  }

  finish(): TiledImage {
    const { tap } = this;
    this.chain.end();
    if (tap && (tap.pressure < LIGHTEST_TAP || this.trailsAt) && !this.options.brush.aliased)
      this.spotMaker.push({
        ...tap,
        pressure: Math.max(tap.pressure, LIGHTEST_TAP, 1 / this.options.brush.size),
      });
    this.painter.add(this.dabs.splice(0), []);
    return this.painter.image;
  }

  dispose(): void {
    this.painter.dispose();
  }

  private placer(dabs: Dab[]): (dab: Dab) => void {
    const { symmetry } = this.options;
    return (dab) => void (symmetry ? dabs.push(...symmetricDabs(dab, symmetry)) : dabs.push(dab));
  }

  private rest(pose: Pose, elapsed: number): void {
    // A page that was held up does not let out all the paint at once afterward.
    this.dabsDue += (this.options.brush.rate * Math.min(elapsed, RESTING_MS)) / 1000;
    for (; this.dabsDue >= 1; this.dabsDue--) this.spotMaker.push({ ...pose, ...this.trailsAt });
  }

  private watchForTap(pose: Pose): void {
    if (!this.first) this.first = this.tap = pose;
    if (distance(this.first, pose) * this.options.zoom > LONGEST_TAP) this.tap = undefined;
    else if (this.tap && pose.pressure > this.tap.pressure) this.tap = pose;
  }
}
