import { expect, line, test } from './app.js';

const BLACK = [0, 0, 0, 255];
const CLEAR = [0, 0, 0, 0];

test.beforeEach(async ({ app }) => {
  await app.run('file.new', { width: 600, height: 400, background: 'transparent' });
  await app.run('brush.set', { preset: 'round', size: 40 });
});

const thicknessAt = (app, x) =>
  app.page.evaluate(
    (x) =>
      ithaca.document
        .readPixels({ rect: { x, y: 0, width: 1, height: 400 } })
        .data.reduce((sum, value, index) => sum + (index % 4 === 3 ? value / 255 : 0), 0),
    x,
  );
const ACROSS = line([100, 200], [500, 200]);
const scaleOf = async (app) => {
  const [a, b] = await app.toClient([
    [0, 0],
    [100, 0],
  ]);
  return Math.hypot(b.x - a.x, b.y - a.y) / 100;
};

test('a pen paints by its pressure, on screen too, and undo takes it back', async ({ app }) => {
  await app.stroke(line([100, 200, 0.5], [500, 200, 0.5]));
  expect(await thicknessAt(app, 300)).toBeCloseTo(20, 0);
  expect(await app.onScreen(300, 200)).toEqual([0, 0, 0]);
  await app.button('Undo').first().click();
  expect(await app.pixel(300, 200)).toEqual(CLEAR);
  expect((await app.onScreen(300, 200))[0]).toBeGreaterThan(200);
});

test('a mouse paints at full pressure, unless its pressure varies', async ({ app }) => {
  await app.drag(
    ...(await app.toClient([
      [100, 200],
      [500, 200],
    ])),
  );
  expect(await thicknessAt(app, 300)).toBeCloseTo(40, 0);
  await app.press('ControlOrMeta+z');
  await app.stroke(
    [
      [100, 200, 0.5],
      [200, 200, 0.5],
      [300, 200, 0.25],
      [500, 200, 0.25],
    ],
    { pointerType: 'mouse' },
  );
  expect(await thicknessAt(app, 150)).toBeCloseTo(20, 0);
  expect(await thicknessAt(app, 400)).toBeCloseTo(10, 0);
});

test('the eraser end of a pen erases', async ({ app, page }) => {
  await app.stroke(ACROSS);
  const [{ x, y }] = await app.toClient([[300, 200]]);
  // The browser's input protocol has no eraser end, so these events are made in the page.
  for (const [type, buttons] of [
    ['pointerdown', 32],
    ['pointerup', 0],
  ]) {
    await page
      .getByRole('application')
      .dispatchEvent(type, { clientX: x, clientY: y, pointerType: 'pen', button: 5, buttons, pressure: 1 });
  }
  expect([await app.pixel(300, 200), await app.pixel(150, 200)]).toEqual([CLEAR, BLACK]);
});

test('a stroke goes on outside the canvas and the window', async ({ app }) => {
  await app.stroke([
    [100, 100],
    [100, -900],
    [500, -900],
    [500, 100],
  ]);
  expect(await app.pixel(500, 100)).toEqual(BLACK);
  expect(await app.pixel(300, 100)).toEqual(CLEAR);
});

test('undo, Escape or a lost focus in mid-stroke leaves a sane document', async ({ app, page }) => {
  const interrupted = async (interrupt) => {
    const lift = await app.beginStroke(ACROSS);
    await interrupt();
    await app.pen('mouseMoved', (await app.toClient([[500, 350]]))[0]);
    await lift();
    expect(await app.pixel(500, 350)).toEqual(CLEAR);
    return app.pixel(300, 200);
  };
  expect(await interrupted(() => app.press('Escape'))).toEqual(CLEAR);
  expect(await interrupted(() => app.press('ControlOrMeta+z'))).toEqual(CLEAR);
  expect(await interrupted(() => page.evaluate(() => window.dispatchEvent(new Event('blur'))))).toEqual(
    BLACK,
  );
  await app.press('ControlOrMeta+z');
  expect(await app.pixel(300, 200)).toEqual(CLEAR);
});

test('a finger paints until a pen is seen, then navigates, and a palm does nothing', async ({ app }) => {
  const swipe = async (from, to) => {
    await app.touch('touchStart', from);
    await app.touch('touchMove', to);
    await app.touch('touchEnd');
    await app.idle();
  };
  const [a, b, c, d] = await app.toClient([
    [100, 50],
    [300, 50],
    [100, 350],
    [300, 350],
  ]);
  await swipe([a], [b]);
  expect(await app.pixel(200, 50)).toEqual(BLACK);

  const lift = await app.beginStroke(ACROSS);
  await swipe([c], [d]);
  await lift();
  expect(await app.toClient([[100, 50]])).toEqual([a]);
  expect([await app.pixel(200, 350), await app.pixel(300, 200)]).toEqual([CLEAR, BLACK]);

  const scale = await scaleOf(app);
  await swipe([c, d], [c, { ...d, x: 2 * d.x - c.x }]);
  expect((await scaleOf(app)) / scale).toBeCloseTo(2, 1);
  expect(await app.pixel(200, 350)).toEqual(CLEAR);
});

