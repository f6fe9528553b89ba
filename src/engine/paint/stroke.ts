import type { PaintMode } from '../pixels/blend-modes';
import type { Color } from '../pixels/color';
import { distance, type Size } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import type { TiledImage } from '../pixels/tiled-image';
import type { Brush, Dab } from './brush';
import { Curve } from './curve';
import { DabPainter } from './dab-painter';
import { DabSpacer } from './dab-spacer';
import { Stabilizer } from './stabilizer';
import type { Sample } from './stage';

/** In screen pixels, since that is where hands shake. */
const WIDEST_STABILIZER_REACH = 80;
const LONGEST_TAP = 3;
/** A quick tap can be over before the pen reports much pressure, or any. */
const LIGHTEST_TAP = 0.3;

export interface StrokeOptions {
  readonly brush: Brush;
  readonly color: Color;
  readonly mode: PaintMode;
  readonly canvas: Size;
  /** Screen pixels for each document pixel. */
  readonly zoom: number;
}

/** One stroke on one image, from pen down to pen up. Dispose it when it is finished or dropped. */
export class Stroke {
  private readonly painter: DabPainter;
  private readonly spacer: DabSpacer;
  private readonly curve: Curve;
  private readonly stabilizer: Stabilizer;
  private readonly dabs: Dab[] = [];
  /** The sample with the most pressure, for as long as the stroke is no more than a tap. */
  private tap: Sample | undefined;
  private first: Sample | undefined;

  constructor(
    engine: PixelEngine,
    base: TiledImage,
    private readonly options: StrokeOptions,
  ) {
    const { brush, canvas, color, mode, zoom } = options;
    this.painter = new DabPainter(engine, base, canvas, {
      color,
      mode,
      opacity: brush.opacity,
      hardness: brush.hardness,
    });
    this.spacer = new DabSpacer(brush, (dab) => this.dabs.push(dab));
    this.curve = new Curve(this.spacer);
    this.stabilizer = new Stabilizer((brush.stabilizer * WIDEST_STABILIZER_REACH) / zoom, this.curve);
  }

  /** Returns the image as it would be if the stroke ended here, so that the line always reaches the pen. */
  extend(samples: readonly Sample[]): TiledImage {
    for (const sample of samples) {
      this.watchForTap(sample);
      this.stabilizer.push(sample);
    }
    const tail: Dab[] = [];
    this.stabilizer.fork(this.curve.fork(this.spacer.fork((dab) => tail.push(dab)))).end();
    this.painter.add(this.dabs.splice(0), tail);
    return this.painter.image;
  }

  finish(): TiledImage {
    const { dabs, tap } = this;
    const { size, flow } = this.options.brush;
    this.stabilizer.end();
    if (tap && tap.pressure < LIGHTEST_TAP) {
      dabs.push({ x: tap.x, y: tap.y, radius: Math.max(0.5, (size / 2) * LIGHTEST_TAP), flow });
    }
    this.painter.add(dabs.splice(0));
    return this.painter.image;
  }

  dispose(): void {
    this.painter.dispose();
  }

  private watchForTap(sample: Sample): void {
    if (!this.first) this.first = this.tap = sample;
    if (distance(this.first, sample) * this.options.zoom > LONGEST_TAP) this.tap = undefined;
    else if (this.tap && sample.pressure > this.tap.pressure) this.tap = sample;
  }
}
