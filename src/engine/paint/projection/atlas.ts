import type { Size } from '../../pixels/geometry';
import { type Mesh, TAKES_PAINT, wrapped } from './mesh';
import { TexelScan } from './texel-scan';

/** How many texels paint spreads past an island's border, where filtering and mipmaps read. */
export const PADDING = 4;

const STEPS_PER_TEXEL = 32;
const ON_ISLAND = 0;
const FAR = 255;
/** A mesh that could cover its texture this often is taken to leave no gaps. */
const MOST_COVERINGS = 16;

const gapOf = (distance: number): number => 1 + Math.round(distance * STEPS_PER_TEXEL);

/** Where a mesh's islands lie on a texture, and which of them each texel between them is padding for. */
export class Atlas {
  /** For each triangle, whether there is padding near it. */
  readonly isAtBorder: Uint8Array;
  /** For each texel, how far the nearest island is. */
  private readonly gaps: Uint8Array;

  constructor(
    mesh: Mesh,
    readonly size: Size,
  ) {
    const { width, height } = size;
    const gaps = (this.gaps = new Uint8Array(width * height));
    this.isAtBorder = new Uint8Array(mesh.flags.length);
    const scan = new TexelScan(mesh.uvs, size);
    const triangles = [...mesh.flags.keys()].filter(
      (triangle) => mesh.flags[triangle]! & TAKES_PAINT && scan.begin(triangle) > 0,
    );
    const area = triangles.reduce((sum, triangle) => sum + scan.begin(triangle), 0);
    if (area > MOST_COVERINGS * gaps.length) return;

    gaps.fill(FAR);
    for (const triangle of triangles) {
      scan.begin(triangle);
      scan.forEachSpan(0, (y, left, right) => {
        const row = wrapped(y, height, mesh.wrapY) * width;
        for (let x = left; x <= right; x++) gaps[row + wrapped(x, width, mesh.wrapX)] = ON_ISLAND;
      });
    }
    for (const triangle of triangles) {
      scan.begin(triangle);
      scan.forEachSpan(PADDING, (y, left, right) => {
        const row = wrapped(y, height, mesh.wrapY) * width;
        for (let x = left; x <= right; x++) {
          const texel = row + wrapped(x, width, mesh.wrapX);
          const distance = gaps[texel] === ON_ISLAND ? Infinity : scan.distanceTo(x, y);
          if (distance > PADDING) continue;
          gaps[texel] = Math.min(gaps[texel]!, gapOf(distance));
          this.isAtBorder[triangle] = 1;
        }
      });
    }
  }

  isPadding(texel: number): boolean {
    return this.gaps[texel] !== ON_ISLAND && this.gaps[texel] !== FAR;
  }

  /** Whether no triangle is nearer to a texel of padding than this. Paint from farther off would edge another island. */
  isNearest(texel: number, distance: number): boolean {
    return gapOf(distance) <= this.gaps[texel]!;
  }
}