test('a two-finger tap undoes, and leaves no mark of its own', async ({ app }) => {
  await app.drag(
    ...(await app.toClient([
      [100, 200],
      [500, 200],
    ])),
  );
  await app.tap(
    await app.toClient([
      [200, 50],
      [300, 50],
    ]),
  );
  expect([await app.pixel(300, 200), await app.pixel(200, 50)]).toEqual([CLEAR, CLEAR]);
});

test('the wheel zooms about the pointer, and paint lands under the pen in a turned, flipped view', async ({
  app,
  page,
}) => {
  const [before] = await app.toClient([[150, 120]]);
  const scale = await scaleOf(app);
  await page.mouse.move(before.x, before.y);
  await page.mouse.wheel(0, -120);
  await expect.poll(() => scaleOf(app)).toBeGreaterThan(scale * 1.2);
  const [after] = await app.toClient([[150, 120]]);
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(2);

  await app.press('6', '6', 'Shift+F', '0');
  await app.stroke([[450, 100]]);
  expect(await app.pixel(450, 100)).toEqual(BLACK);
  expect(await app.onScreen(450, 100)).toEqual([0, 0, 0]);
});

test('held keys lend a tool, and never stick', async ({ app, page }) => {
  await app.run('color.set', { color: '#c81e1e' });
  await app.stroke(ACROSS);
  await app.press('d');
  await page.keyboard.down('Alt');
  await app.stroke([[300, 200]], { modifiers: 1 });
  await page.keyboard.up('Alt');
  await expect(page.getByLabel('Hex color')).toHaveValue('#C81E1E');

  await page.keyboard.down('e');
  await app.stroke([[300, 200]]);
  await page.keyboard.up('e');
  expect(await app.pixel(300, 200)).toEqual(CLEAR);
  await expect(app.button('Brush')).toHaveAttribute('aria-pressed', 'true');

  await page.keyboard.down('Space');
  await expect(app.button('Hand')).toHaveAttribute('aria-pressed', 'true');
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await expect(app.button('Brush')).toHaveAttribute('aria-pressed', 'true');
});

test('the view repaints itself after a lost canvas context', async ({ app, page }) => {
  await app.run('color.set', { color: 'red' });
  await app.stroke(ACROSS);
  await page.locator('.canvas-view canvas:first-child').evaluate((canvas) => {
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
  });
  await app.idle();
  expect(await app.onScreen(300, 200)).toEqual([255, 0, 0]);
});

test('layers are added, renamed, reordered, hidden and faded from their tab', async ({ app, page }) => {
  const layers = app.tab('Layers');
  const names = async () => (await app.info()).layers.map(({ name }) => name);
  await app.stroke(ACROSS);
  await layers.getByRole('button', { name: 'New Layer' }).click();
  await page.getByLabel('Hex color').fill('ff0000');
  await app.press('Enter');
  await app.stroke(ACROSS);
  await layers.getByRole('button', { name: 'Layer 2', exact: true }).dblclick();
  await page.keyboard.type('<b>Red');
  await app.press('Enter');
  expect(await names()).toEqual(['Layer 1', '<b>Red']);

  const { x, y } = await app.button('<b>Red').boundingBox();
  await app.drag({ x: x + 100, y: y + 20 }, { x: x + 100, y: y + 64 });
  expect(await names()).toEqual(['<b>Red', 'Layer 1']);
  await app.button('Hide Layer 1').click();
  await layers.getByRole('slider', { name: 'Opacity' }).getByText('100%').click();
  await page.keyboard.type('40');
  await app.press('Enter');
  expect(await app.pixel(300, 200)).toEqual([255, 0, 0, 102]);

  await app.button('Layer 1').click();
  await app.stroke([[300, 50]]);
  await expect(page.getByRole('alert')).toContainText('"Layer 1" is hidden');
  await app.button('Layer 1').click();
  await app.press('Delete');
  expect(await names()).toEqual(['<b>Red']);

  await page.getByRole('tab', { name: 'History' }).click();
  await app.tab('History').getByRole('button', { name: 'Brush' }).first().click();
  expect(await names()).toEqual(['Layer 1']);
  await app.stroke([[300, 50]]);
  await app.press('Delete');
  expect([await names(), await app.pixel(300, 200)]).toEqual([['Layer 1'], CLEAR]);
});

test.describe('on a high-density screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('the canvas has a pixel for each of the screen', async ({ page }) => {
    const ratio = await page
      .locator('.canvas-view canvas:first-child')
      .evaluate((canvas) => canvas.width / canvas.clientWidth);
    expect(ratio).toBe(2);
  });
});
