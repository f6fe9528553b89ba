import { decode } from 'fast-png';
import { expect, line, test } from './app.js';

/** Two squares side by side, each with a material and all of a texture. */
const PANELS = `v -1 -.5 0\nv 0 -.5 0\nv 0 .5 0\nv -1 .5 0\nv 1 -.5 0\nv 1 .5 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1
usemtl left\nf 1/1 2/2 3/3 4/4\nusemtl right\nf 2/1 5/2 6/3 3/4\n`;

const viewOf = ({ page }) => page.getByRole('img', { name: '3D view', exact: true });

async function blueOnModel(app) {
  // The brush’s ring would cover a few pixels.
  await app.page.mouse.move(0, 0);
  const { data, channels } = decode(await viewOf(app).screenshot());
  return data.filter((red, at) => at % channels === 0 && red < 30 && data[at + 2] > 150).length;
}

const blueOnTexture = ({ page }) =>
  page.evaluate(() => ithaca.document.readPixels().data.filter((red, at) => at % 4 === 0 && red < 30).length);

async function paintAcross(app) {
  const { x, y, width, height } = await viewOf(app).boundingBox();
  const points = line([x + width / 2 - 90, y + height / 2], [x + width / 2 + 90, y + height / 2], 3);
  const [first, ...rest] = points.map(([x, y]) => ({ x, y }));
  await app.pen('mousePressed', first);
  for (const point of rest) await app.pen('mouseMoved', point);
  await app.pen('mouseReleased', rest.at(-1));
  await app.idle();
}

async function createTexture(app) {
  await app.page.getByLabel('Texture size').selectOption('256');
  await app.button('Create').click();
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
  await app.idle();
}

test('paint on two textures outlasts a lost context, a reload and an export', async ({ app, page }) => {
  await app.run('color.set', { color: 'blue' });
  await app.run('brush.set', { preset: 'round', size: 24 });
  await app.chooseFile(() => app.menu('File', 'Open…'), 'panels.obj', PANELS);
  await createTexture(app);
  await paintAcross(app);
  const left = await blueOnTexture(app);
  expect(left).toBeGreaterThan(500);
  await app.press('ControlOrMeta+z');
  expect(await blueOnTexture(app)).toBe(0);
  await app.run('edit.redo');

  await page.getByRole('tab', { name: 'Mesh' }).click();
  await page.getByLabel('Material').selectOption({ label: 'right' });
  await createTexture(app);
  expect(await blueOnTexture(app)).toBe(0);
  await paintAcross(app);
  const shown = await blueOnModel(app);
  expect(shown).toBeGreaterThan(3500);

  const context = await viewOf(app).evaluateHandle((canvas) =>
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await context.evaluate((each) => each.loseContext());
  await expect(page.getByText('Your paint is safe')).toBeVisible();
  await context.evaluate((each) => each.restoreContext());
  await expect.poll(() => blueOnModel(app)).toBe(shown);

  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await app.load();
  await app.run('model.paintMaterial', { material: 0 });
  expect(await blueOnTexture(app)).toBe(left);

  const { name, bytes } = await app.download(async () => {
    await app.button('Export').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  });
  await page.evaluate(
    ([bytes, name]) => ithaca.files.open(new File([Uint8Array.from(bytes)], name)).then(ithaca.idle),
    [[...bytes], name],
  );
  expect(await blueOnTexture(app)).toBe(left);
  await expect.poll(() => blueOnModel(app)).toBe(shown);
});

test('fingers paint, undo and orbit on the model, and the panes can be resized', async ({ app, page }) => {
  await app.run('model.new', { shape: 'cube', size: 256 });
  await app.run('color.set', { color: 'blue' });
  await app.run('brush.set', { preset: 'round', size: 24 });
  const { x, y, width, height } = await viewOf(app).boundingBox();
  const at = (across) => ({ x: x + width / 2 + across, y: y + height / 2 });
  async function swipe(...steps) {
    await app.touch('touchStart', steps[0].map(at));
    for (const step of steps.slice(1)) await app.touch('touchMove', step.map(at));
    await app.touch('touchEnd');
    await app.idle();
  }
  await swipe([-40], [0], [40]);
  const painted = await blueOnModel(app);
  expect(painted).toBeGreaterThan(1000);
  await swipe([-40, 40], [-60, 60], [-80, 80]);
  await expect.poll(() => blueOnModel(app)).toBeGreaterThan(1.5 * painted);
  await app.tap([-40, 40].map(at));
  await expect.poll(() => blueOnTexture(app)).toBe(0);

  await app.drag({ x: x + width, y: y + 100 }, { x: x + width - 100, y: y + 100 });
  expect((await viewOf(app).boundingBox()).width).toBeCloseTo(width - 100, -1);
  await page.getByRole('separator', { name: 'Size of the model’s pane' }).press('ArrowRight');
  expect((await viewOf(app).boundingBox()).width).toBeGreaterThan(width - 80);
});
