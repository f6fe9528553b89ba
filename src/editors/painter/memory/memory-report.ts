import { markDocument } from '@/engine/document/document';
import type { History } from '@/engine/document/history';
import type { Session } from '@/engine/document/session';
import { TILE_BYTES } from '@/engine/kernels/layout';
import { Marker } from '@/engine/pixels/marker';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { Node } from '@/engine/pixels/quadtree';
import type { TileBody } from '@/engine/pixels/tile';

/** Walks tiles as a collection would, without leaving marks. */
class Census extends Marker {
  readonly bodies = new Set<TileBody>();

  override keep(node: Node): void {
    if (node.kind === 'stored') this.bodies.add(node.body);
    else if (node.kind === 'branch' && this.isFirstVisit(node))
      for (const child of node.children) this.keep(child);
  }
}

const ofHistories = new WeakMap<History, readonly TileBody[]>();

/** The tiles that only undo and redo need. */
function bodiesOnlyIn(history: History): readonly TileBody[] {
  if (!ofHistories.has(history)) {
    const census = new Census(0);
    markDocument(history.steps[history.index]!.document, census);
    const inDocument = census.bodies.size;
    for (const { document } of history.steps) markDocument(document, census);
    ofHistories.set(history, [...census.bodies].slice(inDocument));
  }
  return ofHistories.get(history)!;
}

const bytesOf = ({ planes, packed }: TileBody): number =>
  (planes === undefined ? 0 : TILE_BYTES) + (packed?.bytes ?? 0);

export function reportMemory(engine: PixelEngine, session: Session) {
  const { colors, masks, parcels, tiers, tileCount, usedBytes: inPools } = engine.store;
  const { history } = session.getState();
  const { usedBytes } = engine.stats();
  return {
    usedBytes,
    cacheBytes: usedBytes - inPools,
    pools: Object.entries({ Hot: colors, Cold: parcels, Masks: masks }).map(([name, pool]) => {
      const { usedBytes, reservedBytes, fragmentation, map } = pool;
      return { name, usedBytes, reservedBytes, fragmentation, map };
    }),
    tiles: {
      hot: tiers.hotCount,
      cold: tiers.bodyCount - tiers.hotCount,
      shared: tileCount - tiers.bodyCount,
    },
    history: {
      steps: history.steps.length - 1,
      bytes: bodiesOnlyIn(history).reduce((sum, body) => sum + bytesOf(body), 0),
    },
  };
}

export type MemoryReport = ReturnType<typeof reportMemory>;
