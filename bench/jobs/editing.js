import { render } from '@/engine/document/render';
import { sampledScene } from '@/engine/document/sampling';
import { imageNode } from '@/engine/document/scene';
import { filled, regionAt } from '@/engine/paint/fill/fill';
import { gaussianBlurred } from '@/engine/paint/raster/blur';
import { Workbench } from '@/engine/paint/raster/workbench';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { drawOn } from '@/editors/painter/tools/draw-on';
import { race } from '../measure.js';
import { canvasOf, seededRandom, square, startEngine } from '../page.js';

const RED = { r: 1, g: 0, b: 0, a: 1 };

const fill = (engine, image, canvas, gap = 0) =>
  Workbench.now(engine, function* (bench) {
    const at = { x: 2, y: 2 };
    const region = yield* regionAt(bench, sampledScene(engine, [imageNode('lines', image)]), canvas, at, {
      tolerance: 0.1,
      contiguous: true,
      gap,
    });
    return yield* filled(bench, image, region, at, { color: RED, grow: 0, behind: false });
  });

/** The usual way: read the canvas, fill span by span, and put it back. */
function scanlineFill(source, target) {
  const { width, height } = source.canvas;
  const picture = source.getImageData(0, 0, width, height);
  const [bytes, words] = [picture.data, new Uint32Array(picture.data.buffer)];
  const [red, green, blue, alpha] = bytes.subarray(0, 4);
  const matches = (at) =>
    Math.abs(bytes[4 * at + 3] - alpha) <= 26 &&
    Math.abs(bytes[4 * at] - red) <= 26 &&
    Math.abs(bytes[4 * at + 1] - green) <= 26 &&
    Math.abs(bytes[4 * at + 2] - blue) <= 26;
  for (const seeds = [2 * width + 2]; seeds.length > 0;) {
    let at = seeds.pop();
    const start = at - (at % width);
    if (!matches(at)) continue;
    while (at > start && matches(at - 1)) at--;
    for (let above = false, below = false; at < start + width && matches(at); at++) {
      words[at] = 0xff0000ff;
      const up = at >= width && matches(at - width);
      const down = at < words.length - width && matches(at + width);
      if (up && !above) seeds.push(at - width);
      if (down && !below) seeds.push(at + width);
      above = up;
      below = down;
    }
  }
  target.putImageData(picture, 0, 0);
  return bytes;
}

/** Sixty curves of about 800 px, which leave most of the canvas in one piece. */
function lineArt(engine, canvas) {
  const random = seededRandom();
  const near = () => `${random(1200) - 600} ${random(1200) - 600}`;
  const path = Array.from(
    { length: 60 },
    () => `M${400 + random(3300)} ${400 + random(3300)}q${near()} ${near()}`,
  ).join('');
  return drawOn(engine, TiledImage.EMPTY, canvas, (context) =>
    Object.assign(context, { strokeWidth: 5 }).strokePath(path),
  );
}

export default async function editing() {
  const engine = await startEngine();
  const [large, medium] = [square(4096), square(2048)];
  const lines = lineArt(engine, large);
  const stops = [RED, { r: 0, g: 0.5, b: 1, a: 0.5 }].map((color, offset) => ({ offset, color }));
  const dense = drawOn(engine, TiledImage.EMPTY, medium, (context) =>
    context.fillAll({ kind: 'conic', center: { x: 999, y: 999 }, stops }),
  );
  engine.addRoot({ markTiles: (marker) => [lines, dense].forEach(({ root }) => marker.keep(root)) });
  const tidily = (job) => () => (job(), engine.collect());

  const [source, target] = [canvasOf(engine, lines, large), canvasOf(engine, TiledImage.EMPTY, large)];
  const [ours, theirs, closed] = race(
    [
      tidily(() => fill(engine, lines, large)),
      () => scanlineFill(source, target),
      tidily(() => fill(engine, lines, large, 8)),
    ],
    5,
  );
  const [a, b] = [
    render(engine, [imageNode('filled', fill(engine, lines, large))], large).data,
    scanlineFill(source, target),
  ];
  // Pixels right at the tolerance fall on either side of it, since the canvas has rounded them to 8 bits.
  const differing = a.reduce((count, value, at) => count + (at % 4 === 0 && value !== b[at]), 0);
  if (differing > 4096 ** 2 / 10_000) throw new Error(`The two fills differ in ${differing} pixels.`);

  engine.collect();
  const bytesBefore = engine.stats().usedBytes;
  const [empty] = race([() => fill(engine, TiledImage.EMPTY, square(32_768))], 3);
  const tileBytes = engine.stats().usedBytes - bytesBefore;

  const [sharp, soft] = [canvasOf(engine, dense, medium), canvasOf(engine, TiledImage.EMPTY, medium)];
  const blurs = [4, 32, 128].map((sigma) => {
    const [own, browser] = race(
      [
        tidily(() => Workbench.now(engine, (bench) => gaussianBlurred(bench, dense, medium, sigma))),
        () => {
          Object.assign(soft, { filter: `blur(${sigma}px)`, globalCompositeOperation: 'copy' }).drawImage(
            sharp.canvas,
            0,
            0,
          );
          soft.getImageData(0, 0, 1, 1);
        },
      ],
      5,
    );
    return {
      job: `Blur of ${sigma} px on 2048²`,
      result: `${own.toFixed(0)} ms, Canvas 2D ${browser.toFixed(0)} ms: ${(own / browser).toFixed(2)}x the time`,
      target: 'within 1.5x',
      met: own <= 1.5 * browser,
    };
  });

  return [
    {
      job: 'Fill on 4096² line art',
      result: `${ours.toFixed(0)} ms, scanline ${theirs.toFixed(0)} ms: ${(theirs / ours).toFixed(1)}x`,
      target: '5x faster',
      met: theirs >= 5 * ours,
    },
    { job: 'The same, closing gaps of 8 px', result: `${closed.toFixed(0)} ms` },
    {
      job: 'Fill of an empty 32,768 px canvas',
      result: `${empty.toFixed(0)} ms, ${tileBytes} bytes of tiles`,
    },
    ...blurs,
  ];
}
