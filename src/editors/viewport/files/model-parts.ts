import { readGltf } from '@/io/formats/model/glb';
import { type Part, readParts } from '@/io/formats/model/parts';

const known = new WeakMap<Blob, Promise<Part[]>>();

/** Reads each model's file once. */
export function partsOf(file: Blob): Promise<Part[]> {
  if (!known.has(file)) known.set(file, readGltf(file).then(readParts));
  return known.get(file)!;
}
