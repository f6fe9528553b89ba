import type { DBSchema } from 'idb';
import type { Focus } from '@/engine/document/history';
import type { Size } from '@/engine/pixels/geometry';
import type { Bytes } from '../../formats/bytes';

// What the browser's database holds. See docs/file-format.md.

export const DATABASE = 'ithaca-library';
export const DATABASE_VERSION = 1;

export interface Version {
  readonly number: number;
  readonly time: number;
}

/** What the library shows of a document without opening it. */
export interface Summary extends Size {
  readonly name: string;
  readonly frames: number;
  readonly focus: Focus;
  /** A new document that nobody has touched. It is kept only while it is open. */
  readonly isBlank: boolean;
}

export interface LibraryEntry extends Summary {
  readonly id: string;
  /** The one page that may write to it. */
  readonly owner: string;
  /** The newest first. There is none until the first commit is whole. */
  readonly versions: readonly Version[];
  readonly nextId: number;
  readonly bytes: number;
  readonly openedAt: number;
  /** Set while a page loads it. If that page never clears it, the document may have crashed it. */
  readonly isLoading?: boolean;
  readonly thumbnail?: Size & { readonly rgba: Bytes };
}

export interface Generation {
  readonly manifest: string;
  /** The objects and attachments that the manifest names. */
  readonly roots: Uint32Array;
}

type PartKey = [document: string, number: number];

export interface LibrarySchema extends DBSchema {
  documents: { key: string; value: LibraryEntry };
  generations: { key: PartKey; value: Generation };
  /** By the number of their first object. */
  packs: { key: PartKey; value: Bytes };
  /** Five numbers for each object of a pack: its own and its children's. They tell what is in use without reading tiles. */
  links: { key: PartKey; value: Uint32Array };
  attachments: { key: PartKey; value: Bytes };
}

export const PART_STORES = ['generations', 'packs', 'links', 'attachments'] as const;
export const STORES = ['documents', ...PART_STORES] as const;

export const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** Says that another page has claimed or deleted the document. An error's name is what survives the way from a worker. */
export const TAKEN_ERROR = 'TakenError';
