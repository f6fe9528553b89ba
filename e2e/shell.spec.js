import { expect, test } from './app.js';

const pressed = (locator) => expect(locator).toHaveAttribute('aria-pressed', 'true');

async function install(app, source) {
  await app.menu('Edit', 'Extensions…');
  await app.chooseFile(() => app.button('Install from file…').click(), 'mine.js', source);
  await expect(app.page.getByRole('dialog').last()).toContainText('full access to your drawings');
  await app.button('Install').click();
}

async function installExample(app, id) {
  await app.menu('Edit', 'Extensions…');
  await app.button(`Install ${id}`).click();
  await app.button('Install').click();
  await app.button('Done').click();
}

test('a rebound key works after a reload, and menus show it', async ({ app, page }) => {
  await app.menu('Edit', 'Keyboard Shortcuts…');
  await page.getByRole('searchbox').fill('new layer');
  await app.button('Remove Shift+N from New Layer').click();
  await app.button('Add a shortcut for New Layer').click();
  await app.press('e');
  await expect(page.getByRole('alert')).toHaveText('Already used by Eraser.');
  await app.button('Reassign').click();

  await app.load();
  await app.press('e', 'Shift+N');
  expect((await app.info()).layers).toHaveLength(3);
  await pressed(app.button('Brush'));
  await page.getByRole('menuitem', { name: 'Layer' }).click();
  await expect(page.getByRole('menuitem', { name: 'New Layer' })).toHaveText('New LayerE');
});

test('shortcuts work after clicking a button or slider, and not in a field or under a dialog', async ({
  app,
  page,
}) => {
  await app.button('New drawing').click();
  await app.press('Enter');
  await expect(app.button('Pause')).toBeVisible();
  await app.press('Enter');
  expect((await app.info()).frameCount).toBe(2);
  await page.getByRole('slider', { name: 'Flow' }).click();
  await app.press('e');
  await pressed(app.button('Eraser'));

  await page.getByLabel('Hex color').click();
  await app.press('b', 'Escape');
  await app.menu('Help', 'About Ithaca');
  await expect(page.getByRole('dialog')).toBeVisible();
  await app.press('b', 'Escape');
  await pressed(app.button('Eraser'));
});

test('the palette finds commands loosely, and lists recent ones first', async ({ app, page }) => {
  await app.press('ControlOrMeta+k');
  await page.keyboard.type('dup lay');
  await app.press('Enter');
  expect((await app.info()).layers.at(-1).name).toBe('Layer 1 copy');
  await app.press('ControlOrMeta+k');
  await expect(page.getByRole('dialog').getByRole('option').first()).toContainText(/Duplicate Layer.*J/);
});

