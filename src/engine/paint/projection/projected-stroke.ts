import { ONE } from '../../kernels/layout';
import { grown, type Point, type Rect } from '../../pixels/geometry';
import type { PixelEngine } from '../../pixels/pixel-engine';
import { TILE_SIZE } from '../../pixels/tile';
import { TiledImage } from '../../pixels/tiled-image';
import { variesColor } from '../brush';
import type { Sample } from '../stages/stage';
import { Stroke, type StrokeOptions } from '../stroke';
import { type Atlas, PADDING } from './atlas';
import { TAKES_PAINT, wrapped } from './mesh';
import type { MeshView } from './mesh-view';
import { ALPHA, ScreenPaint } from './screen-paint';
import { type Plane, TexelScan, valueAt } from './texel-scan';
import { type Patch, TexturePaint, TILE_TEXELS } from './texture-paint';

/** Beyond this many times the texture's texels in one move, the page would hang to paint the same ones over. */
const MOST_COVERINGS = 32;
const LEAST_TEXEL_BUDGET = 2 ** 25;

/**
 * A stroke that is made on the screen and lands on a mesh's texture. Each texel looks up its own place in the
 * stroke, so seams leave no gap and nothing is drawn from one island to the next.
 */
export class ProjectedStroke {
  private readonly stroke: Stroke;
  private readonly screen: ScreenPaint;
  private readonly texture: TexturePaint;
  private readonly scan: TexelScan;
  /** The camera's three numbers, over the texels of the triangle at hand. */
  private readonly planes = [0, 1, 2].map((): Plane => new Float64Array(3));
  private triangle = 0;
  private texelsLeft = 0;

  /** Samples and the brush's size are in the camera's pixels. */
  constructor(
    engine: PixelEngine,
    base: TiledImage,
    { brush, color, seed, keepsAlpha, selection }: Omit<StrokeOptions, 'canvas' | 'zoom'>,
    private readonly view: MeshView,
    private readonly atlas: Atlas,
  ) {
    // The screen gets bare coverage. Opacity and modes apply where it meets the texture.
    const opacity = brush.buildsUp ? brush.opacity : 1;
    this.stroke = new Stroke(engine, TiledImage.EMPTY, {
      brush: { ...brush, opacity, blend: 'normal', alphaMode: 'normal', pickup: 0 },
      color: { ...color, a: 1 },
      canvas: view.camera,
      zoom: 1,
      seed,
    });
    this.screen = new ScreenPaint(engine.store, view.camera, variesColor(brush) ? [0, 1, 2, ALPHA] : [ALPHA]);
    this.texture = new TexturePaint(engine, base, {
      brush,
      color,
      canvas: atlas.size,
      keepsAlpha,
      selection,
    });
    this.scan = new TexelScan(view.mesh.uvs, atlas.size);
  }

  get walksPixels(): boolean {
    return this.stroke.walksPixels;
  }

  get trailsAt(): Point | undefined {
    return this.stroke.trailsAt;
  }

  extend(samples: readonly Sample[]): TiledImage {
    return this.project(this.stroke.extend(samples));
  }

  finish(): TiledImage {
    return this.project(this.stroke.finish());
  }

  dispose(): void {
    this.stroke.dispose();
    this.texture.dispose();
  }

  private project(onScreen: TiledImage): TiledImage {
    const { view } = this;
    const { width, height } = this.atlas.size;
    this.texelsLeft = Math.max(LEAST_TEXEL_BUDGET, MOST_COVERINGS * width * height);
    for (const changed of this.screen.update(onScreen)) {
      const area = grown(changed, 1);
      for (const triangle of view.trianglesIn(area))
        if (view.mesh.flags[triangle]! & TAKES_PAINT) this.paintTriangle(triangle, area);
    }
    return this.texture.compose();
  }

