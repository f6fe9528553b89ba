import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { type Bytes, concatenate } from '../../formats/bytes';
import { DamageError } from '../../formats/ithaca/pack';
import { idsIn, linksOf, reachable, withOnly } from './links';
import {
  DATABASE,
  DATABASE_VERSION,
  type Generation,
  type LibraryEntry,
  type LibrarySchema,
  PART_STORES,
  partsOf,
  STORES,
  type Summary,
  TAKEN_ERROR,
} from './records';
import { versionsToKeep } from './retention';

type Change = IDBPTransaction<LibrarySchema, typeof STORES, 'readwrite'>;

/** Small packs are handed out together, up to about this size. */
const BATCH_BYTES = 2 ** 21;

/** One atomic step of a save. A large save takes several, and only the last has the generation. */
export interface Write {
  readonly id: string;
  readonly owner: string;
  /** Whether the document may not be there yet. */
  readonly isFirst: boolean;
  readonly summary: Summary;
  readonly nextId: number;
  readonly pack?: Bytes;
  readonly attachment?: { readonly id: number; readonly content: Bytes };
  readonly generation?: Generation;
}

/** The database of documents. It runs in a worker. */
export class Vault {
  private opened: Promise<IDBPDatabase<LibrarySchema>> | undefined;
  private readonly readings = new Map<string, { live: Set<number>; keys: [string, number][] }>();

  async list(): Promise<LibraryEntry[]> {
    return (await this.database()).getAll('documents');
  }

  /** Returns the entry as it now is, or undefined if there is none. With `owner`, only that page's document is changed. */
  update(id: string, changes: Partial<LibraryEntry>, owner?: string): Promise<LibraryEntry | undefined> {
    return this.change(async (change) => {
      const entry = await change.objectStore('documents').get(id);
      if (!entry || (owner !== undefined && entry.owner !== owner)) return undefined;
      await change.objectStore('documents').put({ ...entry, ...changes });
      return { ...entry, ...changes };
    });
  }

  write({ id, owner, isFirst, summary, nextId, pack, attachment, generation }: Write): Promise<void> {
    const links = pack && linksOf(pack);
    return this.change(async (change) => {
      const now = Date.now();
      const fresh = { ...summary, id, owner, versions: [], nextId, bytes: 0, openedAt: now };
      let entry = await this.owned(change, id, owner, isFirst ? fresh : undefined);
      entry = {
        ...entry,
        nextId,
        bytes: entry.bytes + (pack?.length ?? 0) + (attachment?.content.length ?? 0),
      };
      if (pack && links) {
        await change.objectStore('packs').put(pack, [id, links[0]!]);
        await change.objectStore('links').put(links, [id, links[0]!]);
      }
      if (attachment) await change.objectStore('attachments').put(attachment.content, [id, attachment.id]);
      if (generation) {
        const number = (entry.versions[0]?.number ?? 0) + 1;
        const versions = versionsToKeep([{ number, time: now }, ...entry.versions], now);
        await change.objectStore('generations').put(generation, [id, number]);
        for (const old of entry.versions)
          if (!versions.includes(old)) await change.objectStore('generations').delete([id, old.number]);
        entry = { ...entry, ...summary, versions };
      }
      await change.objectStore('documents').put(entry);
    });
  }

  /** Returns a generation's manifest, and the number of packs that `readOn` will go through. */
  async beginReading(
    reading: string,
    id: string,
    number: number,
  ): Promise<{ manifest: string; packs: number }> {
    const look = (await this.database()).transaction(['generations', 'links']);
    const generation = await look.objectStore('generations').get([id, number]);
    if (!generation) throw new DamageError('this version of it is missing');
    const [allKeys, links] = await Promise.all([
      look.objectStore('links').getAllKeys(partsOf(id)),
      look.objectStore('links').getAll(partsOf(id)),
    ]);
    const live = reachable([generation.roots], links);
    const keys = allKeys.filter((_, index) => idsIn(links[index]!).some((object) => live.has(object)));
    this.readings.set(reading, { live, keys: keys.reverse() });
    return { manifest: generation.manifest, packs: keys.length };
  }

  /** The next objects that the generation uses. What only other generations use cannot get in its way. */
  async readOn(reading: string): Promise<{ pack: Bytes; packsLeft: number }> {
    const { live, keys } = this.readings.get(reading)!;
    const { store } = (await this.database()).transaction('packs');
    const parts: Bytes[] = [];
    for (let bytes = 0; keys.length > 0 && bytes < BATCH_BYTES; bytes += parts.at(-1)!.length)
      parts.push(withOnly((await store.get(keys.pop()!)) ?? new Uint8Array(0), live));
    return { pack: concatenate(parts), packsLeft: keys.length };
  }