test('tabs dock, close and reopen, and each editor remembers its layout', async ({ app, page }) => {
  const tab = (name) => page.getByRole('tab', { name });
  await tab('History').dragTo(app.tab('Color'), { steps: 8 });
  await app.menu('Window', 'Layers');
  await expect(tab('Layers')).toHaveCount(0);
  await app.run('file.new', { width: 100, height: 100 });
  await expect(tab('Layers')).toBeVisible();
  await app.run('file.new', { width: 1920, height: 1080, animated: true });

  await app.load();
  await expect(tab('Layers')).toHaveCount(0);
  expect((await tab('History').boundingBox()).y).toBe((await tab('Color').boundingBox()).y);
  await app.menu('Window', 'Layers');
  await expect(app.tab('Layers')).toBeVisible();
  await app.menu('Window', 'Reset Layout');
  await expect
    .poll(async () => (await tab('History').boundingBox()).y - (await tab('Layers').boundingBox()).y)
    .toBe(0);

  await app.press('f');
  expect(await page.getByRole('application').boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await app.press('f');
  await app.run('brush.set', { size: 60 });
  await app.stroke([[900, 500]]);
  expect(await app.onScreen(910, 510)).toEqual([0, 0, 0]);
});

test('damaged stored settings fall back to the defaults', async ({ app, page }) => {
  await page.evaluate(() => {
    localStorage['ithaca.layout.flipbook'] = JSON.stringify({
      tabs: [],
      layout: { type: 'row', children: [7] },
    });
    localStorage['ithaca.keymap'] = '{oops';
    localStorage['ithaca.brushes'] = '{"brush":{"preset":"ink","settings":{"size":-1}}}';
  });
  await app.load();
  await expect(app.tab('Timeline')).toBeVisible();
  await expect(page.getByRole('slider', { name: 'Size' })).toHaveAttribute('aria-valuenow', '8');
});

test('a tab that throws shows its error in its own frame', async ({ app, page }) => {
  await page.evaluate(
    () => void ithaca.tabs.add({ id: 'broken', title: 'Broken', mount: () => JSON.parse('{') }),
  );
  await expect(app.tab('Broken')).toContainText('The Broken tab stopped working');
  await app.stroke([[900, 500]]);
  expect(await app.pixel(900, 500)).toEqual([0, 0, 0, 255]);
});

test('the rule-of-thirds example is kept across visits, and is off in safe mode', async ({ app, page }) => {
  await installExample(app, 'rule-of-thirds');
  await app.load();
  await app.run('file.new', { width: 600, height: 300 });
  await app.button('Rule of Thirds').click();
  await app.idle();
  expect((await app.onScreen(200, 50))[1]).toBeLessThan(160);
  expect(await app.pixel(200, 50)).toEqual([255, 255, 255, 255]);

  await app.menu('Edit', 'Extensions…');
  await page.getByRole('checkbox', { name: 'rule-of-thirds' }).click();
  await app.button('Done').click();
  await app.idle();
  expect(await app.onScreen(200, 50)).toEqual([255, 255, 255]);
  await app.menu('Edit', 'Extensions…');
  await page.getByRole('checkbox', { name: 'rule-of-thirds' }).click();
  await expect(page.getByLabel('Rule of Thirds')).toHaveCount(1);

  await app.load('?safe');
  await expect(app.button('Rule of Thirds')).toHaveCount(0);
  await app.menu('Edit', 'Extensions…');
  await app.button('Remove rule-of-thirds').click();
  await expect(page.getByText('None yet.')).toBeVisible();
});

test('the gesture-drawing example turns the page when the time is up', async ({ app, page }) => {
  await installExample(app, 'gesture-drawing');
  await page.getByLabel('Seconds each').fill('1');
  await app.button('Start').click();
  await expect.poll(async () => (await app.info()).frameCount).toBeGreaterThan(1);
});

test('an extension adds a tool, and hears of changes', async ({ app, page }) => {
  await install(
    app,
    `export default { id: 'stamp', activate(api) {
      window.heard = [];
      for (const event of ['document', 'frame', 'tool']) api.events.on(event, (value) => heard.push(value ?? event));
      api.tools.add({ id: 'stamp', label: 'Stamp', keys: ['F7'], begin: ({ x, y }) => api.document.draw('Stamp', (c) => c.fillCircle(x, y, 30)) });
    } }`,
  );
  await app.button('Done').click();
  await app.button('Stamp').click();
  await app.stroke([[900, 500]]);
  await app.press('.');
  expect(await app.pixel(920, 500, { frame: 0 })).toEqual([0, 0, 0, 255]);
  expect(await page.evaluate(() => window.heard)).toEqual(['stamp', 'document', 1]);
});

test('an extension that throws is reported and rolled back', async ({ app, page }) => {
  await install(
    app,
    `export const id = 'bad';
    export async function activate(api) {
      api.commands.add({ id: 'bad.run', label: 'Bad', keys: ['B'], run() {} });
      api.menus.find('Main').addSubMenu('Main.Bad', { label: 'Bad' });
      await null;
      throw new Error('no luck');
    }`,
  );
  await expect(page.getByRole('dialog').last()).toContainText('mine.js was not installed: no luck');
  const left = await page.evaluate(() => [
    ithaca.menus.find('Main.Bad'),
    ithaca.commands
      .list()
      .filter(({ keys }) => keys.includes('B'))
      .map(({ id }) => id),
  ]);
  expect(left).toEqual([undefined, ['tool.brush']]);
});

test('the theme is kept across visits', async ({ app, page }) => {
  for (const theme of ['Dark', 'Light']) {
    await app.menu('View', 'Theme', theme);
    await app.load();
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme.toLowerCase());
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true });

  test('submenus and a dialog’s buttons are on the screen', async ({ app, page }) => {
    await page.getByRole('menuitem', { name: 'Layer', exact: true }).tap();
    await page.getByRole('menuitem', { name: 'Mask' }).tap();
    await expect(page.getByRole('menu', { name: 'Mask' })).toBeInViewport({ ratio: 0.99 });
    await page.getByRole('menuitem', { name: 'Add Mask' }).tap();

    await app.button('Export').tap();
    await expect(page.getByRole('dialog').getByRole('button', { name: 'Export' })).toBeInViewport({
      ratio: 0.99,
    });
  });
});
