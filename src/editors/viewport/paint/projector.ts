import { formatCount } from '@/engine/document/limits';
import type { Session } from '@/engine/document/session';
import { Atlas } from '@/engine/paint/projection/atlas';
import { HIDDEN, type Mesh, TAKES_PAINT, TWO_SIDED, wrapped } from '@/engine/paint/projection/mesh';
import { MeshView } from '@/engine/paint/projection/mesh-view';
import type { Point } from '@/engine/pixels/geometry';
import { isPaintable, type Part } from '@/io/formats/model/parts';
import { isShown, type ModelState, type ModelStore, takesPaint } from '../model-state';
import type { Orbit } from '../view/orbit';

const LARGEST_SIDE = 8192;

const cornersIn = ({ geometry }: Part): number => geometry.getAttribute('position').count;

function meshOf(state: ModelState, texture: string | undefined): Mesh {
  const corners = state.parts.reduce((sum, part) => sum + cornersIn(part), 0);
  const [positions, uvs] = [new Float32Array(3 * corners), new Float32Array(2 * corners)];
  const flags = new Uint8Array(corners / 3);
  let corner = 0;
  for (const part of state.parts) {
    positions.set(part.geometry.getAttribute('position').array, 3 * corner);
    if (isPaintable(part)) uvs.set(part.geometry.getAttribute('uv').array, 2 * corner);
    const flag =
      (takesPaint(part, texture) ? TAKES_PAINT : 0) |
      (part.skin.isTwoSided ? TWO_SIDED : 0) |
      (isShown(part, state) ? 0 : HIDDEN);
    flags.fill(flag, corner / 3, (corner + cornersIn(part)) / 3);
    corner += cornersIn(part);
  }
  const { wrapX = 'repeat', wrapY = 'repeat' } =
    state.parts.find((part) => takesPaint(part, texture))?.skin ?? {};
  return { positions, uvs, flags, wrapX, wrapY };
}

/** Holds a value for as long as what it was made from stays the same. */
function lastMade<Value>(): (inputs: readonly unknown[], make: () => Value) => Value {
  let last: { inputs: readonly unknown[]; value: Value } | undefined;
  return (inputs, make) => {
    if (!last || inputs.some((input, index) => input !== last?.inputs[index]))
      last = { inputs, value: make() };
    return last.value;
  };
}

/** Relates the 3D view to the open texture. What that takes is worked out when it is first needed, and kept. */
export class Projector {
  private readonly meshes = lastMade<Mesh>();
  private readonly views = lastMade<MeshView>();
  private readonly atlases = lastMade<Atlas>();

  constructor(
    private readonly session: Session,
    private readonly store: ModelStore,
    private readonly orbit: Orbit,
  ) {}

  get view(): MeshView {
    const { mesh } = this;
    const { lens } = this.orbit;
    return this.views([mesh, lens], () => new MeshView(mesh, lens));
  }

  get atlas(): Atlas {
    const { mesh } = this;
    const { width, height } = this.session.document;
    const side = Math.max(width, height);
    if (side > LARGEST_SIDE)
      throw new RangeError(
        `Painting in 3D works up to ${formatCount(LARGEST_SIDE)} px a side, and this texture has ${formatCount(side)}.`,
      );
    return this.atlases([mesh, width, height], () => new Atlas(mesh, { width, height }));
  }

  /** The part at a point of the view, and the texel there if it is one of the open texture. */
  pick(point: Point): { part: Part; texel?: Point } | undefined {
    const hit = this.view.pick(point);
    if (!hit) return undefined;
    let corners = 0;
    const part = this.store.getState().parts.find((each) => (corners += cornersIn(each)) > 3 * hit.triangle)!;
    const { flags, wrapX, wrapY } = this.mesh;
    if (!(flags[hit.triangle]! & TAKES_PAINT)) return { part };
    const { width, height } = this.session.document;
    const x = wrapped(Math.floor(hit.uv.x * width), width, wrapX);
    return { part, texel: { x, y: wrapped(Math.floor(hit.uv.y * height), height, wrapY) } };
  }

  private get mesh(): Mesh {
    const state = this.store.getState();
    const texture = this.session.document.model?.texture;
    return this.meshes([state.parts, state.mesh, texture], () => meshOf(state, texture));
  }
}
