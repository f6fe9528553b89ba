import type { PaintMode } from '../pixels/blend-modes';
import { DEFAULT_TOLERANCE } from './flatten';
import type { Cap, Join, Pen } from './stroker';
import type { Filter, Style } from './style';

export const FILL_RULES = ['nonzero', 'evenodd'] as const;
export const STROKE_ORDERS = ['before-transform', 'after-transform'] as const;

/** The properties of a context that say how the next shape is drawn. Their values here are the defaults. */
export class Settings implements Pen {
  fillStyle: Style = 'black';
  fillAlpha = 1;
  fillRule: (typeof FILL_RULES)[number] = 'nonzero';
  strokeStyle: Style = 'black';
  strokeAlpha = 1;
  strokeWidth = 1;
  strokeJoin: Join = 'miter';
  strokeMiterLimit = 10;
  strokeStartCap: Cap = 'butt';
  strokeEndCap: Cap = 'butt';
  /** Lengths of dashes and gaps in turn. */
  strokeDash: number[] = [];
  strokeDashOffset = 0;
  /** Stroking after the user transform keeps the width and the dashes from being scaled by it. */
  strokeOrder: (typeof STROKE_ORDERS)[number] = 'before-transform';
  globalAlpha = 1;
  mode: PaintMode = 'normal';
  /** Without it a pixel is painted in full if its center is inside. */
  antialias = true;
  /** How far, in pixels, the lines that stand for a curve may stray from it. */
  tolerance = DEFAULT_TOLERANCE;
  /** For images and masks. */
  imageFilter: Filter = 'bilinear';

  /** Reads the start cap, and sets both. */
  get strokeCap(): Cap {
    return this.strokeStartCap;
  }

  set strokeCap(cap: Cap) {
    this.strokeStartCap = this.strokeEndCap = cap;
  }

  /** Exchanges the fill and stroke styles, and their alphas too if asked. */
  swapStyles(withAlphas = false): void {
    [this.fillStyle, this.strokeStyle] = [this.strokeStyle, this.fillStyle];
    if (withAlphas) [this.fillAlpha, this.strokeAlpha] = [this.strokeAlpha, this.fillAlpha];
  }
}

const NAMES = Object.keys(new Settings()) as Exclude<keyof Settings, 'swapStyles'>[];

export const copyOfSettings = (settings: Settings): Partial<Settings> => ({
  ...Object.fromEntries(NAMES.map((name) => [name, settings[name]])),
  strokeDash: [...settings.strokeDash],
});
