import type { Bytes } from '../bytes';
import { contentOf, resolveUri } from './companions';
import { addView, type Gltf, parseGltfJson, pictureTypeOf } from './gltf';

const MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const HEAD_BYTES = 12;
const CHUNK_HEAD_BYTES = 8;

const CUT_SHORT = 'It is damaged: its data is cut short.';

/** A .gltf file is all description. */
function chunksOf(bytes: Bytes): { description: Bytes; binary?: Bytes } {
  const words = new DataView(bytes.buffer);
  if (bytes.length < HEAD_BYTES || words.getUint32(0, true) !== MAGIC) return { description: bytes };
  const version = words.getUint32(4, true);
  if (version !== 2) throw new Error(`It is glTF ${version}, and Ithaca reads glTF 2.`);
  const chunks = new Map<number, Bytes>();
  const length = Math.min(bytes.length, words.getUint32(8, true));
  for (let at = HEAD_BYTES; at + CHUNK_HEAD_BYTES <= length;) {
    const end = at + CHUNK_HEAD_BYTES + words.getUint32(at, true);
    if (end > bytes.length) throw new Error(CUT_SHORT);
    chunks.set(words.getUint32(at + 4, true), bytes.subarray(at + CHUNK_HEAD_BYTES, end));
    at = end;
  }
  const description = chunks.get(JSON_CHUNK);
  if (!description) throw new Error(CUT_SHORT);
  return { description, binary: chunks.get(BINARY_CHUNK) };
}

/** Reads a .glb or .gltf file, and takes in all that it refers to. */
export async function readGltf(file: Blob, companions: readonly File[] = []): Promise<Gltf> {
  const { description, binary } = chunksOf(await contentOf(file));
  const json = parseGltfJson(new TextDecoder().decode(description));
  const buffers = await Promise.all(
    (json.buffers ?? []).map(async ({ uri }) => (uri === undefined ? binary : resolveUri(companions, uri))),
  );
  const views = (json.bufferViews ?? []).map(({ buffer, byteOffset = 0, byteLength }) => {
    const view = buffers[buffer]?.subarray(byteOffset, byteOffset + byteLength);
    if (view?.length !== byteLength) throw new Error(CUT_SHORT);
    return view;
  });
  const gltf = { json, views };
  for (const image of json.images ?? []) {
    if (image.uri === undefined) continue;
    const content = await resolveUri(companions, image.uri);
    const named = /^data:image\/(\w+)|\.(\w+)$/.exec(image.uri);
    image.mimeType = pictureTypeOf(content) ?? image.mimeType ?? `image/${named?.[1] ?? named?.[2]}`;
    image.bufferView = addView(gltf, content);
    delete image.uri;
  }
  return gltf;
}

export function writeGlb({ json, views }: Gltf): Blob {
  const paddingOf = (length: number): number => -length & 3;
  const binary: Bytes[] = [];
  let byteLength = 0;
  const bufferViews = views.map((view, index) => {
    const placed = {
      ...json.bufferViews![index],
      buffer: 0,
      byteOffset: byteLength,
      byteLength: view.length,
    };
    binary.push(view, new Uint8Array(paddingOf(view.length)));
    byteLength += view.length + paddingOf(view.length);
    return placed;
  });
  const text = new TextEncoder().encode(JSON.stringify({ ...json, bufferViews, buffers: [{ byteLength }] }));
  const textLength = text.length + paddingOf(text.length);
  const length = HEAD_BYTES + 2 * CHUNK_HEAD_BYTES + textLength + byteLength;
  return new Blob(
    [
      Uint32Array.of(MAGIC, 2, length, textLength, JSON_CHUNK),
      text,
      ' '.repeat(paddingOf(text.length)),
      Uint32Array.of(byteLength, BINARY_CHUNK),
      ...binary,
    ],
    { type: 'model/gltf-binary' },
  );
}