  private paintTriangle(triangle: number, { x, y, width, height }: Rect): void {
    const { scan, view } = this;
    if (scan.begin(triangle) === 0) return;
    const { corners } = view;
    const at = 9 * triangle;
    // The sides of an area of the screen are straight lines on the texture too.
    const keeps = (axis: number, sign: number, side: number): boolean => {
      const first = sign * (corners[at + axis]! - side * corners[at + 2]!);
      const second = sign * (corners[at + 3 + axis]! - side * corners[at + 5]!);
      const third = sign * (corners[at + 6 + axis]! - side * corners[at + 8]!);
      scan.cut(first, second, third);
      return first >= 0 || second >= 0 || third >= 0;
    };
    if (!(keeps(0, 1, x) && keeps(0, -1, x + width) && keeps(1, 1, y) && keeps(1, -1, y + height))) return;
    for (let axis = 0; axis < 3; axis++)
      scan.fit(this.planes[axis]!, corners[at + axis]!, corners[at + 3 + axis]!, corners[at + 6 + axis]!);
    this.triangle = triangle;
    scan.forEachSpan(this.atlas.isAtBorder[triangle] ? PADDING : 0, this.paintSpan);
  }

  private readonly paintSpan = (y: number, left: number, right: number): void => {
    const { atlas, scan, screen, texture, triangle, view } = this;
    const { camera, mesh } = view;
    const { width, height } = atlas.size;
    this.texelsLeft -= right - left + 1;
    if (this.texelsLeft < 0)
      throw new RangeError('The texture repeats too often under the brush. Zoom in, or use a smaller brush.');
    const row = wrapped(y, height, mesh.wrapY);
    const tileRow = (row / TILE_SIZE) | 0;
    const isAtBorder = atlas.isAtBorder[triangle] === 1;
    let patch: Patch | undefined;
    let tileColumn = -1;
    let isTouched = false;
    for (let x = left; x <= right; x++) {
      const column = wrapped(x, width, mesh.wrapX);
      let onX = x;
      let onY = y;
      if (isAtBorder && !scan.holds(x, y)) {
        const texel = row * width + column;
        if (!atlas.isPadding(texel) || !atlas.isNearest(texel, scan.distanceTo(x, y))) continue;
        ({ x: onX, y: onY } = scan.nearest);
      }
      const depth = valueAt(this.planes[2]!, onX, onY);
      const screenX = valueAt(this.planes[0]!, onX, onY) / depth;
      const screenY = valueAt(this.planes[1]!, onX, onY) / depth;
      const isOnScreen = screenX >= 0 && screenY >= 0 && screenX < camera.width && screenY < camera.height;
      if (depth < camera.near || !isOnScreen) continue;

      if (((column / TILE_SIZE) | 0) !== tileColumn) {
        tileColumn = (column / TILE_SIZE) | 0;
        patch = texture.find(tileColumn, tileRow);
        isTouched = false;
      }
      const at = (row % TILE_SIZE) * TILE_SIZE + (column % TILE_SIZE);
      const coverage = screen.sample(ALPHA, screenX, screenY);
      const held = patch ? patch.mask[at]! : 0;
      const source = (screenY | 0) * camera.width + (screenX | 0);
      if (coverage === held && (held === 0 || !patch?.colors)) continue;
      // Where several faces share a texel the strongest paint wins, and only its own place can take it back.
      if (coverage <= held && patch?.sources[at] !== source) continue;
      if (!view.shows(triangle, screenX, screenY, depth)) continue;

      if (!patch || !isTouched) patch = texture.touch(tileColumn, tileRow);
      isTouched = true;
      patch.mask[at] = coverage;
      patch.sources[at] = source;
      if (patch.colors && coverage > 0)
        for (let channel = 0; channel < ALPHA; channel++)
          patch.colors[channel * TILE_TEXELS + at] =
            ONE * Math.min(1, screen.sample(channel, screenX, screenY) / coverage);
    }
  };
}
