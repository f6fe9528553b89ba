import { busyDuring, drawFilm, openApp } from '../app.js';
import { percentile } from '../measure.js';

const FRAMES = 240;
const REFRESH_MS = 1000 / 60;

/** Runs in the page: plays the film through once, and counts the frames that were put on the canvas. */
async function playOnce({ fps, frames }) {
  const { commands, events } = ithaca;
  await commands.execute('timeline.setFps', { fps });
  await commands.execute('timeline.goTo', { frame: 0 });
  await ithaca.idle();
  const shown = [0];
  const start = performance.now();
  await new Promise((resolve) => {
    const listener = events.on('frame', (frame) => {
      if (frame > shown.at(-1)) shown.push(frame);
      if (frame < frames - 1 && frame === shown.at(-1)) return;
      listener.dispose();
      resolve();
    });
    commands.execute('timeline.play');
  });
  await commands.execute('timeline.pause');
  return { dropped: frames - shown.length, seconds: (performance.now() - start) / 1000 };
}

/** Runs in the page: the times from a key press to the end of the frame that shows the next drawing. */
async function stepThrough(count) {
  const times = [];
  for (let step = 0; step < count; step++) {
    await new Promise((resolve) => setTimeout(resolve, 50 + (step % 17)));
    const start = performance.now();
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '.', code: 'Period', bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - start);
  }
  if (ithaca.document.info().frame !== count) throw new Error('The key did not step through the frames.');
  return times;
}

export default async function playback(page) {
  await openApp(page);
  await page.evaluate(drawFilm, { layers: 3, frames: FRAMES });
  const rows = [];
  for (const [job, fps] of [
    ['First play at 24 fps', 24],
    ['Second play at 60 fps', 60],
  ]) {
    const { result, busy } = await busyDuring(page, () => page.evaluate(playOnce, { fps, frames: FRAMES }));
    rows.push({
      job,
      result: `${result.dropped} of ${FRAMES} frames dropped in ${result.seconds.toFixed(2)} s; ${(busy / (FRAMES - result.dropped)).toFixed(1)} ms of work a frame`,
      target: 'none dropped',
      met: result.dropped === 0,
    });
  }

  await page.evaluate(() => ithaca.commands.execute('timeline.goTo', { frame: 0 }).then(ithaca.idle));
  const slow = percentile(await page.evaluate(stepThrough, 100), 0.95);
  return [
    ...rows,
    {
      job: 'Stepping with onion skins, 95th percentile',
      result: `${slow.toFixed(1)} ms`,
      target: 'two refreshes',
      met: slow <= 2 * REFRESH_MS,
    },
  ];
}
