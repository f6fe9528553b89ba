import type { Feature } from '@/shell/editor';
import { pathFeatures } from '../path/path-feature';
import { shapeFeatures } from '../shapes/shape-feature';
import { given } from '../tools/given';
import type { Workspace } from '../workspace';
import { Easel } from './easel';
import { SET_STYLE } from './figure-style';

/** The Shape and Path tools, which share one style. */
export function figureFeatures(workspace: Workspace): Feature[] {
  const easel = new Easel(workspace);
  return [
    ...shapeFeatures(easel),
    ...pathFeatures(easel),
    {
      bindShortcuts: (scope) => void scope.bind(SET_STYLE, (changes) => easel.style.setState(given(changes))),
    },
  ];
}
