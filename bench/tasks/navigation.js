import { openApp } from '../app.js';

const STEPS = 120;

/** Runs in the page: 16 layers of broad, half-transparent strokes all over a canvas of 8192². */
async function paintLayers() {
  let seed = 1;
  const random = (most) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * most;
  await ithaca.commands.execute('file.new', { width: 8192, height: 8192 });
  for (let layer = 0; layer < 16; layer++) {
    if (layer > 0) await ithaca.commands.execute('layer.add', {});
    const point = () => `${random(8192)} ${random(8192)}`;
    const path = Array.from({ length: 3 }, () => `M${point()}Q${point()} ${point()}`).join('');
    ithaca.document.draw('Paint', (context) =>
      Object.assign(context, {
        strokeWidth: 300,
        strokeStyle: `hsl(${layer * 47} 70% 50% / 60%)`,
      }).strokePath(path),
    );
    await ithaca.idle();
  }
  await new Promise((resolve) => setTimeout(resolve, 4000));
}

/** Runs in the page: one change of the view for each refresh. Returns the share of frames that came on time. */
async function navigate([kind, steps]) {
  const view = document.querySelector('.canvas-view');
  const run = (id, args) => ithaca.commands.execute(id, args);
  await run('view.rotate', { degrees: 0 });
  await run('view.zoom', { scale: kind === 'Zoom' ? 0.1 : 1 });
  await ithaca.idle();
  const change = {
    Pan: () => view.dispatchEvent(new WheelEvent('wheel', { deltaX: 11.5, deltaY: 7.5, cancelable: true })),
    Zoom: (step) => run('view.zoom', { scale: 0.1 * 20 ** (step / steps) }),
    Rotate: (step) => run('view.rotate', { degrees: step * 0.75 }),
  }[kind];
  const corner = () => JSON.stringify(ithaca.view.toClient(0, 0));
  const before = corner();
  let onTime = 0;
  let last = await new Promise(requestAnimationFrame);
  for (let step = 1; step <= steps; step++) {
    change(step);
    const now = await new Promise(requestAnimationFrame);
    if (now - last < 25) onTime++;
    last = now;
  }
  if (corner() === before) throw new Error('The view did not move.');
  return onTime / steps;
}

export default async function navigation(page) {
  await openApp(page);
  await page.evaluate(paintLayers);
  const rows = [];
  for (const kind of ['Pan', 'Zoom', 'Rotate']) {
    const share = await page.evaluate(navigate, [kind, STEPS]);
    rows.push({
      job: `${kind}, 16 painted layers at 8192²`,
      result: `${(100 * share).toFixed(0)}% of frames on time`,
      target: '95%',
      met: share >= 0.95,
    });
  }
  return rows;
}
