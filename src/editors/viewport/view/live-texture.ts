import {
  Box2,
  ClampToEdgeWrapping,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
  Vector2,
  type WebGLRenderer,
} from 'three';
import type { Scene } from '@/engine/document/scene';
import { Surface, type TileWindow } from '@/engine/document/surface';
import { cellsUnder, intersection, type Rect, rectOf, type Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { Skin } from '@/io/formats/model/skins';

const WRAPS = { repeat: RepeatWrapping, mirror: MirroredRepeatWrapping, clamp: ClampToEdgeWrapping };
/** A larger texture is shown at a coarser level of detail. */
const LARGEST_SIDE = 4096;

export function sampledAs<Kind extends Texture>({ wrapX, wrapY, isPixelated }: Skin, texture: Kind): Kind {
  return Object.assign(texture, {
    wrapS: WRAPS[wrapX],
    wrapT: WRAPS[wrapY],
    magFilter: isPixelated ? NearestFilter : LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    colorSpace: SRGBColorSpace,
    flipY: false,
    needsUpdate: true,
  });
}

/** A texture on the GPU that follows a scene. Only the rectangles that have changed are uploaded. */
export class LiveTexture {
  readonly texture: DataTexture;
  private readonly surface: Surface;
  private readonly window: TileWindow;

  constructor(
    engine: PixelEngine,
    private readonly renderer: WebGLRenderer,
    skin: Skin,
    readonly size: Size,
  ) {
    const largest = Math.min(LARGEST_SIDE, renderer.capabilities.maxTextureSize);
    const level = Math.max(0, Math.ceil(Math.log2(Math.max(size.width, size.height) / largest)));
    const { width, height } = cellsUnder(rectOf(size), 2 ** level);
    this.window = { level, ...cellsUnder({ x: 0, y: 0, width, height }) };
    this.texture = sampledAs(skin, new DataTexture(null, width, height));
    this.texture.source.dataReady = false;
    renderer.initTexture(this.texture);
    this.surface = new Surface(engine, (rects) => this.upload(rects));
  }

  update(scene: Scene, activeId: string): void {
    this.surface.update(scene, activeId, this.window);
  }

  dispose(): void {
    this.surface.dispose();
    this.texture.dispose();
  }

  private upload(rects: readonly Rect[]): void {
    const { texture } = this;
    const { data, width, height } = this.surface.block;
    const source = new DataTexture(data, width, height);
    rects.forEach((rect, index) => {
      const area = intersection(rect, rectOf(texture.image));
      const corner = new Vector2(area.x, area.y);
      const region = new Box2(corner, new Vector2(area.width, area.height).add(corner));
      // Otherwise each copy would make them anew.
      texture.generateMipmaps = index === rects.length - 1;
      this.renderer.copyTextureToTexture(source, texture, region, corner);
    });
  }
}
