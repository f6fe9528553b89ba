import { busyDuring, openApp } from '../app.js';
import { median } from '../measure.js';

const MEGABYTE = 2 ** 20;
const ARENA_BYTES = 2 * MEGABYTE;

/** Runs in the page: different line drawings at 1920 × 1080, each of 30 curves. */
async function drawings(count) {
  let seed = 1;
  const random = (least, most) =>
    least + ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * (most - least);
  await ithaca.commands.execute('file.new', { width: 1920, height: 1080, animated: true });
  for (let index = 0; index < count; index++) {
    if (index > 0) await ithaca.commands.execute('timeline.addDrawing');
    const curve = () =>
      `M${random(300, 1620)} ${random(250, 830)}q${random(-250, 250)} ${random(-200, 200)} ${random(-300, 300)} ${random(-250, 250)}`;
    const path = Array.from({ length: 30 }, curve).join('');
    ithaca.document.draw('Lines', (context) =>
      Object.assign(context, { strokeWidth: 4, strokeStyle: '#23304a' }).strokePath(path),
    );
    if (index % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  await ithaca.commands.execute('edit.clearHistory');
  await ithaca.memory.compact();
  return ithaca.memory.stats();
}

/** Runs in the page: the time from an edit until the top bar says that it is saved. */
async function saveOneStroke(y) {
  const says = (text) => document.querySelector('.save-state')?.textContent.startsWith(text);
  const until = async (text) => {
    while (!says(text)) await new Promise((resolve) => setTimeout(resolve, 5));
  };
  const start = performance.now();
  ithaca.document.draw('Line', (context) => context.strokePath(`M500 ${y}l400 90`));
  await until('Saving');
  await until('Saved');
  return performance.now() - start;
}

async function autosaveCost(page) {
  await page.waitForTimeout(3000);
  const runs = [];
  for (let y = 300; y < 520; y += 20)
    runs.push(await busyDuring(page, () => page.evaluate(saveOneStroke, y)));
  return { delay: median(runs.map(({ result }) => result)), busy: median(runs.map(({ busy }) => busy)) };
}

/** Runs in the page. */
async function saveAndOpen() {
  const start = performance.now();
  const blob = await ithaca.files.export('ithaca');
  const saved = performance.now();
  await ithaca.commands.execute('file.new', { width: 8, height: 8 });
  await ithaca.memory.compact();
  const opening = performance.now();
  await ithaca.files.open(new File([blob], 'film.ithaca'));
  const times = { bytes: blob.size, save: saved - start, open: performance.now() - opening };
  await ithaca.memory.compact();
  return times;
}

/** Runs in the page. */
async function randomEdits(count) {
  let seed = 7;
  const random = (most) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * most;
  const run = (id, args) => ithaca.commands.execute(id, args).catch(() => {});
  await run('file.new', { width: 1920, height: 1080, animated: true });
  for (let edit = 0; edit < count; edit++) {
    const roll = random(100);
    if (roll < 3) await run('timeline.goTo', { frame: Math.floor(random(60)) });
    else if (roll < 4) await run('edit.delete');
    else if (roll < 12) await run('edit.undo');
    ithaca.document.draw('Spot', (context) =>
      Object.assign(context, { fillStyle: `hsl(${random(360)} 60% 50% / 70%)` }).fillCircle(
        random(1920),
        random(1080),
        4 + random(90),
      ),
    );
    if (edit % 50 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  await run('edit.clearHistory');
  await ithaca.memory.compact();
  return ithaca.memory.stats();
}

export default async function memory(page) {
  const megabytes = (bytes) => `${(bytes / MEGABYTE).toFixed(0)} MB`;
  const seconds = (time) => `${(time / 1000).toFixed(1)} s`;
  await openApp(page);
  await page.evaluate(drawings, 1);
  const small = await autosaveCost(page);
  const film = await page.evaluate(drawings, 1000);
  const large = await autosaveCost(page);
  const file = await page.evaluate(saveAndOpen);
  const start = Date.now();
  await page.reload();
  await page.waitForFunction(() => window.ithaca?.document.info().frameCount === 1000, undefined, {
    timeout: 120_000,
  });
  const reload = Date.now() - start;
  const { usedBytes, reservedBytes } = await page.evaluate(randomEdits, 10_000);
  const describe = ({ delay, busy }) =>
    `saved after ${delay.toFixed(0)} ms, ${busy.toFixed(0)} ms of main thread`;
  return [
    {
      job: '1,000 line drawings at 1920 × 1080',
      result: `${megabytes(film.usedBytes)} used, ${megabytes(film.reservedBytes)} reserved`,
      target: 'under 400 MB',
      met: film.reservedBytes < 400 * MEGABYTE,
    },
    {
      job: 'As a file',
      result: `${megabytes(file.bytes)}; saved in ${seconds(file.save)}, opened in ${seconds(file.open)}`,
    },
    { job: 'Back after a reload', result: seconds(reload) },
    {
      job: 'One more stroke there',
      result: `${describe(large)}; with one frame ${describe(small)}`,
      target: 'the same',
      met: large.delay < 1.2 * small.delay,
    },
    {
      job: 'After 10,000 random edits and compacting',
      result: `${megabytes(usedBytes)} used, ${megabytes(reservedBytes)} reserved`,
      target: '1.3x and an arena for each pool',
      met: reservedBytes <= 1.3 * usedBytes + 3 * ARENA_BYTES,
    },
  ];
}
