import { BoxGeometry, type BufferGeometry, CylinderGeometry, PlaneGeometry, SphereGeometry } from 'three';
import { GltfBuilder } from './build-gltf';
import type { Gltf } from './gltf';

export type Shape = 'cube' | 'sphere' | 'cylinder' | 'plane';

/** The room that islands leave around them for padding, as a share of the texture. */
const GUTTER = 1 / 128;

type Island = readonly [left: number, bottom: number, width: number, height: number];

const SHAPES: Record<Shape, { name: string; make(): BufferGeometry; islands: Island[] }> = {
  cube: {
    name: 'Cube',
    make: () => new BoxGeometry(),
    islands: [0, 1, 2, 3, 4, 5].map((face) => [(face % 3) / 3, face < 3 ? 1 / 2 : 1 / 6, 1 / 3, 1 / 3]),
  },
  sphere: { name: 'Sphere', make: () => new SphereGeometry(0.5, 64, 32), islands: [] },
  cylinder: {
    name: 'Cylinder',
    make: () => new CylinderGeometry(0.5, 0.5, 1.5, 64),
    islands: [
      [0, 1 / 2, 1, 1 / 2],
      [1 / 12, 1 / 12, 1 / 3, 1 / 3],
      [7 / 12, 1 / 12, 1 / 3, 1 / 3],
    ],
  },
  plane: { name: 'Plane', make: () => new PlaneGeometry(), islands: [] },
};

/** Each face has a place of its own on the texture, or else shows all of it. */
export function shapeModel(shape: Shape, faces: 'apart' | 'whole'): { name: string; gltf: Gltf } {
  const { name, islands } = SHAPES[shape];
  const geometry = SHAPES[shape].make().toNonIndexed();
  const uv = geometry.getAttribute('uv');
  for (const [face, [left, bottom, width, height]] of faces === 'apart' ? islands.entries() : []) {
    const { start, count } = geometry.groups[face]!;
    for (let vertex = start; vertex < start + count; vertex++)
      uv.setXY(
        vertex,
        left + GUTTER + uv.getX(vertex) * (width - 2 * GUTTER),
        bottom + GUTTER + uv.getY(vertex) * (height - 2 * GUTTER),
      );
  }
  const builder = new GltfBuilder();
  const material = builder.addMaterial({ name, doubleSided: shape === 'plane' });
  builder.addMesh(name, geometry, [{ start: 0, count: uv.count, material }]);
  return { name, gltf: builder.gltf };
}
