import { type Bytes, viewOf } from '../bytes';

// A pack is a run of numbered objects, each after those that it refers to. See docs/file-format.md.

export const FLAT = 1;
export const BRANCH = 2;
export const TILE = 3;
export const HEAD_BYTES = 8;
/** The empty tile needs no object. */
export const EMPTY_ID = 0;

export interface PackObject {
  readonly id: number;
  readonly kind: number;
  readonly content: Bytes;
  /** With its head. */
  readonly whole: Bytes;
}

export class DamageError extends Error {
  constructor(fault: string) {
    super(`It is damaged: ${fault}.`);
  }
}

export function* objectsOf(pack: Bytes): Generator<PackObject> {
  const view = viewOf(pack);
  for (let at = 0; at < pack.length;) {
    const end = at + HEAD_BYTES + (at + HEAD_BYTES <= pack.length ? view.getUint16(at + 6, true) : 0);
    if (end > pack.length) throw new DamageError('a pack of tiles is cut off');
    const [id, kind] = [view.getUint32(at, true), view.getUint16(at + 4, true)];
    yield { id, kind, content: pack.subarray(at + HEAD_BYTES, end), whole: pack.subarray(at, end) };
    at = end;
  }
}

export const childIdsOf = (content: Bytes): number[] =>
  [0, 4, 8, 12].map((offset) => viewOf(content).getUint32(offset, true));
