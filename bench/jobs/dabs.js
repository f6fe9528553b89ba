// A soft stroke, painted through to a layer: dabs build up in a stroke buffer, and after every batch the
// layer under them is made afresh from its old pixels and that buffer. Both sides get the same dabs.
import { render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { ROUND_BRUSH } from '@/engine/paint/brush';
import { DabPainter } from '@/engine/paint/painters/dab-painter';
import { filledImage } from '@/engine/pixels/filled-image';
import { race } from '../measure.js';
import { startEngine } from '../page.js';

const SIDE = 2048;
const CANVAS = { x: 0, y: 0, width: SIDE, height: SIDE };
const FLOW = 0.3;
const OPACITY = 0.8;
const DABS_PER_BATCH = 16;
const DAB_COUNTS = { 16: 16_000, 100: 2400, 500: 320 };

/** Dabs a tenth of their size apart, along a spiral. */
function batchesOf(size) {
  let angle = 0;
  const dabs = Array.from({ length: DAB_COUNTS[size] }, () => {
    const reach = 740 - angle * 9;
    angle += size / 10 / reach;
    return {
      x: SIDE / 2 + reach * Math.cos(angle),
      y: SIDE / 2 + reach * Math.sin(angle),
      radius: size / 2,
      flow: FLOW,
      ceiling: 1,
      roundness: 1,
      hardness: 0,
    };
  });
  return Array.from({ length: dabs.length / DABS_PER_BATCH }, (_, index) =>
    dabs.slice(index * DABS_PER_BATCH, (index + 1) * DABS_PER_BATCH),
  );
}

function ithacaPainter(engine, batches) {
  const base = filledImage(engine.store, CANVAS, { r: 1, g: 1, b: 1, a: 1 });
  let image;
  return {
    paint() {
      const painter = new DabPainter(engine, base, {
        canvas: CANVAS,
        color: { r: 0, g: 0, b: 0, a: 1 },
        brush: { ...ROUND_BRUSH, opacity: OPACITY },
      });
      engine.collect();
      for (const batch of batches) painter.add(batch, []);
      image = painter.image;
      painter.dispose();
    },
    pixels: () => render(engine, [imageNode('layer', image)], CANVAS).data,
  };
}

function canvasPainter(size, batches) {
  const [base, stroke, layer] = [0, 1, 2].map(() => new OffscreenCanvas(SIDE, SIDE).getContext('2d'));
  base.fillStyle = 'white';
  base.fillRect(0, 0, SIDE, SIDE);
  layer.drawImage(base.canvas, 0, 0);

  const half = size / 2 + 1;
  const tip = new OffscreenCanvas(2 * half, 2 * half).getContext('2d');
  tip.fillStyle = tip.createRadialGradient(half, half, 0.5, half, half, size / 2 + 0.5);
  for (let step = 0; step <= 32; step++) {
    const depth = 1 - step / 32;
    tip.fillStyle.addColorStop(step / 32, `rgb(0 0 0 / ${FLOW * depth * depth * (3 - 2 * depth)})`);
  }
  tip.fillRect(0, 0, 2 * half, 2 * half);
  const sprite = tip.canvas.transferToImageBitmap();

  return {
    paint() {
      stroke.clearRect(0, 0, SIDE, SIDE);
      for (const batch of batches) {
        for (const { x, y } of batch) stroke.drawImage(sprite, x - half, y - half);
        const [xs, ys] = [batch.map((dab) => dab.x), batch.map((dab) => dab.y)];
        const [x, y] = [Math.floor(Math.min(...xs) - half), Math.floor(Math.min(...ys) - half)];
        const dirty = [x, y, Math.ceil(Math.max(...xs) + half) - x, Math.ceil(Math.max(...ys) + half) - y];
        layer.globalAlpha = 1;
        layer.drawImage(base.canvas, ...dirty, ...dirty);
        layer.globalAlpha = OPACITY;
        layer.drawImage(stroke.canvas, ...dirty, ...dirty);
        // Makes the browser do the work now. Otherwise it would also copy the whole stroke buffer for each batch.
        layer.getImageData(0, 0, 1, 1);
      }
    },
    pixels: () => layer.getImageData(0, 0, SIDE, SIDE).data,
  };
}

export default async function dabs() {
  const engine = await startEngine();
  return Object.keys(DAB_COUNTS).map((key) => {
    const size = Number(key);
    const batches = batchesOf(size);
    const painters = [ithacaPainter(engine, batches), canvasPainter(size, batches)];
    const [ours, theirs] = race(painters.map((painter) => painter.paint));

    const [a, b] = painters.map((painter) => painter.pixels());
    const meanDifference = a.reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0) / a.length;
    // Canvas 2D rounds to 8 bits at every dab, which adds up.
    if (meanDifference > 3)
      throw new Error(`The two pictures differ by ${meanDifference} levels on average.`);
    return {
      job: `${DAB_COUNTS[size]} dabs of ${size} px`,
      result: `${ours.toFixed(1)} ms, Canvas 2D ${theirs.toFixed(1)} ms: ${(theirs / ours).toFixed(1)}x`,
      target: '4x faster',
      met: theirs / ours >= 4,
    };
  });
}
