import { Box3, BufferAttribute, type BufferGeometry } from 'three';
import { addView, type Gltf, type GltfMaterial } from './gltf';

const FLOAT = 5126;
const ATTRIBUTES = { position: 'POSITION', normal: 'NORMAL', uv: 'TEXCOORD_0', color: 'COLOR_0' };

/** Puts a glTF model together from geometry whose UVs start at the bottom, as in OBJ and three.js. */
export class GltfBuilder {
  private readonly accessors: object[] = [];
  private readonly nodes: object[] = [];
  private readonly roots: number[] = [];
  readonly gltf: Gltf = {
    json: {
      asset: { version: '2.0', generator: 'Ithaca' },
      scene: 0,
      scenes: [{ nodes: this.roots }],
      nodes: this.nodes,
      accessors: this.accessors,
    },
    views: [],
  };

  addMaterial(material: GltfMaterial): number {
    const pbrMetallicRoughness = { metallicFactor: 0, ...material.pbrMetallicRoughness };
    return (this.gltf.json.materials ??= []).push({ ...material, pbrMetallicRoughness }) - 1;
  }

  /** `geometry` has no index. Each run of its vertices has one material. */
  addMesh(
    name: string,
    geometry: BufferGeometry,
    runs: readonly { start: number; count: number; material: number }[],
  ): void {
    const primitives = runs.map(({ start, count, material }) => {
      const attributes: Record<string, number> = {};
      for (const [own, standard] of Object.entries(ATTRIBUTES)) {
        if (!geometry.hasAttribute(own)) continue;
        const { array, itemSize } = geometry.getAttribute(own);
        const values = new Float32Array(count * itemSize);
        values.set(array.subarray(start * itemSize, (start + count) * itemSize));
        if (own === 'uv') for (let at = 1; at < values.length; at += 2) values[at] = 1 - values[at]!;
        attributes[standard] = this.addAccessor(values, itemSize, own === 'position');
      }
      return { attributes, material };
    });
    const mesh = (this.gltf.json.meshes ??= []).push({ name, primitives }) - 1;
    this.roots.push(this.nodes.push({ name, mesh }) - 1);
  }

  private addAccessor(values: Float32Array<ArrayBuffer>, itemSize: number, needsBounds: boolean): number {
    const box = needsBounds ? new Box3().setFromBufferAttribute(new BufferAttribute(values, 3)) : undefined;
    const accessor = {
      bufferView: addView(this.gltf, new Uint8Array(values.buffer)),
      componentType: FLOAT,
      count: values.length / itemSize,
      type: `VEC${itemSize}`,
      min: box?.min.toArray(),
      max: box?.max.toArray(),
    };
    return this.accessors.push(accessor) - 1;
  }
}
