// The same pen moves over two spheres that differ only in their number of triangles.
import { SphereGeometry } from 'three';
import { Orbit } from '@/editors/viewport/view/orbit';
import { ROUND_BRUSH } from '@/engine/paint/brush';
import { Atlas } from '@/engine/paint/projection/atlas';
import { TAKES_PAINT } from '@/engine/paint/projection/mesh';
import { MeshView } from '@/engine/paint/projection/mesh-view';
import { ProjectedStroke } from '@/engine/paint/projection/projected-stroke';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { race } from '../measure.js';
import { startEngine } from '../page.js';

const TEXTURE = { width: 2048, height: 2048 };
const VIEW = { width: 800, height: 800 };
const MOVES = 200;
const OPTIONS = { brush: { ...ROUND_BRUSH, size: 30 }, color: { r: 1, g: 0, b: 0, a: 1 }, seed: 1 };

function sphere(engine, around, rings) {
  const geometry = new SphereGeometry(1, around, rings).toNonIndexed();
  const [positions, uvs] = ['position', 'uv'].map((name) => geometry.getAttribute(name).array);
  const flags = new Uint8Array(uvs.length / 6).fill(TAKES_PAINT);
  const mesh = { positions, uvs, flags, wrapX: 'repeat', wrapY: 'repeat' };
  const orbit = new Orbit(() => undefined);
  orbit.resize(VIEW);
  orbit.frame([{ geometry }]);
  const atlas = new Atlas(mesh, TEXTURE);
  const look = () => new MeshView(mesh, orbit.lens);
  const view = look();

  function paint() {
    const stroke = new ProjectedStroke(engine, TiledImage.EMPTY, OPTIONS, view, atlas);
    for (let move = 0; move < MOVES; move++) {
      const [angle, reach] = [move / 20, 60 + move];
      stroke.extend([{ x: 400 + reach * Math.cos(angle), y: 400 + reach * Math.sin(angle), pressure: 1 }]);
    }
    if (stroke.finish().isEmpty) throw new Error('The stroke missed the model.');
    stroke.dispose();
    engine.collectIfDue();
  }
  return { paint, look };
}

export default async function model() {
  const engine = await startEngine();
  const [coarse, fine] = [sphere(engine, 50, 41), sphere(engine, 250, 201)];
  const [few, many] = race([coarse.paint, fine.paint], 5).map((time) => time / MOVES);
  const [looking] = race([fine.look], 3);
  return [
    {
      job: 'A pen move on a model of 100,000 triangles',
      result: `${many.toFixed(2)} ms, on 4,000 ${few.toFixed(2)} ms: ${(many / few).toFixed(1)}x. The first stroke after a camera move starts ${looking.toFixed(0)} ms later.`,
      target: 'within 2x',
      met: many / few <= 2,
    },
  ];
}
