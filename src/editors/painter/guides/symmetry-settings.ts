import type { Symmetry } from '@/engine/paint/symmetry';
import type { Size } from '@/engine/pixels/geometry';

export const SYMMETRY_KINDS = {
  none: 'Off',
  leftRight: 'Mirror left and right',
  topBottom: 'Mirror top and bottom',
  fourWay: 'Mirror both ways',
  radial: 'Radial',
  kaleidoscope: 'Radial and mirrored',
};

export interface SymmetrySettings {
  readonly kind: keyof typeof SYMMETRY_KINDS;
  /** For the radial kinds. */
  readonly segments: number;
  /** The center, in fractions of the canvas. */
  readonly x: number;
  readonly y: number;
}

export const NO_SYMMETRY: SymmetrySettings = { kind: 'none', segments: 6, x: 0.5, y: 0.5 };

export const isRadial = ({ kind }: SymmetrySettings): boolean => kind === 'radial' || kind === 'kaleidoscope';

export function symmetryOf(settings: SymmetrySettings, canvas: Size): Symmetry | undefined {
  const { kind, segments, x, y } = settings;
  if (kind === 'none') return undefined;
  // On the edge or the middle of a pixel, so that a mirror image falls on whole pixels too.
  const center = { x: Math.round(2 * x * canvas.width) / 2, y: Math.round(2 * y * canvas.height) / 2 };
  const turns = isRadial(settings) ? segments : kind === 'fourWay' ? 2 : 1;
  return {
    center,
    turns,
    mirrorAngle: kind === 'radial' ? undefined : kind === 'topBottom' ? 0 : Math.PI / 2,
  };
}
