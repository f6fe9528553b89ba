import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, line, test } from './app.js';

const AMIRI = new URL(
  '../node_modules/@fontsource/amiri/files/amiri-arabic-400-normal.woff2',
  import.meta.url,
);

const field = (app) => app.page.getByRole('textbox', { name: 'Text on the canvas' });
const selected = (app) => field(app).evaluate((it) => it.value.slice(it.selectionStart, it.selectionEnd));
const texts = async (app) =>
  (await app.info()).layers.filter(({ kind }) => kind === 'text').map(({ name }) => name);

async function fontsArrive(app) {
  await expect(field(app)).toBeAttached();
  await expect(app.page.getByText('Loading the font…')).toHaveCount(0);
  await app.idle();
}

async function typeAt(app, point, text) {
  await app.press('t');
  await app.stroke([point]);
  await app.page.keyboard.type(text);
  await fontsArrive(app);
}

/** The bounds of what the top layer shows, or null. */
const ink = (app) =>
  app.page.evaluate(() => {
    const { width, data } = ithaca.document.readPixels({ layer: ithaca.document.info().layers.at(-1).id });
    let box = null;
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      if (data[4 * pixel + 3] < 128) continue;
      const [x, y] = [pixel % width, Math.floor(pixel / width)];
      box = {
        left: Math.min(box?.left ?? x, x),
        right: Math.max(box?.right ?? x, x),
        top: box?.top ?? y,
        bottom: y,
      };
    }
    return box;
  });

test('typed text becomes a layer in one undo step, as it was previewed', async ({ app, page }) => {
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toMatch(/harfbuzz|fira|typeset/);
  await app.run('text.set', { size: 400 });
  await typeAt(app, [300, 300], 'Ibex\nb');
  await app.run('color.set', { color: '#ff0000' });
  expect(await loaded()).toMatch(/harfbuzz.*fira-sans-latin-400/);
  expect(await texts(app)).toEqual([]);
  expect(await app.onScreen(358, 300)).toEqual([255, 0, 0]);

  await app.press('ControlOrMeta+Enter');
  expect(await texts(app)).toEqual(['Ibex b']);
  expect(await app.pixel(358, 300)).toEqual([255, 0, 0, 255]);
  await app.press('ControlOrMeta+z');
  await expect(app.button('Undo')).toHaveAttribute('aria-disabled', 'true');
});

test('the pointer places the caret, selects and moves, in a turned and flipped view', async ({
  app,
  page,
}) => {
  await app.run('view.rotate', { degrees: 30 });
  await app.run('view.flip');
  // Each letter of this font is 0.6 em wide.
  await app.run('text.set', { font: 'Fira Mono', size: 100 });
  await typeAt(app, [600, 500], 'one two');
  await app.stroke([[300, 500]]);
  const before = await ink(app);

  await app.stroke([[720, 500]]);
  await fontsArrive(app);
  await page.keyboard.type('c');
  await expect(field(app)).toHaveValue('once two');
  await app.stroke(line([660, 500], [960, 500]));
  expect(await selected(app)).toBe('nce t');
  await app.press('ArrowLeft', 'ArrowRight', 'Delete');
  await app.stroke(line([600, 700], [700, 760]));
  await app.button('Apply').click();
  expect(await texts(app)).toEqual(['one two']);
  const after = await ink(app);
  expect([after.left - before.left, after.top - before.top]).toEqual([100, 60]);
});

test('the keyboard alone types, steps between lines, moves and reopens', async ({ app, page }) => {
  await app.press('ControlOrMeta+Enter');
  await page.keyboard.type('WW\niiiiiiii');
  await fontsArrive(app);
  await app.press('Home', 'ArrowUp', 'ArrowRight', 'Shift+ArrowDown');
  expect(await selected(app)).toBe('W\niii');
  await app.press('ControlOrMeta+Enter');
  const before = await ink(app);
  await app.press('ControlOrMeta+Shift+Enter', 'Tab', 'Shift+ArrowRight', 'ArrowUp', 'ControlOrMeta+Enter');
  expect(await ink(app)).toMatchObject({ left: before.left + 10, top: before.top - 1 });
});

test('a finger starts text, and two fingers only move the view', async ({ app, page }) => {
  await app.press('t');
  const [first, second, third] = await app.toClient([
    [400, 400],
    [900, 800],
    [1200, 800],
  ]);
  await app.touch('touchStart', [first]);
  await app.touch('touchEnd');
  await page.keyboard.insertText('Tap');
  await app.touch('touchStart', [second]);
  await app.touch('touchStart', [second, third]);
  await app.touch('touchMove', [second, { x: third.x + 60, y: third.y }]);
  await app.touch('touchEnd');
  await page.keyboard.type('ped');
  await expect(field(app)).toHaveValue('Tapped');
});

