import { busyDuring, openApp } from '../app.js';
import { percentile } from '../measure.js';

const RATE = 240;
const SECONDS = 1.5;
/** Three refreshes of a 60 Hz screen, one of which goes to waiting for the next. */
const LONGEST_LAG_MS = 50;
const PRESETS =
  'pencil ink graphite brush-pen fineliner marker airbrush chalk charcoal watercolor oil dry-bristle spray calligraphy pixel round smudge blur hard-eraser soft-eraser';

/** Fast loops across a 1920 × 1080 picture, at about 2,500 px a second, with changing pressure and tilt. */
const STROKE = Array.from({ length: RATE * SECONDS }, (_, index) => {
  const t = index / RATE / SECONDS;
  const angle = 2 * Math.PI * 2 * t;
  return {
    time: (1000 * index) / RATE,
    x: 450 + 1000 * t + 260 * Math.cos(angle),
    y: 540 + 320 * Math.sin(angle),
    pressure: 0.6 + 0.4 * Math.sin(Math.PI * t),
    tiltX: 50 * t,
  };
});

/** Runs in the page: sends each refresh the samples that are due. Returns how long each sample took to be drawn. */
async function replay(samples) {
  const view = document.querySelector('.canvas-view');
  const eventOf = (type, { x, y, pressure, tiltX }, more) => {
    const { x: clientX, y: clientY } = ithaca.view.toClient(x, y);
    return new PointerEvent(type, {
      clientX,
      clientY,
      pressure,
      tiltX,
      pointerType: 'pen',
      pointerId: 9,
      buttons: 1,
      ...more,
    });
  };
  const lags = [];
  view.dispatchEvent(eventOf('pointerdown', samples[0]));
  const start = performance.now();
  for (let sent = 1; sent < samples.length;) {
    const due = samples.slice(sent).filter(({ time }) => time <= performance.now() - start);
    const coalescedEvents = due.map((sample) => eventOf('pointermove', sample));
    if (due.length > 0) view.dispatchEvent(eventOf('pointermove', due.at(-1), { coalescedEvents }));
    sent += due.length;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    lags.push(...due.map(({ time }) => performance.now() - start - time));
  }
  view.dispatchEvent(eventOf('pointerup', samples.at(-1), { buttons: 0 }));
  return lags;
}

/** Runs in the page: a picture with paint all over, so that erasers and smudges have work. */
async function prepare([preset, size]) {
  await ithaca.commands.execute('file.new', { width: 1920, height: 1080 });
  ithaca.document.draw('Ground', (context) => {
    const stops = ['tomato', 'gold'].map((color, offset) => ({ offset, color }));
    context.fillStyle = { kind: 'linear', from: { x: 0, y: 0 }, to: { x: 1920, y: 1080 }, stops };
    context.fillRect(0, 0, 1920, 1080);
  });
  await ithaca.commands.execute('brush.use', { preset });
  await ithaca.commands.execute('brush.set', { size });
  await ithaca.idle();
  await new Promise((resolve) => setTimeout(resolve, 1000));
}

export default async function brushes(page) {
  await openApp(page);
  const rows = [];
  for (const job of [...PRESETS.split(' ').map((preset) => [preset, 300]), ['round', 1000]]) {
    await page.evaluate(prepare, job);
    const { result, busy } = await busyDuring(page, () => page.evaluate(replay, STROKE));
    // Undo is refused if the stroke painted nothing.
    await page.evaluate(() =>
      ithaca.commands.execute('edit.undo').then(() => ithaca.commands.execute('edit.undo')),
    );
    const lag = percentile(result, 0.95);
    rows.push({
      job: `${job[0]} at ${job[1]} px`,
      result: `95% of samples drawn within ${lag.toFixed(0)} ms; main thread ${((100 * busy) / (SECONDS * 1000)).toFixed(0)}% busy`,
      target: `${LONGEST_LAG_MS} ms`,
      met: lag <= LONGEST_LAG_MS,
    });
  }
  return rows;
}
