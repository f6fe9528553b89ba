import type { Document } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import { celsOf, exposuresOf } from '@/engine/document/exposures';
import type { Layer } from '@/engine/document/layers';
import { LIMITS } from '@/engine/document/limits';
import type { Recording } from '@/engine/document/sound';
import { stillTrack, type Track, trackLength } from '@/engine/document/track';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { decodeRecording, SAMPLE_RATE } from '../sound';
import type { Manifest, StoredLayer, StoredTrack } from './manifest';
import { DamageError } from './pack';

export interface Parts {
  image(id: number): TiledImage;
  attachment(id: number): Promise<Blob>;
}

export interface OpenedDocument {
  readonly document: Document;
  /** Whole sentences on what could not be kept. */
  readonly notes: string[];
}

function trackOf(stored: StoredTrack, parts: Parts): Track {
  if (stored.kind === 'still') return stillTrack(parts.image(stored.image));
  let drawings = DrawingMap.EMPTY;
  const exposures = stored.exposures.map(([drawing, length]) => ({ drawing, length }));
  for (const drawing of new Set(celsOf(exposures).map((cel) => cel.drawing))) {
    const id = stored.drawings[drawing];
    if (id === undefined) throw new DamageError(`drawing ${drawing} of a layer is missing`);
    drawings = drawings.with(drawing, parts.image(id));
  }
  const track: Track = { kind: 'animated', drawings, exposures: exposuresOf(celsOf(exposures)) };
  if (trackLength(track) > LIMITS.frames)
    throw new DamageError(`a layer is longer than ${LIMITS.frames} frames`);
  return track;
}

/** Layers are listed from the bottom, with each group after its contents. */
function treeOf(stored: readonly StoredLayer[], parts: Parts): Layer[] {
  const seen = new Set<string>();
  const waiting = new Map<string | undefined, { layers: Layer[]; depth: number }>();
  for (const { parent, mask, ...own } of stored) {
    if (seen.size === seen.add(own.id).size) throw new DamageError(`two layers have the id "${own.id}"`);
    const masked = mask && { mask: { ...mask, image: parts.image(mask.image) } };
    const inside = own.kind === 'group' ? (waiting.get(own.id) ?? { layers: [], depth: 0 }) : undefined;
    if (inside) waiting.delete(own.id);
    const layer: Layer =
      own.kind === 'group'
        ? { ...own, ...masked, children: inside!.layers }
        : { ...own, ...masked, track: trackOf(own.track, parts) };
    if (layer.kind === 'paint' && layer.text && layer.track.kind !== 'still')
      throw new DamageError('a text layer is animated');
    const siblings = waiting.get(parent) ?? { layers: [], depth: 0 };
    siblings.layers.push(layer);
    siblings.depth = Math.max(siblings.depth, inside ? inside.depth + 1 : 0);
    if (siblings.depth > LIMITS.groupDepth)
      throw new DamageError(`its groups are more than ${LIMITS.groupDepth} deep`);
    waiting.set(parent, siblings);
  }
  const top = waiting.get(undefined);
  if (!top || waiting.size > 1) throw new DamageError('a layer is in a group that is not there');
  return top.layers;
}

export async function assemble(
  { sound, selection, model, ...manifest }: Manifest,
  parts: Parts,
): Promise<OpenedDocument> {
  const { markers, playRange } = manifest;
  if (markers.some(({ frame }, index) => frame <= (markers[index - 1]?.frame ?? -1)))
    throw new DamageError('its markers are out of order');
  if (playRange && playRange.first > playRange.last)
    throw new DamageError('its play range ends before it starts');
  const numbers = manifest.layers.map(({ id }) => Number(/^layer-(\d{1,15})$/.exec(id)?.[1] ?? 0));
  const document = {
    ...manifest,
    selection: selection ? parts.image(selection) : undefined,
    layers: treeOf(manifest.layers, parts),
    model: model && {
      file: await parts.attachment(model.attachment),
      texture: model.texture,
      shelved: model.shelved.map((sheet) => ({ ...sheet, layers: treeOf(sheet.layers, parts) })),
    },
    layersMade: Math.max(manifest.layersMade, ...numbers),
  };
  if (!sound) return { document, notes: [] };

  const { attachment, ...settings } = sound;
  if (settings.trimStart > settings.trimEnd) throw new DamageError('its sound ends before it starts');
  const file = await parts.attachment(attachment);
  const notes: string[] = [];
  const recording = await decodeRecording(file).catch((): Recording => {
    notes.push(`This browser cannot play “${sound.name}”. It stays in the document, and is silent here.`);
    return { file, sampleRate: SAMPLE_RATE, channels: [new Float32Array(0)] };
  });
  return { document: { ...document, sound: { ...settings, recording } }, notes };
}
