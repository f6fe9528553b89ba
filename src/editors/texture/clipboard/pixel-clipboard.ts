import { LIMITS } from '@/engine/document/limits';
import { render, renderRows } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { Block } from '@/engine/pixels/block';
import { blockToTiles } from '@/engine/pixels/block-to-tiles';
import { type Rect, rectOf } from '@/engine/pixels/geometry';
import type { Marker } from '@/engine/pixels/marker';
import type { Root } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { readPicture, writePng } from '@/io/formats/pictures';
import { inSlices } from '@/io/slices';
import type { Workspace } from '../../painter/workspace';

/** Pixels where they were copied from. */
export interface Clip {
  readonly image: TiledImage;
  readonly bounds: Rect;
}

const COMPARED_ROWS = 24;
/** The system may premultiply a picture on its way. */
const ROUNDING = 3;

/** The app's own copy, at full precision, and its 8-bit twin on the system's clipboard. */
export class PixelClipboard implements Root {
  private own: Clip | undefined;
  /** The system refused the twin, and the user has not been elsewhere since, so whatever it holds is older. */
  private isAheadOfSystem = false;
  private readonly inTransit = new Set<{ image: TiledImage }>();

  constructor(private readonly workspace: Workspace) {
    workspace.engine.addRoot(this);
    window.addEventListener('blur', () => (this.isAheadOfSystem = false));
  }

  markTiles(marker: Marker): void {
    for (const { image } of [...this.inTransit, ...(this.own ? [this.own] : [])]) marker.keep(image.root);
  }

  /** To be called within the user's gesture, which is all that browsers let write, though `making` may take long. */
  async put(making: Promise<Clip>): Promise<void> {
    const kept = making.then((clip) => (this.own = clip));
    const png = kept.then((clip) => this.pngOf(clip));
    png.catch(() => undefined);
    const writing = Promise.resolve().then(() =>
      navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]),
    );
    writing.catch(() => undefined);
    await kept;
    this.isAheadOfSystem = true;
    writing.then(() => (this.isAheadOfSystem = false)).catch(() => undefined);
  }

  /** The picture on the system's clipboard, if the browser lets it be read. */
  async systemPicture(): Promise<File | undefined> {
    try {
      const item = this.isAheadOfSystem
        ? undefined
        : (await navigator.clipboard.read()).find(({ types }) => types.includes('image/png'));
      return item && new File([await item.getType('image/png')], 'Pasted picture');
    } catch {
      return undefined;
    }
  }

  /** Hands `accept` the newest of the two clipboards, given what the system's holds. */
  async take(file: File | undefined, accept: (clip: Clip, isOwn: boolean) => Promise<void>): Promise<void> {
    const { own } = this;
    // A paste can wait its turn for so long that another copy takes this one's place.
    const held = { image: own?.image ?? TiledImage.EMPTY };
    this.inTransit.add(held);
    await this.takeNewest(own, file, accept).finally(() => this.inTransit.delete(held));
  }

  private async takeNewest(
    own: Clip | undefined,
    file: File | undefined,
    accept: (clip: Clip, isOwn: boolean) => Promise<void>,
  ): Promise<void> {
    const { engine, toolkit } = this.workspace;
    if (own && (!file || this.isAheadOfSystem)) return accept(own, true);
    if (!file)
      throw new Error(
        'There is no picture on the clipboard, or the browser does not let it be read. Try the keyboard’s Paste.',
      );
    await toolkit.jobs.run('Pasting', async ({ signal }) => {
      const { block } = await readPicture(file, { signal });
      if (own && this.isTwin(own, block)) return accept(own, true);
      const clip = { image: TiledImage.EMPTY, bounds: rectOf(block) };
      this.inTransit.add(clip);
      try {
        await inSlices(blockToTiles(engine.store, block), signal, ({ image }) => void (clip.image = image));
        await accept(clip, false);
      } finally {
        this.inTransit.delete(clip);
      }
    });
  }

  get hasOwn(): boolean {
    return this.own !== undefined;
  }

  private async pngOf(clip: Clip): Promise<Blob> {
    const { image, bounds } = clip;
    if (bounds.width * bounds.height > LIMITS.picturePixels)
      throw new RangeError('It is too large for other programs.');
    const block = new Block(bounds.width, bounds.height);
    this.inTransit.add(clip);
    await inSlices(
      renderRows(this.workspace.engine, [imageNode('clip', image)], bounds, block),
      undefined,
    ).finally(() => this.inTransit.delete(clip));
    return (await writePng(block, { scale: 1 })).blob;
  }

  private isTwin({ image, bounds }: Clip, block: Block): boolean {
    if (block.width !== bounds.width || block.height !== bounds.height) return false;
    return Array.from({ length: COMPARED_ROWS }, (_, index) =>
      Math.floor(((index + 0.5) * block.height) / COMPARED_ROWS),
    ).every((y) => {
      const row = render(this.workspace.engine, [imageNode('clip', image)], {
        ...bounds,
        y: bounds.y + y,
        height: 1,
      });
      return Array.from({ length: row.width }, (_, x) => [row.pixel(x, 0), block.pixel(x, y)] as const).every(
        ([ours, theirs]) =>
          (['r', 'g', 'b', 'a'] as const).every(
            (channel) =>
              Math.abs(ours[channel] - theirs[channel]) * (channel === 'a' ? 1 : ours.a) <= ROUNDING / 255,
          ),
      );
    });
  }
}
