import { sameScene, type Scene } from '@/engine/document/scene';
import { isEmpty, type Rect } from '@/engine/pixels/geometry';
import type { Root } from '@/engine/pixels/pixel-engine';

/** A loop that is too long to fit would otherwise push out each frame just before it comes round again. */
const SHELTERED_MS = 20_000;

interface Entry {
  /** Compared by pointer and never read, so its tiles may be gone. */
  readonly scene: Scene;
  readonly bytes: number;
  readonly picture: ImageBitmap;
  usedAt: number;
}

/** A frame is kept once with its onion skins and once without. */
const keyOf = (frame: number, scene: Scene): string => `${frame} ${scene.length}`;

/** The picture as the view showed it on each frame that was played or scrubbed through, within a budget. */
export class FrameCache implements Root {
  cacheBytes = 0;
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly budgetBytes: () => number) {}

  find(frame: number, scene: Scene): ImageBitmap | undefined {
    const key = keyOf(frame, scene);
    const entry = this.entries.get(key);
    if (!entry || !sameScene(entry.scene, scene)) return undefined;
    entry.usedAt = performance.now();
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.picture;
  }

  /** Takes a copy of what `canvas` shows now in `area`, if there is room. */
  keep(frame: number, scene: Scene, canvas: HTMLCanvasElement, area: Rect): void {
    if (isEmpty(area)) return;
    const key = keyOf(frame, scene);
    const [bytes, now] = [area.width * area.height * 4, performance.now()];
    this.remove(key);
    for (const [oldKey, { usedAt }] of this.entries) {
      if (this.cacheBytes + bytes <= this.budgetBytes()) break;
      if (now - usedAt < SHELTERED_MS) return;
      this.remove(oldKey);
    }
    // `createImageBitmap` takes twice as long to crop.
    const copy = new OffscreenCanvas(area.width, area.height);
    copy.getContext('2d', { alpha: false })!.drawImage(canvas, -area.x, -area.y);
    this.entries.set(key, { scene, bytes, usedAt: now, picture: copy.transferToImageBitmap() });
    this.cacheBytes += bytes;
  }

  dropCaches(): void {
    for (const key of this.entries.keys()) this.remove(key);
  }

  private remove(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    entry.picture.close();
    this.entries.delete(key);
    this.cacheBytes -= entry.bytes;
  }
}
