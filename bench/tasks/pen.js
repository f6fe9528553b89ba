import { gzipSync } from 'node:zlib';
import { openApp } from '../app.js';
import { floorIn, penOn, stackOf } from '../pen.js';

async function firstVisit(page) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  let bytes = 0;
  for (const url of new Set([page.url(), ...urls.filter((name) => /\.(js|css|wasm)$/.test(name))]))
    bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  return {
    job: 'First visit',
    result: `${(bytes / 1000).toFixed(0)} kB gzipped`,
    target: 'at most 400 kB',
    met: bytes <= 400_000,
  };
}

const within = (job, cost, base, baseName, most) => ({
  job,
  result: `${cost.toFixed(1)} ms, ${(cost / base).toFixed(2)}x ${baseName} (${base.toFixed(1)} ms)`,
  target: `at most ${most}x`,
  met: cost <= most * base,
});

export default async function pen(page) {
  await openApp(page);
  const rows = [await firstVisit(page)];
  const driver = await penOn(page);
  /** The machine's speed drifts, so the floor is measured on either side of each row. */
  let lastFloor = await floorIn(page.context().browser());
  const floor = async () => (lastFloor + (lastFloor = await floorIn(page.context().browser()))) / 2;

  const { move, lift } = await driver.strokes(await page.evaluate(stackOf, {}));
  const [undo, redo, up] = await driver.keys('Control+z', 'Control+Shift+z', 'ArrowUp', 'ArrowDown');
  rows.push(within('Pen move, 4096², 16 layers, at 100%', move, await floor(), 'the floor', 1.5));
  for (const [job, cost] of Object.entries({ 'Pen-up': lift, Undo: undo, Redo: redo, 'Switching layer': up }))
    rows.push(within(job, cost, move, 'a move', 4));

  // Tiles go cold after half a minute, which is the last of the work.
  await page.waitForTimeout(45_000);
  const before = await driver.busy();
  await page.waitForTimeout(3000);
  const idle = (await driver.busy()) - before;
  rows.push({
    job: 'Three idle seconds',
    result: `${idle.toFixed(1)} ms of main thread`,
    target: 'none',
    met: idle < 3,
  });

  for (const [job, stack] of Object.entries({
    'with 200 layers': { layers: 200 },
    'zoomed to fit': { fits: true },
  }))
    rows.push(
      within(
        `Pen move ${job}`,
        (await driver.strokes(await page.evaluate(stackOf, stack))).move,
        await floor(),
        'the floor',
        1.75,
      ),
    );
  return rows;
}
