import type { Layer } from '@/engine/document/layers';
import { isTextLayer } from '@/engine/document/text-layers';
import { blendLabel } from '../../painter/blend/blend-label';

/** The line under a layer's name. */
export const detailsOf = (layer: Layer): string =>
  [
    isTextLayer(layer) && 'Text',
    blendLabel(layer.blend),
    layer.opacity < 1 && `${Math.round(layer.opacity * 100)}%`,
    layer.kind === 'paint' && layer.track.kind === 'animated' && 'Animated',
    layer.reference && 'Reference',
  ]
    .filter(Boolean)
    .join(' · ');
