import { cellsUnder, intersection, type Point, type Rect, rectOf, type Size } from '../../pixels/geometry';
import { HIDDEN, type Mesh, TWO_SIDED } from './mesh';

const BIN = 8;
const NOTHING = -1;
const UNKNOWN = -2;
/** A surface hides another only from this far in front, as a share of their distance. */
const DEPTH_SLACK = 2e-4;

export interface Camera extends Size {
  /** Three rows of four, which turn a position into x × depth, y × depth and depth. x and y are screen pixels. */
  readonly matrix: readonly number[];
  /** Nothing nearer shows. */
  readonly near: number;
}

/** A mesh as one camera sees it. Its triangles are sorted into bins once, so a question costs the same on any mesh. */
export class MeshView {
  /** The camera's three numbers for each corner. */
  readonly corners: Float64Array;
  /** For each corner, the plane over the screen that gives its weight over the depth. */
  private readonly planes: Float64Array;
  private readonly grid: Rect;
  private readonly bins: number[][];
  /** The triangle at the middle of each pixel, found when it is first needed. */
  private readonly fronts: Int32Array;

  constructor(
    readonly mesh: Mesh,
    readonly camera: Camera,
  ) {
    const { positions, flags } = mesh;
    const { matrix } = camera;
    this.corners = new Float64Array(positions.length);
    this.planes = new Float64Array(positions.length);
    this.grid = cellsUnder(rectOf(camera), BIN);
    this.bins = Array.from({ length: this.grid.width * this.grid.height }, () => []);
    this.fronts = new Int32Array(camera.width * camera.height).fill(UNKNOWN);
    for (let at = 0; at < positions.length; at += 3)
      for (let row = 0; row < 3; row++)
        this.corners[at + row] =
          matrix[4 * row]! * positions[at]! +
          matrix[4 * row + 1]! * positions[at + 1]! +
          matrix[4 * row + 2]! * positions[at + 2]! +
          matrix[4 * row + 3]!;
    for (let triangle = 0; triangle < flags.length; triangle++)
      if (!(flags[triangle]! & HIDDEN) && this.setUp(triangle)) this.sortIn(triangle);
  }

  /** The triangles that face the camera and may reach into the area. */
  trianglesIn(area: Rect): Set<number> {
    const found = new Set<number>();
    const { x, y, width, height } = intersection(cellsUnder(area, BIN), this.grid);
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++)
        for (const triangle of this.bins[row * this.grid.width + column]!) found.add(triangle);
    return found;
  }

  /** Whether nothing lies in front of a point of a triangle. The point must be on the screen. */
  shows(triangle: number, x: number, y: number, depth: number): boolean {
    const pixel = (y | 0) * this.camera.width + (x | 0);
    if (this.fronts[pixel] === UNKNOWN) this.fronts[pixel] = this.frontAt((x | 0) + 0.5, (y | 0) + 0.5);
    const front = this.fronts[pixel]!;
    if (front === triangle || front === NOTHING) return true;
    const limit = (1 + DEPTH_SLACK) / depth;
    if (this.nearness(front, x, y) <= limit) return true;
    if (this.covers(front, x, y)) return false;
    // At a fold or an outline, the middle of the pixel does not speak for all of it.
    const exact = this.frontAt(x, y);
    return exact === NOTHING || this.nearness(exact, x, y) <= limit;
  }

  /** The triangle that shows at a point of the screen, and the texture coordinates there. */
  pick({ x, y }: Point): { triangle: number; uv: Point } | undefined {
    const isOnScreen = x >= 0 && y >= 0 && x < this.camera.width && y < this.camera.height;
    const triangle = isOnScreen ? this.frontAt(x, y) : NOTHING;
    if (triangle === NOTHING) return undefined;
    const along = (axis: number): number =>
      [0, 1, 2].reduce(
        (sum, corner) =>
          sum + this.weight(triangle, corner, x, y) * this.mesh.uvs[6 * triangle + 2 * corner + axis]!,
        0,
      ) / this.nearness(triangle, x, y);
    return { triangle, uv: { x: along(0), y: along(1) } };
  }

  private weight(triangle: number, corner: number, x: number, y: number): number {
    const at = 9 * triangle + 3 * corner;
    return this.planes[at]! * x + this.planes[at + 1]! * y + this.planes[at + 2]!;
  }

  /** One over the depth of the triangle's plane. */
  private nearness(triangle: number, x: number, y: number): number {
    return this.weight(triangle, 0, x, y) + this.weight(triangle, 1, x, y) + this.weight(triangle, 2, x, y);
  }

  private covers(triangle: number, x: number, y: number): boolean {
    return (
      this.weight(triangle, 0, x, y) >= 0 &&
      this.weight(triangle, 1, x, y) >= 0 &&
      this.weight(triangle, 2, x, y) >= 0
    );
  }

  private frontAt(x: number, y: number): number {
    let front = NOTHING;
    let nearest = 0;
    for (const triangle of this.bins[((y / BIN) | 0) * this.grid.width + ((x / BIN) | 0)]!) {
      if (!this.covers(triangle, x, y)) continue;
      const nearness = this.nearness(triangle, x, y);
      if (nearness <= nearest || nearness * this.camera.near > 1) continue;
      nearest = nearness;
      front = triangle;
    }
    return front;
  }

  /** Inverts the corners' matrix, which needs no clipping behind the camera. Returns whether the triangle shows a face. */
  private setUp(triangle: number): boolean {
    const { corners, planes } = this;
    const at = 9 * triangle;
    for (let corner = 0; corner < 3; corner++) {
      const a = at + 3 * ((corner + 1) % 3);
      const b = at + 3 * ((corner + 2) % 3);
      planes[at + 3 * corner] = corners[a + 1]! * corners[b + 2]! - corners[a + 2]! * corners[b + 1]!;
      planes[at + 3 * corner + 1] = corners[a + 2]! * corners[b]! - corners[a]! * corners[b + 2]!;
      planes[at + 3 * corner + 2] = corners[a]! * corners[b + 1]! - corners[a + 1]! * corners[b]!;
    }
    const determinant =
      corners[at]! * planes[at]! + corners[at + 1]! * planes[at + 1]! + corners[at + 2]! * planes[at + 2]!;
    for (let index = at; index < at + 9; index++) planes[index]! /= determinant;
    // The screen's y points down, which turns fronts clockwise.
    return determinant < 0 || (determinant > 0 && (this.mesh.flags[triangle]! & TWO_SIDED) !== 0);
  }

  private sortIn(triangle: number): void {
    const { corners, grid } = this;
    const { near } = this.camera;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let corner = 0; corner < 3; corner++) {
      const from = 9 * triangle + 3 * corner;
      for (let step = 1; step < 3; step++) {
        // A corner that is too near counts where its edges cross the near plane.
        const to = 9 * triangle + 3 * ((corner + step) % 3);
        const depth = corners[from + 2]!;
        if (depth < near && corners[to + 2]! < near) continue;
        const share = depth < near ? (near - depth) / (corners[to + 2]! - depth) : 0;
        const scale = BIN * Math.max(depth, near);
        const x = (corners[from]! + share * (corners[to]! - corners[from]!)) / scale;
        const y = (corners[from + 1]! + share * (corners[to + 1]! - corners[from + 1]!)) / scale;
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
      }
    }
    for (let row = Math.max(0, Math.floor(top)); row <= bottom && row < grid.height; row++)
      for (let column = Math.max(0, Math.floor(left)); column <= right && column < grid.width; column++)
        this.bins[row * grid.width + column]!.push(triangle);
  }
}
