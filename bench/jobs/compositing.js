import { drawOn } from '@/editors/painter/tools/draw-on';
import { renderRows } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { gaussianBlurred } from '@/engine/paint/raster/blur';
import { transformed } from '@/engine/paint/raster/transform';
import { Workbench } from '@/engine/paint/raster/workbench';
import { Block } from '@/engine/pixels/block';
import { parseColor } from '@/engine/pixels/color';
import { filledImage } from '@/engine/pixels/filled-image';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { median, race } from '../measure.js';
import { canvasOf, seededRandom, square, startEngine, withHelpers } from '../page.js';

const CSS_MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity'.split(
    ' ',
  );
const random = seededRandom();

/** A figure of 30 curves, somewhere on the canvas. */
function lineArt(engine, canvas) {
  const [x, y] = [500 + random(2000), 500 + random(2000)];
  const near = () => `${random(600) - 300} ${random(600) - 300}`;
  const path = Array.from(
    { length: 30 },
    () => `M${x + random(1100)} ${y + random(1100)}q${near()} ${near()}`,
  ).join('');
  return drawOn(engine, TiledImage.EMPTY, canvas, (context) =>
    Object.assign(context, {
      strokeWidth: 5,
      strokeStyle: parseColor(`hsl(${random(360)} 60% 30%)`),
    }).strokePath(path),
  );
}

/** Half-transparent paint on every pixel, so that nothing can be skipped. */
function dense(engine, canvas) {
  const stops = [0, 0.5, 1].map((offset) => ({
    offset,
    color: parseColor(`hsl(${random(360)} 70% 55% / ${0.3 + random(0.4)})`),
  }));
  return drawOn(engine, TiledImage.EMPTY, canvas, (context) =>
    context.fillAll({ kind: 'conic', center: { x: random(2048), y: random(2048) }, stops }),
  );
}

/** The two ways of flattening layers on white, each into a picture that it keeps. */
function redrawers(engine, images, area) {
  const white = filledImage(engine.store, area, parseColor('white'));
  engine.addRoot({ markTiles: (marker) => [white, ...images].forEach(({ root }) => marker.keep(root)) });
  const block = new Block(area.width, area.height);
  const [target, ...layers] = [TiledImage.EMPTY, ...images].map((image) => canvasOf(engine, image, area));
  const ours = (blend) => () => {
    const scene = [
      imageNode('white', white),
      ...images.map((image, index) => ({ ...imageNode(String(index), image), blend })),
    ];
    Array.from(renderRows(engine, scene, area, block));
  };
  const theirs = (blend) => () => {
    Object.assign(target, { globalCompositeOperation: 'source-over', fillStyle: 'white' }).fillRect(
      0,
      0,
      area.width,
      area.height,
    );
    target.globalCompositeOperation = blend === 'normal' ? 'source-over' : blend;
    for (const { canvas } of layers) target.drawImage(canvas, 0, 0);
    target.getImageData(0, 0, 1, 1);
  };
  function compare(blend, rounds) {
    const times = race([ours(blend), theirs(blend)], rounds);
    const other = target.getImageData(0, 0, area.width, area.height).data;
    let difference = 0;
    for (let at = 0; at < other.length; at += 61)
      difference += Math.abs(block.data[at] - other[at]) / (other.length / 61);
    // Canvas 2D rounds to 8 bits after every layer.
    if (difference > 4)
      throw new Error(`In ${blend} the two pictures differ by ${difference} levels on average.`);
    return times;
  }
  return { ours, compare };
}

const versus = (job, [ours, theirs], target, least) => ({
  job,
  result: `${ours.toFixed(0)} ms, Canvas 2D ${theirs.toFixed(0)} ms: ${(theirs / ours).toFixed(2)}x the speed`,
  target,
  met: theirs / ours >= least,
});

export default async function compositing() {
  const engine = await startEngine();
  const [large, medium] = [square(4096), square(2048)];
  const sparse = redrawers(
    engine,
    Array.from({ length: 16 }, () => lineArt(engine, large)),
    large,
  );
  const sparseTimes = sparse.compare('normal', 5);
  engine.collect();
  const hot = engine.stats().usedBytes;
  engine.compact();
  const [cold, canvases] = [engine.stats().usedBytes, 16 * 4 * 4096 ** 2];

  const images = Array.from({ length: 10 }, () => dense(engine, medium));
  const solid = redrawers(engine, images, medium);
  const normal = solid.compare('normal', 7);
  const modes = CSS_MODES.map((blend) => solid.compare(blend, 1));
  const mean = [0, 1].map((side) => modes.reduce((sum, times) => sum + times[side], 0) / modes.length);

  const onBench = (make) => () => (Workbench.now(engine, make), engine.collect());
  const jobs = {
    Composite: solid.ours('overlay'),
    Blur: onBench((bench) => gaussianBlurred(bench, images[0], medium, 20)),
    Transform: onBench((bench) =>
      transformed(bench, images[0], [0.9, -0.3, 300, 0.3, 0.9, 0, 0, 0, 1], 'bicubic'),
    ),
  };
  const byThreads = [[], []];
  for (const helpers of [0, 1, 0, 1, 0, 1]) {
    await withHelpers(engine, helpers);
    byThreads[helpers].push(race(Object.values(jobs), 3));
  }

  const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(0)} MB`;
  return [
    versus('Full redraw, 16 line-art layers at 4096²', sparseTimes, '10x faster', 10),
    versus('Full redraw, 10 dense layers at 2048², normal', normal, 'level', 0.95),
    versus('The same, mean over the 16 CSS blend modes', mean, 'at most 1.5x the time', 1 / 1.5),
    ...Object.keys(jobs).map((name, index) => {
      const [one, two] = byThreads.map((turns) => median(turns.map((times) => times[index])));
      return {
        job: `${name} at 2048² on two threads`,
        result: `${two.toFixed(0)} ms, on one ${one.toFixed(0)} ms: ${(one / two).toFixed(2)}x`,
        target: '1.6x faster',
        met: one >= 1.6 * two,
      };
    }),
    {
      job: 'Pixel memory, 16 line-art layers at 4096²',
      result: `${megabytes(cold)} at rest (${megabytes(hot)} all hot), canvases ${megabytes(canvases)}`,
      target: 'a twentieth',
      met: 20 * cold <= canvases,
    },
  ];
}
