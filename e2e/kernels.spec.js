import { unzipSync } from 'fflate';
import { expect, test } from './app.js';

const BLENDS = ['normal', 'multiply', 'overlay', 'hue', 'dissolve'];

/** Runs in the page: blended layers that reach from clear to opaque, as an .ithaca file. */
async function blendedPicture(blends) {
  await ithaca.commands.execute('file.new', { width: 200, height: 150 });
  for (const [index, blend] of blends.entries()) {
    await ithaca.commands.execute('layer.add', {});
    await ithaca.commands.execute('layer.set', { blend, opacity: index % 2 ? 1 : 0.8 });
    const stops = ['white', 'transparent', `hsl(${70 * index} 100% 50%)`, 'black'].map((color, at) => ({
      color,
      offset: at / 3,
    }));
    ithaca.document.draw('Disc', (context) => {
      context.fillStyle = { kind: 'conic', center: { x: 30 * index, y: 70 }, stops };
      context.fillCircle(60 + 20 * index, 75, 70);
    });
  }
  await ithaca.commands.execute('layer.flatten');
  return [...new Uint8Array(await (await ithaca.files.export('ithaca')).arrayBuffer())];
}

async function tilesOf(page) {
  const files = unzipSync(Uint8Array.from(await page.evaluate(blendedPicture, BLENDS)));
  return files['tiles/000000'];
}

test('a browser without relaxed SIMD gives the same pixels', async ({ app, page }) => {
  const relaxed = await tilesOf(page);
  expect(relaxed.length).toBeGreaterThan(10_000);
  await page.addInitScript(() => (WebAssembly.validate = () => !(window.wasRefused = true)));
  await app.load();
  expect(await page.evaluate(() => window.wasRefused)).toBe(true);
  expect(await tilesOf(page)).toEqual(relaxed);
});
