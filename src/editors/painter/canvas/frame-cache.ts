import { sameScene, type Scene } from '@/engine/document/scene';
import type { Root } from '@/engine/pixels/pixel-engine';

/** A loop that is too long to fit would otherwise push out each frame just before it comes round again. */
const SHELTERED_MS = 20_000;

interface Entry {
  /** Compared by pointer and never read, so its tiles may be gone. */
  readonly scene: Scene;
  readonly bytes: number;
  usedAt: number;
  picture?: ImageBitmap;
}

/** A frame is kept once with its onion skins and once without. */
const keyOf = (frame: number, scene: Scene): string => `${frame} ${scene.length}`;

/** The view as it was on each frame that was played or scrubbed through, within a budget. */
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

  /** Takes a copy of what `canvas` shows now, if there is room. */
  keep(frame: number, scene: Scene, canvas: HTMLCanvasElement): void {
    const key = keyOf(frame, scene);
    const entry: Entry = { scene, bytes: canvas.width * canvas.height * 4, usedAt: performance.now() };
    this.remove(key);
    for (const [oldKey, { usedAt }] of this.entries) {
      if (this.cacheBytes + entry.bytes <= this.budgetBytes()) break;
      if (entry.usedAt - usedAt < SHELTERED_MS) return;
      this.remove(oldKey);
    }
    this.entries.set(key, entry);
    this.cacheBytes += entry.bytes;
    createImageBitmap(canvas).then(
      (picture) => (this.entries.get(key) === entry ? (entry.picture = picture) : picture.close()),
      () => this.remove(key),
    );
  }

  dropCaches(): void {
    for (const key of this.entries.keys()) this.remove(key);
  }

  private remove(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    entry.picture?.close();
    this.entries.delete(key);
    this.cacheBytes -= entry.bytes;
  }
}
