import type { LayerTree } from '@/engine/document/layers';
import type { MergeRisk } from '@/engine/document/merge-plans';
import { blendLabel } from '../../painter/blend/blend-label';

const MOST_NAMED = 3;

function listOf(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`]
      : names;
  return new Intl.ListFormat('en-US').format(shown);
}

const namesOf = (layers: LayerTree): string => listOf(layers.map(({ name }) => `"${name}"`).reverse());

/** A sentence that names the layers and says what a merge would do to them. */
export function describeRisk({ cause, layers }: MergeRisk): string {
  const names = namesOf(layers);
  const isOne = layers.length === 1;
  switch (cause) {
    case 'hidden':
      return `${names} ${isOne ? 'is' : 'are'} hidden and will be thrown away.`;
    case 'blend': {
      const modes = listOf([...new Set(layers.map(({ blend }) => blendLabel(blend)))]);
      return `${names} (${modes}) will no longer blend with the layers below in the same way.`;
    }
    case 'between':
      return `${names} ${isOne ? 'lies' : 'lie'} between the merged layers and will end up above all of them.`;
    case 'unclipped':
      return `${names} will no longer be clipped to the layer below.`;
    case 'reclipped':
      return `${names} will be clipped to all of the merged paint.`;
  }
}