test('an input method composes at the caret, and keeps Escape for itself', async ({ app, page }) => {
  await typeAt(app, [300, 300], 'caf');
  await app.devices.send('Input.imeSetComposition', { text: '´', selectionStart: 1, selectionEnd: 1 });
  await app.devices.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Escape',
    windowsVirtualKeyCode: 229,
  });
  await page.keyboard.insertText('é');
  await expect(field(app)).toHaveValue('café');
  const [box, caret] = [await field(app).boundingBox(), await page.locator('.text-caret').boundingBox()];
  expect(Math.hypot(box.x - caret.x, box.y + box.height - caret.y - caret.height)).toBeLessThan(2);
});

test('typing goes on after a click on an option', async ({ app, page }) => {
  await typeAt(app, [600, 300], 'a');
  await app.button('Center').click();
  await page.keyboard.type('b');
  await page.getByRole('slider', { name: 'Outline' }).click();
  await page.keyboard.type('e');
  await app.button('Font: Fira Sans').click();
  await page.getByRole('option', { name: 'Lora Bold' }).click();
  await expect(field(app)).toBeFocused();
  await expect(field(app)).toHaveValue('abe');
  await app.button('Apply').click();
  await app.load();
  await app.press('t');
  await expect(app.button('Font: Lora Bold')).toBeVisible();
});

test('canceled or overlong typing loses nothing', async ({ app, page }) => {
  await typeAt(app, [300, 300], 'Precious');
  await page.keyboard.insertText('x'.repeat(10_000));
  await expect(page.getByText('A text can have 10,000 characters at most, not 10,008.')).toBeVisible();
  await app.press('Escape');
  await expect(app.button('Undo')).toHaveAttribute('aria-disabled', 'true');
  await app.menu('Edit', 'Restore Canceled Text');
  await expect(field(app)).toBeFocused();
  await app.button('Brush').click();
  expect(await texts(app)).toEqual(['Precious']);
});

test('text that is applied before its font arrives is drawn in the same step', async ({ app, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/fira-sans-*', (route) => released.then(() => route.continue()));
  await app.run('text.new', { x: 300, y: 300, content: 'Early' });
  await app.button('Brush').click();
  expect([await texts(app), await ink(app)]).toEqual([['Early'], null]);
  release();
  await expect.poll(() => ink(app)).not.toBeNull();
  await app.run('edit.undo');
  expect(await texts(app)).toEqual([]);
});

test('painting on text says that it turns to pixels, and undo brings it back', async ({ app, page }) => {
  await app.run('file.new', { width: 800, height: 600 });
  await typeAt(app, [100, 300], 'Sign');
  await app.button('Brush').click();
  await app.stroke(line([100, 100], [300, 100]));
  await expect(page.getByText('"Sign" is now pixels')).toBeVisible();
  expect(await texts(app)).toEqual([]);
  await app.run('edit.undo');
  await app.button('Edit Text').click();
  await expect(field(app)).toHaveValue('Sign');
});

test('an added font is remembered, and its text outlasts it', async ({ app, page }) => {
  await app.chooseFile(() => app.run('font.add'), 'mine.woff2', await readFile(AMIRI));
  await app.press('t');
  await expect(app.button('Font: Amiri Regular')).toBeVisible();
  await app.load();
  await typeAt(app, [300, 300], 'سلام 漢');
  await expect(page.getByText('what this font lacks: 漢 (U+6F22).')).toBeVisible();
  await app.button('Apply').click();
  const before = await ink(app);

  await app.run('font.remove', { name: 'Amiri Regular' });
  await app.run('text.edit');
  await expect(page.getByText('The font "Amiri Regular" cannot be used.')).toBeVisible();
  await app.button('Apply').click();
  expect(await ink(app)).toEqual(before);
});

test('the options fit a small window, and are accessible', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await typeAt(app, [300, 300], 'Fit');
  const bar = page.getByRole('group', { name: 'Tool options' });
  expect(await bar.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await app.button('Font: Fira Sans').click();
  const axe = new AxeBuilder({ page }).include('.text-options').include('.font-list').include('.canvas-view');
  expect((await axe.analyze()).violations).toEqual([]);
});