  endReading(reading: string): void {
    this.readings.delete(reading);
  }

  async attachment(id: string, number: number): Promise<Bytes> {
    const content = await (await this.database()).get('attachments', [id, number]);
    if (!content) throw new DamageError('its sound or model is missing');
    return content;
  }

  /** Removes what no kept generation refers to, and returns those numbers. */
  sweep(id: string, owner: string): Promise<number[]> {
    return this.change(async (change) => {
      const entry = await this.owned(change, id, owner);
      const [keys, links] = await Promise.all([
        change.objectStore('links').getAllKeys(partsOf(id)),
        change.objectStore('links').getAll(partsOf(id)),
      ]);
      const live = reachable(
        (await change.objectStore('generations').getAll(partsOf(id))).map(({ roots }) => roots),
        links,
      );
      const removed: number[] = [];
      let { bytes } = entry;
      for (const [index, key] of keys.entries()) {
        const dead = idsIn(links[index]!).filter((object) => !live.has(object));
        const pack = dead.length > 0 && (await change.objectStore('packs').get(key));
        if (!pack) continue;
        const kept = withOnly(pack, live);
        await (kept.length > 0
          ? change.objectStore('packs').put(kept, key)
          : change.objectStore('packs').delete(key));
        await (kept.length > 0
          ? change.objectStore('links').put(linksOf(kept), key)
          : change.objectStore('links').delete(key));
        bytes -= pack.length - kept.length;
        for (const object of dead) removed.push(object);
      }
      for (const key of await change.objectStore('attachments').getAllKeys(partsOf(id))) {
        if (live.has(key[1])) continue;
        bytes -= (await change.objectStore('attachments').get(key))!.length;
        await change.objectStore('attachments').delete(key);
        removed.push(key[1]);
      }
      await change.objectStore('documents').put({ ...entry, bytes });
      return removed;
    });
  }

  duplicate(id: string, changes: Pick<LibraryEntry, 'id' | 'name'>): Promise<void> {
    return this.change(async (change) => {
      const entry = await change.objectStore('documents').get(id);
      if (!entry) throw new Error('That document is no longer there.');
      for (const name of PART_STORES) {
        const store = change.objectStore(name);
        for (const key of await store.getAllKeys(partsOf(id)))
          await store.put((await store.get(key))!, [changes.id, key[1]]);
      }
      await change
        .objectStore('documents')
        .put({ ...entry, ...changes, isBlank: false, openedAt: entry.openedAt - 1 });
    });
  }

  remove(id: string): Promise<void> {
    return this.change(async (change) => {
      await change.objectStore('documents').delete(id);
      for (const name of PART_STORES) await change.objectStore(name).delete(partsOf(id));
    });
  }

  private async owned(
    change: Change,
    id: string,
    owner: string,
    ifMissing?: LibraryEntry,
  ): Promise<LibraryEntry> {
    const entry = (await change.objectStore('documents').get(id)) ?? ifMissing;
    if (entry?.owner === owner) return entry;
    throw Object.assign(new Error('Another tab has taken this document over, or deleted it.'), {
      name: TAKEN_ERROR,
    });
  }

  /** All or nothing. Left alone, a transaction would commit what came before an exception. */
  private async change<Result>(work: (change: Change) => Promise<Result>): Promise<Result> {
    const change = (await this.database()).transaction(STORES, 'readwrite');
    const working = work(change).catch((error: unknown) => {
      try {
        change.abort();
      } catch {
        // It has been aborted already.
      }
      throw error;
    });
    const [result, done] = await Promise.allSettled([working, change.done]);
    if (result.status === 'rejected') throw change.error ?? (result.reason as Error);
    if (done.status === 'rejected') throw done.reason as Error;
    return result.value;
  }

  private database(): Promise<IDBPDatabase<LibrarySchema>> {
    if (typeof indexedDB !== 'object' || !indexedDB)
      throw new DOMException('This browser has no database.', 'NotSupportedError');
    const forget = (): void => void (this.opened = undefined);
    this.opened ??= openDB<LibrarySchema>(DATABASE, DATABASE_VERSION, {
      upgrade(database) {
        database.createObjectStore('documents', { keyPath: 'id' });
        for (const name of PART_STORES) database.createObjectStore(name);
      },
      // A newer release in another tab is waiting to upgrade it.
      blocking: () => void this.opened?.then((database) => (database.close(), forget())),
      terminated: forget,
    });
    this.opened.catch(forget);
    return this.opened;
  }
}
