import { type Bytes, concatenate } from '../../formats/bytes';
import { BRANCH, childIdsOf, objectsOf } from '../../formats/ithaca/pack';

const STRIDE = 5;

export const linksOf = (pack: Bytes): Uint32Array =>
  Uint32Array.from(
    Array.from(objectsOf(pack), ({ id, kind, content }) => [
      id,
      ...(kind === BRANCH ? childIdsOf(content) : [0, 0, 0, 0]),
    ]).flat(),
  );

export const idsIn = (links: Uint32Array): Uint32Array => links.filter((_, index) => index % STRIDE === 0);

/** All that the roots lead to. Children come before their parents, so one pass from the end finds them. */
export function reachable(roots: readonly Uint32Array[], packs: readonly Uint32Array[]): Set<number> {
  const live = new Set<number>();
  for (const ids of roots) for (const id of ids) live.add(id);
  for (const links of packs.toReversed()) {
    for (let at = links.length - STRIDE; at >= 0; at -= STRIDE)
      if (live.has(links[at]!)) for (let child = 1; child < STRIDE; child++) live.add(links[at + child]!);
  }
  return live;
}

export const withOnly = (pack: Bytes, live: ReadonlySet<number>): Bytes =>
  concatenate([...objectsOf(pack)].filter(({ id }) => live.has(id)).map(({ whole }) => whole));
