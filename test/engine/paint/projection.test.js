import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { Atlas, PADDING } from '@/engine/paint/projection/atlas';
import { HIDDEN, TAKES_PAINT, TWO_SIDED } from '@/engine/paint/projection/mesh';
import { MeshView } from '@/engine/paint/projection/mesh-view';
import { ProjectedStroke } from '@/engine/paint/projection/projected-stroke';
import { filledImage } from '@/engine/pixels/filled-image';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { between, blockOf, INK, largestDifference, paint, ROUND } from '../support.js';

const SIZE = { width: 128, height: 128 };
/** At a depth of 1, a position's x and y are its place on the screen. */
const CAMERA = { ...SIZE, near: 0.01, matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0] };
const ALL = [0, 0, 128, 128];

let engine;
beforeAll(async () => (engine = await PixelEngine.create()));

/** A face that covers [left, top, right, bottom] of the screen with such an area of texels. */
function quad(screen, texels, { depths = [1, 1], flags = TAKES_PAINT, isBack = false } = {}) {
  const corners = [
    [0, 1],
    [0, 3],
    [2, 1],
    [2, 1],
    [0, 3],
    [2, 3],
  ];
  if (isBack) corners.reverse();
  return {
    positions: corners.flatMap(([x, y]) => [screen[x], screen[y], 1].map((value) => value * depths[x / 2])),
    uvs: corners.flatMap(([x, y]) => [texels[x] / 128, texels[y] / 128]),
    flags: [flags, flags],
  };
}

function viewOf(quads, wrap = 'repeat') {
  const all = (key) => quads.flatMap((each) => each[key]);
  const [positions, uvs] = ['positions', 'uvs'].map((key) => Float32Array.from(all(key)));
  return new MeshView(
    { positions, uvs, flags: Uint8Array.from(all('flags')), wrapX: wrap, wrapY: wrap },
    CAMERA,
  );
}

function project(view, points, { base = TiledImage.EMPTY, color = INK, options, ...brush } = {}) {
  const settings = { brush: { ...ROUND, ...brush }, color, seed: 1, ...options };
  const stroke = new ProjectedStroke(engine, base, settings, view, new Atlas(view.mesh, SIZE));
  for (const [x, y, pressure = 1] of points) stroke.extend([{ x, y, pressure }]);
  const { data } = blockOf(engine, stroke.finish(), SIZE);
  stroke.dispose();
  return { data, alpha: (x, y) => data[4 * (128 * y + x) + 3] };
}

const ACROSS = [
  [-20, 64],
  [64, 64],
  [148, 64],
];
const row = ({ alpha }, y) => Array.from({ length: 128 }, (_, x) => alpha(x, y));

test('a face that fills the screen takes a stroke as the flat canvas does', () => {
  const view = viewOf([quad(ALL, ALL)]);
  const base = filledImage(engine.store, SIZE, { r: 0.2, g: 0.9, b: 0.5, a: 1 });
  const selection = filledImage(engine.store, { width: 90, height: 100 }, INK);
  const brushes = fc.record({
    size: between(2, 50),
    hardness: between(0, 1),
    opacity: between(0.1, 1),
    hueJitter: fc.constantFrom(0, 0.5),
    stabilizer: fc.constantFrom(0, 0.4),
    blend: fc.constantFrom('normal', 'multiply'),
    alphaMode: fc.constantFrom('normal', 'erase'),
    options: fc.constantFrom({}, { selection }),
  });
  const points = fc.array(fc.tuple(between(0, 128), between(0, 128), between(0.2, 1)), {
    minLength: 1,
    maxLength: 5,
  });
  fc.assert(
    fc.property(brushes, points, (brush, path) => {
      const settings = { ...brush, base, color: { r: 1, g: 0, b: 0.3, a: 1 } };
      const flat = blockOf(engine, paint(engine, SIZE, path, { ...settings, batch: 1 }), SIZE).data;
      const weighted = (data) =>
        Array.from(data, (value, at) => (at % 4 === 3 ? value : (value * data[at | 3]) / 255));
      expect(
        largestDifference(weighted(project(view, path, settings).data), weighted(flat)),
      ).toBeLessThanOrEqual(2);
    }),
    { numRuns: 12 },
  );
});

test('a stroke crosses a seam with no gap, pads both islands, and leaves the rest of the atlas alone', () => {
  const view = viewOf([quad([8, 0, 64, 128], [10, 0, 40, 128]), quad([64, 0, 120, 128], [120, 0, 90, 128])]);
  const isNear = (x, left, right) => x + 0.5 > left - PADDING && x + 0.5 < right + PADDING;
  const painted = row(project(view, ACROSS), 64).slice(10, 120);
  expect(painted).toEqual(
    painted.map((_, at) => (isNear(at + 10, 10, 40) || isNear(at + 10, 90, 120) ? 255 : 0)),
  );
});

test('padding stops halfway to a neighboring island', () => {
  const view = viewOf([
    quad([8, 0, 120, 128], [10, 0, 40, 128]),
    quad(ALL, [44, 0, 90, 128], { flags: TAKES_PAINT | HIDDEN }),
  ]);
  expect(row(project(view, ACROSS), 64).slice(38, 46)).toEqual([255, 255, 255, 255, 0, 0, 0, 0]);
});

describe('faces that do not show', () => {
  test('a face in front shields what is behind it', () => {
    const view = viewOf([quad(ALL, ALL, { depths: [2, 2] }), quad([40, 0, 80, 128], ALL, { flags: 0 })]);
    const painted = row(project(view, ACROSS), 64);
    expect(painted).toEqual(painted.map((_, x) => (x >= 40 && x < 80 ? 0 : 255)));
  });

  test.each([
    [TAKES_PAINT, 0],
    [TAKES_PAINT | TWO_SIDED, 255],
  ])('the back of a face with the flags %i gets %i', (flags, alpha) => {
    expect(project(viewOf([quad(ALL, ALL, { isBack: true, flags })]), ACROSS).alpha(64, 64)).toBe(alpha);
  });
});

test.each([
  ['repeat', 22, 105],
  ['mirror', 105, 22],
  ['clamp', 127, 22],
])('UVs past the edge %s', (wrap, painted, clear) => {
  const { alpha } = project(viewOf([quad(ALL, [128, 0, 256, 128])], wrap), [[22, 64]]);
  expect([alpha(painted, 64), alpha(clear, 64)]).toEqual([255, 0]);
});

test('on a slanted face, paint lies where the pointer picks', () => {
  fc.assert(
    fc.property(between(1, 3), between(20, 108), between(20, 108), (depth, x, y) => {
      const view = viewOf([quad(ALL, ALL, { depths: [1, depth] })]);
      const { alpha } = project(view, [[x, y]], { size: 12 });
      const at = (offset) => {
        const { uv } = view.pick({ x: x + offset, y });
        return alpha(Math.floor(uv.x * 128), Math.floor(uv.y * 128));
      };
      expect([at(-10), at(0), at(10)]).toEqual([0, 255, 0]);
    }),
    { numRuns: 15 },
  );
});
