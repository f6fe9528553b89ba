import type { Document } from '@/engine/document/document';
import type { Layer } from '@/engine/document/layers';
import { checkPictureSize, LIMITS } from '@/engine/document/limits';
import { renderRows } from '@/engine/document/render';
import { renderDeepRows } from '@/engine/document/render-deep';
import { imageNode, type Scene, sceneOf } from '@/engine/document/scene';
import { imageAt } from '@/engine/document/track';
import { Block } from '@/engine/pixels/block';
import { cellsUnder, grown, type Rect, rectOf, scaled } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { RGBA16, RGBA8 } from '@/engine/pixels/pixel-format';
import { flatTile, TILE_SIZE } from '@/engine/pixels/tile';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { inSlices } from '../../slices';
import type { Depth, OutlineLayer, PictureId, PlacedBlock } from '../contents';

const WHITE_PLANE = TiledImage.fromRoot(flatTile({ r: 1, g: 1, b: 1, a: 1 }));

/** The whole tiles within `area` that hold paint, in pixels. */
function paintedArea(image: TiledImage, area: Rect): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  image.forEachDifference(TiledImage.EMPTY, 0, cellsUnder(area), (x, y) => {
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ];
  });
  if (left > right) return undefined;
  return scaled({ x: left, y: top, width: right - left + 1, height: bottom - top + 1 }, TILE_SIZE);
}

/** One frame of a document as an outline, whose pictures are rendered on request. The caller pins the document. */
export class DocumentSource {
  readonly layers: readonly OutlineLayer[];
  private readonly pictures: { image: TiledImage; isMask: boolean; name: string }[] = [];

  constructor(
    private readonly engine: PixelEngine,
    private readonly document: Document,
    private readonly frame: number,
    private readonly signal?: AbortSignal,
  ) {
    this.layers = document.layers.map((layer) => this.outlineOf(layer));
  }

  async picture(id: PictureId, depth: Depth): Promise<PlacedBlock | undefined> {
    const { image, isMask, name } = this.pictures[id]!;
    const area = paintedArea(image, grown(rectOf(this.document), LIMITS.canvasSide));
    if (!area) return undefined;
    try {
      checkPictureSize(area);
    } catch (cause) {
      throw new RangeError(`The paint of “${name}” reaches too far. ${(cause as Error).message}`, { cause });
    }
    const node = isMask ? { ...imageNode('white', WHITE_PLANE), mask: image } : imageNode('paint', image);
    const block = await this.render([node], area, depth);
    // White seen through the mask has the mask's value as its alpha.
    if (isMask) for (let at = 0; at < block.data.length; at += 4) block.data[at] = block.data[at + 3]!;
    return { block, x: area.x, y: area.y };
  }

  merged(depth: Depth): Promise<Block> {
    return this.render(sceneOf(this.document.layers, this.frame), rectOf(this.document), depth);
  }

  private async render(scene: Scene, area: Rect, depth: Depth): Promise<Block> {
    const block = new Block(area.width, area.height, { format: depth === 16 ? RGBA16 : RGBA8 });
    const rows = (depth === 16 ? renderDeepRows : renderRows)(this.engine, scene, area, block);
    await inSlices(rows, this.signal, () => this.engine.collectIfDue());
    return block;
  }

  private outlineOf(layer: Layer): OutlineLayer {
    const { name, visible, opacity, clipped = false, locked = false } = layer;
    const add = (image: TiledImage, isMask: boolean): PictureId =>
      this.pictures.push({ image, isMask, name }) - 1;
    const mask = layer.mask && { enabled: layer.mask.enabled, picture: add(layer.mask.image, true) };
    const look = { name, visible, opacity, clipped, locked, mask };
    if (layer.kind === 'group')
      return {
        ...look,
        kind: 'group',
        blend: layer.blend,
        children: layer.children.map((child) => this.outlineOf(child)),
      };
    const { blend, alphaLocked = false, track } = layer;
    return { ...look, kind: 'paint', blend, alphaLocked, picture: add(imageAt(track, this.frame), false) };
  }
}
