import * as z from 'zod/mini';
import type { Bytes } from '../bytes';

// The parts of glTF that we read. All else passes through as it is.

const index = z.int().check(z.gte(0));
const maybe = z.optional;
const list = <Item extends z.ZodMiniType>(item: Item) => maybe(z.array(item));
const source = z.looseObject({ source: maybe(index) });

const textureUse = z.looseObject({
  index,
  texCoord: maybe(index),
  extensions: maybe(
    z.looseObject({
      KHR_texture_transform: maybe(
        z.looseObject({
          offset: maybe(z.tuple([z.number(), z.number()])),
          scale: maybe(z.tuple([z.number(), z.number()])),
          rotation: maybe(z.number()),
          texCoord: maybe(index),
        }),
      ),
    }),
  ),
});
const factor = maybe(z.tuple([z.number(), z.number(), z.number(), z.number()]));

const material = z.looseObject({
  name: maybe(z.string()),
  doubleSided: maybe(z.boolean()),
  alphaMode: maybe(z.string()),
  alphaCutoff: maybe(z.number()),
  pbrMetallicRoughness: maybe(
    z.looseObject({ baseColorFactor: factor, baseColorTexture: maybe(textureUse) }),
  ),
  extensions: maybe(
    z.looseObject({
      KHR_materials_pbrSpecularGlossiness: maybe(
        z.looseObject({ diffuseFactor: factor, diffuseTexture: maybe(textureUse) }),
      ),
    }),
  ),
});

const primitive = z.looseObject({ attributes: z.record(z.string(), index), material: maybe(index) });

const schema = z.looseObject({
  asset: z.looseObject({ version: z.string() }),
  extensionsUsed: list(z.string()),
  extensionsRequired: list(z.string()),
  buffers: list(z.looseObject({ uri: maybe(z.string()) })),
  bufferViews: list(z.looseObject({ buffer: index, byteOffset: maybe(index), byteLength: index })),
  images: list(
    z.looseObject({ uri: maybe(z.string()), bufferView: maybe(index), mimeType: maybe(z.string()) }),
  ),
  samplers: list(z.looseObject({ wrapS: maybe(index), wrapT: maybe(index), magFilter: maybe(index) })),
  textures: list(
    z.looseObject({
      source: maybe(index),
      sampler: maybe(index),
      extensions: maybe(z.looseObject({ EXT_texture_webp: maybe(source), EXT_texture_avif: maybe(source) })),
    }),
  ),
  materials: list(material),
  meshes: list(z.looseObject({ primitives: z.array(primitive) })),
});

export type GltfJson = z.infer<typeof schema>;
export type GltfMaterial = z.infer<typeof material>;
export type GltfPrimitive = z.infer<typeof primitive>;

/** A model with all its data at hand. */
export interface Gltf {
  readonly json: GltfJson;
  /** The content of each buffer view. */
  readonly views: Bytes[];
}

const COMPRESSIONS: Record<string, string> = {
  KHR_draco_mesh_compression: 'Draco',
  EXT_meshopt_compression: 'meshopt',
  KHR_meshopt_compression: 'meshopt',
  KHR_texture_basisu: 'KTX2 (Basis Universal)',
};

export function parseGltfJson(text: string): GltfJson {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new Error('It is damaged, or no glTF file: its description is not valid JSON.');
  }
  const version = z.object({ asset: z.object({ version: z.string() }) }).safeParse(parsed).data
    ?.asset.version;
  if (version && !version.startsWith('2.'))
    throw new Error(`It is glTF ${version}, and Ithaca reads glTF 2.`);
  const { data, error } = schema.safeParse(parsed);
  if (!data)
    throw new Error(`It is damaged: ${error.issues[0]!.path.join('.') || 'its description'} is not valid.`);
  // Optional meshopt data could not be carried over either, since it lies outside the buffer views.
  const needed = [
    ...(data.extensionsRequired ?? []),
    ...(data.extensionsUsed ?? []).filter((name) => name.includes('meshopt')),
  ];
  const lacking = needed.find((name) => Object.hasOwn(COMPRESSIONS, name));
  if (lacking)
    throw new Error(
      `It uses ${COMPRESSIONS[lacking]} compression, which Ithaca does not read. Export it without compression.`,
    );
  return data;
}

/** Returns the new view's index. */
export function addView({ json, views }: Gltf, content: Bytes): number {
  (json.bufferViews ??= []).push({ buffer: 0, byteLength: content.length });
  return views.push(content) - 1;
}

/** Returns the index of a new texture that shows a picture file. */
export function addTexture(gltf: Gltf, content: Bytes, mimeType: string, sampler?: number): number {
  const { json } = gltf;
  const source = (json.images ??= []).push({ bufferView: addView(gltf, content), mimeType }) - 1;
  return (json.textures ??= []).push({ source, sampler }) - 1;
}

/** The type of a picture file that glTF can hold. */
export function pictureTypeOf(content: Bytes): string | undefined {
  if (content[0] === 0x89 && content[1] === 0x50) return 'image/png';
  return content[0] === 0xff && content[1] === 0xd8 ? 'image/jpeg' : undefined;
}
