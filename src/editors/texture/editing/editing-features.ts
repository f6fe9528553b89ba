import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { pixelClipboardFeature } from '../clipboard/clipboard-feature';
import { fillFeatures } from '../fill/fill-feature';
import { filterFeature } from '../filters/filter-feature';
import { imageFeatures } from '../image/image-feature';
import { selectionFeatures } from '../selection/selection-feature';
import { Lifter } from '../transform/lifter';
import { moveFeatures } from '../transform/move-feature';
import { transformFeatures } from '../transform/transform-feature';
import './editing.css';

/** Filling, selecting, moving and filtering. A paste and both moving tools go on from the same lifted pixels. */
export function editingFeatures(workspace: Workspace): Feature[] {
  const lifter = new Lifter(workspace);
  return [
    ...fillFeatures(workspace),
    ...moveFeatures(workspace, lifter),
    ...transformFeatures(workspace, lifter),
    ...selectionFeatures(workspace),
    ...imageFeatures(workspace),
    filterFeature(workspace),
    pixelClipboardFeature(workspace, lifter),
  ];
}
