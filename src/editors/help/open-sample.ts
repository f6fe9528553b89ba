import { createDocument } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import { stillTrack, type Track } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { inSlices } from '@/io/slices';
import { drawOn } from '../painter/tools/draw-on';
import type { Workspace } from '../painter/workspace';
import { SAMPLE_LAYERS, SAMPLE_SIZE } from './sample-film';

const FRAMES = 24;
const HOLD = 2;
/** The boat: the layer that a visitor is most likely to draw on. */
const ACTIVE_LAYER = 2;

/** On twos. A shorter cycle is repeated with linked drawings. */
function trackOf(images: readonly TiledImage[]): Track {
  if (images.length === 1) return stillTrack(images[0]);
  return {
    kind: 'animated',
    drawings: images.reduce((map, image, id) => map.with(id, image), DrawingMap.EMPTY),
    exposures: Array.from({ length: FRAMES / HOLD }, (_, step) => ({
      drawing: step % images.length,
      length: HOLD,
    })),
  };
}

export function openSample({ engine, keeper, toolkit }: Workspace): Promise<void> {
  const drawn = SAMPLE_LAYERS.map((): TiledImage[] => []);
  function* drawAll(): Generator<void> {
    for (const [layer, { drawings, draw }] of SAMPLE_LAYERS.entries())
      for (let index = 0; index < drawings; index++) {
        const phase = (2 * Math.PI * index) / drawings;
        drawn[layer]!.push(drawOn(engine, TiledImage.EMPTY, SAMPLE_SIZE, (context) => draw(context, phase)));
        yield;
      }
  }
  return toolkit.jobs.run('Drawing the sample', async ({ signal }) => {
    const unpin = engine.addRoot({
      markTiles: (marker) => drawn.flat().forEach(({ root }) => marker.keep(root)),
    });
    try {
      await inSlices(drawAll(), signal);
      const layers = SAMPLE_LAYERS.map(({ name }, layer) => ({ name, track: trackOf(drawn[layer]!) }));
      const document = createDocument('Homeward', SAMPLE_SIZE, layers);
      const focus = { layerId: document.layers[ACTIVE_LAYER]!.id, frame: 0 };
      keeper.open('Open', document, { isBlank: true, focus });
    } finally {
      unpin();
    }
  });
}
