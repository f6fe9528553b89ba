import { busyDuring, drawFilm, openApp } from '../app.js';

const STEPS = 120;

/** Runs in the page: makes every layer `times` as long again, on twos. */
async function lengthen(times) {
  const { commands } = ithaca;
  await commands.execute('timeline.selectEverything');
  await commands.execute('timeline.onTwos');
  if (times > 0) await commands.execute('timeline.repeat', { times });
  await commands.execute('timeline.goTo', { frame: 0 });
  await ithaca.idle();
}

/** Runs in the page: one change for each screen refresh. Counts the refreshes that came late. */
async function everyRefresh({ kind, steps }) {
  const scroller = document.querySelector('.timeline-scroller');
  const { frameCount } = ithaca.document.info();
  const middle = Math.floor(frameCount / 20) * 10;
  await ithaca.commands.execute('timeline.goTo', { frame: middle });
  await ithaca.idle();
  let late = 0;
  let last = await new Promise(requestAnimationFrame);
  for (let step = 0; step < steps; step++) {
    if (kind === 'Scrolling') scroller.scrollLeft += 40;
    else ithaca.commands.execute('timeline.goTo', { frame: middle + (step % 10) });
    const now = await new Promise(requestAnimationFrame);
    if (now - last > 25) late++;
    last = now;
  }
  return late;
}

export default async function timeline(page) {
  await openApp(page);
  await page.evaluate(drawFilm, { layers: 20, frames: 5 });
  const measured = { Scrolling: [], Scrubbing: [] };
  for (const times of [0, 999]) {
    await page.evaluate(lengthen, times);
    for (const kind of Object.keys(measured)) {
      measured[kind].push(await busyDuring(page, () => page.evaluate(everyRefresh, { kind, steps: STEPS })));
    }
  }
  const describe = ({ result, busy }) => `${result} late, ${(busy / STEPS).toFixed(1)} ms each`;
  return Object.entries(measured).map(([kind, [short, long]]) => ({
    job: `${kind} 10,000 frames on 20 layers, ${STEPS} refreshes`,
    result: `${describe(long)}; with ten frames ${describe(short)}`,
    target: 'as smooth as ten',
    met: long.result <= short.result + STEPS * 0.05,
  }));
}
