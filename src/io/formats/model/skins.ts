import type { Wrap } from '@/engine/paint/projection/mesh';
import type { Bytes } from '../bytes';
import { addTexture, type Gltf, type GltfMaterial, type GltfPrimitive } from './gltf';

const WRAPS: Record<number, Wrap> = { 33071: 'clamp', 33648: 'mirror' };
const NEAREST = 9728;

/** What painting needs to know of a material. */
export interface Skin {
  readonly name: string;
  /** Its place among the file's materials. The default material is last. */
  readonly order: number;
  /** Names its base color texture: by the picture, which materials may share, or else by the material. */
  readonly texture: string;
  readonly picture: Bytes | undefined;
  /** Linear red, green, blue and alpha, which multiply the picture. */
  readonly factor: readonly [number, number, number, number];
  readonly uvSet: number;
  readonly transform: {
    offset: readonly [number, number];
    scale: readonly [number, number];
    rotation: number;
  };
  readonly wrapX: Wrap;
  readonly wrapY: Wrap;
  readonly isPixelated: boolean;
  readonly isTwoSided: boolean;
  readonly isBlended: boolean;
  /** Less alpha than this is a hole. */
  readonly cutoff: number;
}

type Texture = NonNullable<Gltf['json']['textures']>[number];

const imageOf = ({ source, extensions }: Texture): number | undefined =>
  extensions?.EXT_texture_webp?.source ?? extensions?.EXT_texture_avif?.source ?? source;

function baseColorOf({ pbrMetallicRoughness: metallic, extensions }: GltfMaterial) {
  const glossy = extensions?.KHR_materials_pbrSpecularGlossiness;
  return glossy
    ? { use: glossy.diffuseTexture, factor: glossy.diffuseFactor }
    : { use: metallic?.baseColorTexture, factor: metallic?.baseColorFactor };
}

/** `index` is undefined for the parts that have no material. */
export function skinOf({ json, views }: Gltf, index: number | undefined): Skin {
  const material = json.materials?.[index ?? -1] ?? {};
  const { use, factor = [1, 1, 1, 1] } = baseColorOf(material);
  const texture = json.textures?.[use?.index ?? -1];
  const image = texture && imageOf(texture);
  const picture = views[json.images?.[image ?? -1]?.bufferView ?? -1];
  if (use && !picture) throw new Error('It is damaged: a material refers to a texture that is not there.');
  const sampler = json.samplers?.[texture?.sampler ?? -1];
  const moved = use?.extensions?.KHR_texture_transform;
  return {
    name: material.name || (index === undefined ? 'Default material' : `Material ${index + 1}`),
    order: index ?? json.materials?.length ?? 0,
    texture: picture ? `image-${image}` : `material-${index ?? 'none'}`,
    picture,
    factor,
    uvSet: moved?.texCoord ?? use?.texCoord ?? 0,
    transform: {
      offset: moved?.offset ?? [0, 0],
      scale: moved?.scale ?? [1, 1],
      rotation: moved?.rotation ?? 0,
    },
    wrapX: WRAPS[sampler?.wrapS ?? 0] ?? 'repeat',
    wrapY: WRAPS[sampler?.wrapT ?? 0] ?? 'repeat',
    isPixelated: sampler?.magFilter === NEAREST,
    isTwoSided: material.doubleSided ?? false,
    isBlended: material.alphaMode === 'BLEND',
    cutoff: material.alphaMode === 'MASK' ? (material.alphaCutoff ?? 0.5) : 0,
  };
}

const primitivesOf = ({ json }: Gltf): GltfPrimitive[] =>
  (json.meshes ?? []).flatMap((mesh) => mesh.primitives);

/** The picture file that a texture has in the model, if it has one. */
export const pictureOf = (gltf: Gltf, texture: string): Bytes | undefined =>
  primitivesOf(gltf)
    .map(({ material }) => skinOf(gltf, material))
    .find((skin) => skin.texture === texture)?.picture;

/** A texture that is new holds its material's color, so the material no longer tints. */
function giveTexture(gltf: Gltf, material: GltfMaterial, png: Bytes): void {
  const use = { index: addTexture(gltf, png, 'image/png') };
  const white = [1, 1, 1, baseColorOf(material).factor?.[3] ?? 1] as [number, number, number, number];
  const glossy = material.extensions?.KHR_materials_pbrSpecularGlossiness;
  if (glossy) Object.assign(glossy, { diffuseTexture: use, diffuseFactor: white });
  Object.assign((material.pbrMetallicRoughness ??= {}), { baseColorTexture: use, baseColorFactor: white });
}

/** Changes `gltf` so that a texture shows a PNG file. */
export function setPicture(gltf: Gltf, texture: string, png: Bytes): void {
  const { json, views } = gltf;
  const [kind, number] = texture.split('-');
  const image = kind === 'image' ? json.images?.[Number(number)] : undefined;
  if (image?.bufferView !== undefined) {
    views[image.bufferView] = png;
    image.mimeType = 'image/png';
    for (const user of json.textures ?? []) {
      if (imageOf(user) !== Number(number)) continue;
      user.source = Number(number);
      delete user.extensions?.EXT_texture_webp;
      delete user.extensions?.EXT_texture_avif;
    }
    return;
  }
  // A part without UVs may not have a textured material, so those that have UVs get a copy of their own.
  const users = primitivesOf(gltf).filter(({ material }) => skinOf(gltf, material).texture === texture);
  const mapped = users.filter(({ attributes }) => 'TEXCOORD_0' in attributes);
  if (mapped.length === 0) return;
  const materials = (json.materials ??= []);
  let material = materials[Number(number)];
  if (!material || mapped.length < users.length) {
    material = structuredClone(material ?? { pbrMetallicRoughness: { metallicFactor: 0 } });
    const index = materials.push(material) - 1;
    for (const primitive of mapped) primitive.material = index;
  }
  giveTexture(gltf, material, png);
}
