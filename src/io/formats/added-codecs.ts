import type { Block } from '@/engine/pixels/block';
import type { Reader } from './contents';
import type { WriteFormat } from './registry';

/** A format that an extension has brought. Its code lives on the page, so that is where it runs. */
export interface AddedCodec {
  readonly id: string;
  readonly format: WriteFormat;
  readonly reader?: { matches(head: Uint8Array, name: string): boolean; readonly read: Reader };
  /** Takes the merged picture as RGBA8. */
  readonly write?: (block: Block) => Promise<Blob>;
}

/** By id. Their readers are asked ahead of the built-in ones. */
export const ADDED_CODECS = new Map<string, AddedCodec>();

export const addedReaderOf = (head: Uint8Array, name: string): Reader | undefined =>
  [...ADDED_CODECS.values()].find(({ reader }) => reader?.matches(head, name))?.reader?.read;
