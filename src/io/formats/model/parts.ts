import {
  BufferAttribute,
  BufferGeometry,
  InstancedMesh,
  Matrix3,
  Matrix4,
  Mesh,
  Vector2,
  Vector3,
} from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { writeGlb } from './glb';
import type { Gltf } from './gltf';
import { type Skin, skinOf } from './skins';

/** The triangles of one mesh that have one material. */
export interface Part {
  /** The parts of a mesh share this object. */
  readonly mesh: { readonly name: string };
  readonly skin: Skin;
  /** Loose triangles where the scene puts them. Their UVs, if they have any, are those of the skin's texture. */
  readonly geometry: BufferGeometry;
}

/** The model without all that would make the loader read a picture or need a decoder. Materials are named by number. */
function bareGeometry({ json, views }: Gltf): Blob {
  const { asset, scenes, scene, nodes, skins, cameras, accessors, bufferViews } = json;
  const meshes = json.meshes?.map((mesh) => ({
    ...mesh,
    primitives: mesh.primitives.map((primitive) => ({ ...primitive, extensions: undefined })),
  }));
  const materials = json.materials?.map((_, index) => ({ name: String(index) }));
  const bare = { asset, scenes, scene, nodes, skins, cameras, accessors, bufferViews, meshes, materials };
  return writeGlb({ json: bare, views });
}

function bake(mesh: Mesh, placement: Matrix4, { uvSet, transform }: Skin): BufferGeometry {
  const { index, attributes } = mesh.geometry;
  const count = 3 * Math.floor((index ?? attributes.position!).count / 3);
  // A mirrored mesh goes around the other way.
  const order = placement.determinant() < 0 ? [0, 1, -1] : [0, 0, 0];
  const baked = new BufferGeometry();
  const fill = (name: string, size: number, read: (vertex: number) => Vector2 | Vector3): void => {
    const values = new Float32Array(count * size);
    for (let corner = 0; corner < count; corner++) {
      const from = corner + order[corner % 3]!;
      read(index ? index.getX(from) : from).toArray(values, corner * size);
    }
    if (!values.every(Number.isFinite))
      throw new Error('It is damaged: a mesh has values that are no numbers.');
    baked.setAttribute(name, new BufferAttribute(values, size));
  };

  const vector = new Vector3();
  fill('position', 3, (vertex) => mesh.getVertexPosition(vertex, vector).applyMatrix4(placement));
  const { normal } = attributes;
  const turn = new Matrix3().getNormalMatrix(placement);
  if (normal && !attributes.skinIndex)
    fill('normal', 3, (vertex) => vector.fromBufferAttribute(normal, vertex).applyNormalMatrix(turn));
  else baked.computeVertexNormals();
  const uv = attributes[uvSet === 0 ? 'uv' : `uv${uvSet}`];
  const [point, origin] = [new Vector2(), new Vector2()];
  const [scale, offset] = [new Vector2(...transform.scale), new Vector2(...transform.offset)];
  if (uv)
    fill('uv', 2, (vertex) =>
      point
        .set(uv.getX(vertex), uv.getY(vertex))
        .multiply(scale)
        .rotateAround(origin, -transform.rotation)
        .add(offset),
    );
  return baked;
}

function placementsOf(mesh: Mesh): Matrix4[] {
  if (!(mesh instanceof InstancedMesh)) return [mesh.matrixWorld];
  return Array.from({ length: mesh.count }, (_, instance) => {
    const placement = new Matrix4();
    mesh.getMatrixAt(instance, placement);
    return placement.premultiply(mesh.matrixWorld);
  });
}

/** The surfaces of the model's scene, at rest. */
export async function readParts(gltf: Gltf): Promise<Part[]> {
  const noSurfaces = new Error('It has no surfaces to paint on.');
  if (!gltf.json.meshes?.length) throw noSurfaces;
  const { scene, parser } = await new GLTFLoader()
    .parseAsync(await bareGeometry(gltf).arrayBuffer(), '')
    .catch((cause: unknown) => {
      throw new Error('It is damaged: its meshes cannot be read.', { cause });
    });
  if (!scene) throw noSurfaces;
  scene.updateMatrixWorld(true);
  const parts: Part[] = [];
  const skins = new Map<string, Skin>();
  const meshes = new Map<unknown, Part['mesh']>();
  scene.traverse((object) => {
    if (!(object instanceof Mesh)) return;
    const source = object as Mesh;
    if (!source.geometry.hasAttribute('position')) return;
    const number = [source.material].flat()[0]!.name;
    if (!skins.has(number))
      skins.set(number, skinOf(gltf, /^\d+$/.test(number) ? Number(number) : undefined));
    // A mesh with several materials comes as a group.
    const node = parser.associations.get(source)?.nodes === undefined ? source.parent! : source;
    const name = String(node.userData.name ?? '') || `Mesh ${meshes.size + 1}`;
    if (!meshes.has(node)) meshes.set(node, { name });
    const skin = skins.get(number)!;
    for (const placement of placementsOf(source))
      parts.push({ mesh: meshes.get(node)!, skin, geometry: bake(source, placement, skin) });
  });
  if (parts.length === 0) throw noSurfaces;
  if (!parts.some(isPaintable))
    throw new Error('It has no UVs, so a texture has no place on it. Unwrap it in a 3D program first.');
  return parts;
}

export const isPaintable = ({ geometry }: Part): boolean => geometry.hasAttribute('uv');

/** The materials that can be painted on these parts, in the file's order. */
export const paintableSkins = (parts: readonly Part[]): Skin[] =>
  [...new Set(parts.filter(isPaintable).map(({ skin }) => skin))].sort((a, b) => a.order - b.order);
