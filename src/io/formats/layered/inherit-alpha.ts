import type { OutlineLayer } from '../contents';
import type { Losses } from './losses';

/** Each base that has to be made nests the layers one group deeper. */
const MOST_BASES = 8;

/**
 * Krita and OpenRaster clip a layer to all that lies below it in its group, and we clip to one base. So where
 * several layers lie below, they are grouped into one. Layers come bottom first, those that inherit as `clipped`.
 */
export function withClippingBases(
  siblings: readonly OutlineLayer[],
  isIsolated: boolean,
  losses: Losses,
): OutlineLayer[] {
  let layers: OutlineLayer[] = [];
  let basesMade = 0;
  for (const layer of siblings) {
    if (layer.clipped) {
      const bases = layers.filter(({ clipped }) => !clipped).length;
      if (!isIsolated || bases === 0 || (bases > 1 && basesMade === MOST_BASES)) {
        losses.add(
          'It inherited the alpha of all below it, and is now clipped to one layer at most.',
          layer.name,
        );
      } else if (bases > 1) {
        layers = [{ kind: 'group', name: `Base of ${layer.name}`, blend: 'normal', children: layers }];
        basesMade++;
      }
    }
    layers.push(layer);
  }
  return layers;
}
