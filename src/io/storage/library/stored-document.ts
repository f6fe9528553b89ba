import { type Document, frameCount, markDocument } from '@/engine/document/document';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { OpenedDocument } from '../../formats/ithaca/assemble';
import { describe, partsOf, writeManifest } from '../../formats/ithaca/describe';
import type { Control } from '../../formats/ithaca/file';
import { Ledger } from '../../formats/ithaca/ledger';
import { PackWriter } from '../../formats/ithaca/pack-writer';
import { inSlices } from '../../slices';
import type { VaultLink } from './connect';
import type { LibraryEntry, Summary } from './records';
import type { Write } from './vault';

/** Short, since saving goes on while the pen is down. */
const SLICE_MS = 3;
const COMMITS_BETWEEN_SWEEPS = 100;
const BYTES_BETWEEN_SWEEPS = 2 ** 25;

export const freshId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

/** One document in the library, as one page writes it. Calls must wait for the one before. */
export class StoredDocument {
  readonly owner = freshId();
  private ledger = new Ledger();
  private isStored = false;
  private unswept = { commits: 0, bytes: 0 };

  constructor(
    private readonly engine: PixelEngine,
    private readonly vault: VaultLink,
    readonly id = freshId(),
  ) {}

  get isDueForSweep(): boolean {
    return (
      this.unswept.commits >= COMMITS_BETWEEN_SWEEPS ||
      (this.unswept.commits > 1 && this.unswept.bytes >= BYTES_BETWEEN_SWEEPS)
    );
  }

  /** Reads a version, and hands it to `accept` while its tiles are still held. Later saves build on what was read. */
  async load(
    entry: LibraryEntry,
    number: number,
    { signal, onProgress }: Control,
    accept: (opened: OpenedDocument) => void,
  ): Promise<void> {
    const { assemble, PackReader, readManifest } = await import('../../formats/ithaca/reading');
    const { vault, owner: reading } = this;
    const ledger = (this.ledger = new Ledger(entry.nextId));
    const reader = new PackReader(this.engine, ledger);
    this.isStored = true;
    try {
      const { manifest, packs } = await vault.beginReading(reading, entry.id, number);
      const content = readManifest(manifest);
      for (let left = packs; left > 0; onProgress(1 - left / packs)) {
        const { pack, packsLeft } = await vault.readOn(reading);
        await inSlices(reader.read(pack), signal);
        left = packsLeft;
      }
      const opened = await assemble(
        { ...content, name: entry.name },
        {
          image: (id) => reader.image(id),
          async attachment(id) {
            const file = new Blob([await vault.attachment(entry.id, id)]);
            ledger.enter(file, id);
            return file;
          },
        },
      );
      signal.throwIfAborted();
      accept(opened);
    } finally {
      reader.dispose();
      vault.endReading(reading).catch(() => undefined);
    }
  }

  /** Writes what the library lacks, and then the generation that makes it count. If this fails, the last one stands. */
  async save(document: Document, { focus, isBlank }: Pick<Summary, 'focus' | 'isBlank'>): Promise<void> {
    const { engine, ledger, id, owner } = this;
    const { name, width, height } = document;
    const summary = { name, width, height, frames: frameCount(document), focus, isBlank };
    const writer = new PackWriter(engine.store, ledger);
    const { images, attachments } = partsOf(document);
    let written = ledger.nextId;
    const write = async (parts: Pick<Write, 'pack' | 'attachment' | 'generation'>): Promise<void> => {
      const { nextId } = ledger;
      await this.vault.write({ id, owner, isFirst: !this.isStored, summary, nextId, ...parts });
      this.isStored = true;
      this.unswept.bytes += parts.pack?.length ?? 0;
      written = nextId;
    };
    function* steps(): Generator<void> {
      for (const { root } of images) if (ledger.idOf(root) === undefined) yield* writer.add(root);
    }

    const unpin = engine.addRoot({ markTiles: (marker) => markDocument(document, marker) });
    try {
      for (const file of attachments.filter((each) => ledger.idOf(each) === undefined))
        await write({
          attachment: { content: new Uint8Array(await file.arrayBuffer()), id: ledger.enter(file) },
        });
      await inSlices(
        steps(),
        undefined,
        () => (writer.isFull ? write({ pack: writer.take() }) : undefined),
        SLICE_MS,
      );
      const roots: number[] = [];
      const named = (number: number): number => (roots.push(number), number);
      const manifest = describe(document, {
        image: ({ root }) => named(ledger.idOf(root)!),
        attachment: (file) => named(ledger.idOf(file)!),
      });
      await write({
        pack: writer.take(),
        generation: { manifest: writeManifest(manifest), roots: Uint32Array.from(roots) },
      });
      this.unswept.commits++;
    } catch (error) {
      ledger.forget(Array.from({ length: ledger.nextId - written }, (_, index) => written + index));
      throw error;
    } finally {
      unpin();
    }
  }

  async sweep(): Promise<void> {
    this.unswept = { commits: 0, bytes: 0 };
    if (this.isStored) this.ledger.forget(await this.vault.sweep(this.id, this.owner));
  }
}
