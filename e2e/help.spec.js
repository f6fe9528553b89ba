import { encode } from 'fast-png';
import { expect, test } from './app.js';

test('the guide shows the keys and opens the sample, which is a film', async ({ app, page }) => {
  await app.press('F1');
  await expect(page.getByRole('dialog', { name: 'First Steps' }).locator('kbd')).toHaveCount(12);
  await app.button('Open the sample animation').click();
  await expect.poll(app.info).toMatchObject({ name: 'Homeward', frameCount: 24 });
  const crest = await app.pixel(1620, 825);
  await app.run('timeline.goTo', { frame: 12 });
  expect(await app.pixel(1620, 825)).not.toEqual(crest);
});

test('a file that the system hands to the installed app opens', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'launchQueue', {
      value: { setConsumer: (consume) => (window.launch = consume) },
    }),
  );
  await app.load();
  const bytes = [...encode({ width: 1, height: 1, data: new Uint8Array([10, 20, 30, 255]) })];
  await page.evaluate(
    (bytes) =>
      window.launch({ files: [{ getFile: async () => new File([new Uint8Array(bytes)], 'Dot.png') }] }),
    bytes,
  );
  await app.idle();
  expect(await app.info()).toMatchObject({ name: 'Dot', width: 1 });
  expect(await app.pixel(0, 0)).toEqual([10, 20, 30, 255]);
});
