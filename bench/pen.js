import { setTimeout as sleep } from 'node:timers/promises';
import { median } from './measure.js';

const REFRESH_MS = 17;

/** Drives a page with real pen events, and measures what its main thread spends. */
export async function penOn(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const send = (type, { x, y }) => {
    const buttons = type === 'mouseReleased' ? 0 : 1;
    return session.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      force: 0.8 * buttons,
      pointerType: 'pen',
      button: 'left',
      buttons,
      clickCount: 1,
    });
  };
  const shown = () =>
    page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

  /** From a quiet page, through the frame that shows the result. Asking the page about that frame would add to the cost. */
  async function costOf(action) {
    const before = await busy();
    await action();
    await sleep(3 * REFRESH_MS);
    return (await busy()) - before;
  }

  /** The costs of one move and of lifting the pen: the medians of five strokes after one to warm up. */
  async function strokes(center) {
    const costs = [];
    for (const radius of [260, 250, 240, 230, 220, 210]) {
      const points = Array.from({ length: 61 }, (_, step) => ({
        x: center.x + radius * Math.cos(step / 15),
        y: center.y + radius * Math.sin(step / 15),
      }));
      await page.waitForTimeout(700);
      await send('mousePressed', points[0]);
      const before = await busy();
      // A low-latency canvas gets its events at once, so unpaced moves would share frames, and the floor's do not.
      for (const point of points.slice(1)) await Promise.all([send('mouseMoved', point), sleep(REFRESH_MS)]);
      await shown();
      costs.push({
        move: ((await busy()) - before) / 60,
        lift: await costOf(() => send('mouseReleased', points.at(-1))),
      });
    }
    return {
      move: median(costs.slice(1).map(({ move }) => move)),
      lift: median(costs.slice(1).map(({ lift }) => lift)),
    };
  }

  /** The median cost of each chord, pressed in turn. Its modifiers are down already, as the pen is for a move. */
  async function keys(...chords) {
    const costs = chords.map(() => []);
    for (let round = 0; round < 5; round++) {
      for (const [index, chord] of chords.entries()) {
        const [key, ...modifiers] = chord.split('+').reverse();
        for (const modifier of modifiers) await page.keyboard.down(modifier);
        await page.waitForTimeout(400);
        costs[index].push(await costOf(() => page.keyboard.down(key)));
        for (const each of [key, ...modifiers]) await page.keyboard.up(each);
      }
    }
    return costs.map(median);
  }

  return { strokes, keys, busy };
}

/** The least that a paint program can cost: a page that puts one ready tile on a canvas for each move. */
export async function floorIn(browser) {
  const page = await browser.newPage({ viewport: { width: 1600, height: 1000 } });
  await page.setContent(`<canvas width=1300 height=900></canvas><script>
    const context = document.querySelector('canvas').getContext('2d', { alpha: false });
    const tile = new ImageData(64, 64);
    onpointermove = ({ x, y }) => context.putImageData(tile, x, y);</script>`);
  const { move } = await (await penOn(page)).strokes({ x: 650, y: 450 });
  await page.close();
  return move;
}

/** Runs in the page: layers with a few lines near the middle, the middle one active. Returns where the middle is on screen. */
export async function stackOf({ side = 4096, layers = 16, frames = 1, steps = 0, fits = false }) {
  const run = (id, args) => ithaca.commands.execute(id, args);
  const line = (index) =>
    ithaca.document.draw('Lines', (context) => {
      const [x, y] = [side / 2 - 350 + ((index * 37) % 700), side / 2 - 350 + ((index * 53) % 700)];
      Object.assign(context, { strokeStyle: `hsl(${index * 31} 70% 45%)`, strokeWidth: 8 }).strokePath(
        `M${x} ${side / 2 - 350}l200 700M${side / 2 - 350} ${y}l700 90`,
      );
    });
  await run('file.new', { width: side, height: side, animated: frames > 1 });
  for (let index = 0; index < layers; index++) {
    if (index > 0) await run('layer.add', {});
    line(index);
  }
  await run('layer.select', { id: ithaca.document.info().layers[(layers + 1) >> 1].id });
  for (let frame = 1; frame < frames; frame++) await run('timeline.addDrawing').then(() => line(frame));
  if (frames > 1) await run('timeline.goTo', { frame: 0 });
  for (let step = 0; step < steps; step++)
    ithaca.document.draw('Dot', (context) => context.fillCircle(9 + (step % 50), 9 + step / 50, 2));
  await run('brush.set', { preset: 'round', size: 8, stabilizer: 0 });
  await (fits ? run('view.fit') : run('view.zoom', { scale: 1 }));
  await ithaca.idle();
  await new Promise((resolve) => setTimeout(resolve, 1500));
  return ithaca.view.toClient(side / 2, side / 2);
}
