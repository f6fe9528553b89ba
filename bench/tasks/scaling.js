import { openApp } from '../app.js';
import { penOn, stackOf } from '../pen.js';

const USUAL = { side: 2048, layers: 10, frames: 24, steps: 100 };
const TENFOLD = {
  layers: { layers: 100 },
  frames: { frames: 240 },
  'undo steps': { steps: 1000 },
  'canvas area': { side: 6476 },
};

/** Runs in the page. */
async function fileTimes() {
  const timed = async (work) => {
    const start = performance.now();
    return [await work(), performance.now() - start];
  };
  const [file, save] = await timed(() => ithaca.files.export('ithaca'));
  const [, exported] = await timed(() => ithaca.files.export('png'));
  const [, open] = await timed(() => ithaca.files.open(new File([file], 'film.ithaca')));
  return { open, save, export: exported };
}

export default async function scaling(page) {
  await openApp(page);
  const driver = await penOn(page);
  async function measure(stack) {
    const { move } = await driver.strokes(await page.evaluate(stackOf, { ...USUAL, ...stack }));
    const [undo] = await driver.keys('Control+z', 'Control+Shift+z');
    return { move, undo, ...(await page.evaluate(fileTimes)) };
  }
  const usual = await measure({});
  const rows = [];
  for (const [name, stack] of Object.entries(TENFOLD)) {
    const ratios = Object.entries(await measure(stack)).map(([what, cost]) => [what, cost / usual[what]]);
    rows.push({
      job: `Ten times the ${name}`,
      result: ratios.map(([what, ratio]) => `${what} ${ratio.toFixed(2)}x`).join(', '),
      target: 'move and undo 1.2x, the rest 11x',
      met: ratios.every(([what, ratio]) => ratio <= (what === 'move' || what === 'undo' ? 1.2 : 11)),
    });
  }
  return rows;
}
