import { decompressFrames, parseGIF } from 'gifuct-js';
import { expect, line, test } from './app.js';

test('a selection comes back after a reload, with its outline', async ({ app, page }) => {
  await app.run('select.rect', { x: 100, y: 100, width: 400, height: 300 });
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await app.load();
  await expect(page.locator('.marching-ants')).toBeVisible();
});

test('a stroke during an export is kept, and is not in the file', async ({ app, page }) => {
  await app.run('file.new', { width: 200, height: 100, animated: true });
  await app.run('brush.set', { size: 20 });
  await app.stroke([[30, 20]]);
  // The export waits for its worker until the stroke is done.
  let letGo;
  const painted = new Promise((resolve) => (letGo = resolve));
  await page.context().route('**/film-worker*', (route) => painted.then(() => route.continue()));
  await app.button('Export').click();
  await page.getByRole('combobox', { name: 'Format' }).selectOption({ label: 'GIF' });
  const exported = app.download(() =>
    page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
  );
  await expect(page.getByRole('progressbar', { name: 'Exporting GIF' })).toBeVisible();
  const lift = await app.beginStroke(line([20, 70], [180, 70], 4));
  letGo();
  await lift();

  const [{ patch }] = decompressFrames(parseGIF((await exported).bytes), true);
  expect([patch[4 * (20 * 200 + 30)], patch[4 * (70 * 200 + 100)]]).toEqual([0, 255]);
  expect(await app.pixel(100, 70)).toEqual([0, 0, 0, 255]);
});
