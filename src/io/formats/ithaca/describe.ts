import type { Document } from '@/engine/document/document';
import { type LayerPlace, type LayerTree, listLayers } from '@/engine/document/layers';
import type { Track } from '@/engine/document/track';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import type { Manifest, StoredLayer, StoredTrack } from './manifest';
import { FORMAT, VERSION, VERSION_WITHOUT_MODEL } from './version';

/** Gives each image and attachment its number. */
export interface Numbering {
  image(image: TiledImage): number;
  attachment(file: Blob): number;
}

function describeTrack(track: Track, numbering: Numbering): StoredTrack {
  if (track.kind === 'still') return { kind: 'still', image: numbering.image(track.image) };
  const positions = new Map<number, number>();
  const drawings: number[] = [];
  const positionOf = (drawing: number): number => {
    if (!positions.has(drawing))
      positions.set(drawing, drawings.push(numbering.image(track.drawings.get(drawing))) - 1);
    return positions.get(drawing)!;
  };
  return {
    kind: 'animated',
    drawings,
    exposures: track.exposures.map(({ drawing, length }) => [
      drawing === null ? null : positionOf(drawing),
      length,
    ]),
  };
}

function describeLayer({ layer, ancestors }: LayerPlace, numbering: Numbering): StoredLayer {
  const placed = {
    parent: ancestors.at(-1)?.id,
    mask: layer.mask && { ...layer.mask, image: numbering.image(layer.mask.image) },
  };
  if (layer.kind === 'paint') return { ...layer, ...placed, track: describeTrack(layer.track, numbering) };
  return { ...layer, ...placed, ...{ children: undefined } };
}

export function describe(document: Document, numbering: Numbering): Manifest {
  const { sound, model } = document;
  const describeTree = (layers: LayerTree): StoredLayer[] =>
    listLayers(layers).map((place) => describeLayer(place, numbering));
  return {
    ...document,
    selection: document.selection && numbering.image(document.selection),
    markers: [...document.markers],
    layers: describeTree(document.layers),
    model: model && {
      attachment: numbering.attachment(model.file),
      texture: model.texture,
      shelved: model.shelved.map((sheet) => ({ ...sheet, layers: describeTree(sheet.layers) })),
    },
    sound: sound && {
      ...sound,
      ...{ recording: undefined },
      attachment: numbering.attachment(sound.recording.file),
    },
  };
}

/** All that a manifest refers to by number. */
export function partsOf(document: Document): { images: TiledImage[]; attachments: Blob[] } {
  const images: TiledImage[] = [];
  const attachments: Blob[] = [];
  describe(document, { image: (image) => images.push(image), attachment: (file) => attachments.push(file) });
  return { images, attachments };
}

export const writeManifest = (content: Manifest): string =>
  JSON.stringify({ format: FORMAT, version: content.model ? VERSION : VERSION_WITHOUT_MODEL, ...content });
