import { decode, encode } from 'fast-png';
import { expect, test } from './app.js';

const PIXELS = Uint8Array.from({ length: 70 * 30 * 4 }, (_, index) =>
  index % 4 === 3 ? 2 + ((index * 7) % 254) : (index * 31) % 256,
);
const PNG = encode({ width: 70, height: 30, data: PIXELS });

/** Hands the page a file as a drop or a paste does. */
const deliver = (page, type, name, bytes) =>
  page.evaluate(
    ([type, name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      const options = { bubbles: true, cancelable: true, dataTransfer: transfer, clipboardData: transfer };
      document.body.dispatchEvent(
        type === 'drop' ? new DragEvent(type, options) : new ClipboardEvent(type, options),
      );
    },
    [type, name, [...bytes]],
  );

test('a PNG opens in the texture editor, and is exported bit for bit', async ({ app }) => {
  await app.chooseFile(() => app.menu('File', 'Open…'), 'noise.png', PNG);
  await expect(app.button('noise').first()).toBeVisible();
  await expect(app.tab('Timeline')).toHaveCount(0);
  const { name, bytes } = await app.download(() => app.menu('File', 'Export PNG'));
  expect(name).toBe('noise.png');
  expect(decode(bytes).data).toEqual(PIXELS);
});

test('a pasted JPEG opens', async ({ app, page }) => {
  const jpeg = await page.evaluate(async () => {
    const context = new OffscreenCanvas(33, 21).getContext('2d');
    context.fillStyle = 'rgb(200 100 50)';
    context.fillRect(0, 0, 33, 21);
    return [
      ...new Uint8Array(
        await (await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 1 })).arrayBuffer(),
      ),
    ];
  });
  await deliver(page, 'paste', 'photo.jpg', jpeg);
  await app.idle();
  expect(await app.info()).toMatchObject({ name: 'photo', width: 33, height: 21 });
  (await app.pixel(32, 20)).forEach((value, channel) =>
    expect(Math.abs(value - [200, 100, 50, 255][channel])).toBeLessThan(3),
  );
});

test('a bad file names its fault, and a dropped one can become a layer', async ({ app, page }) => {
  await app.chooseFile(() => app.press('ControlOrMeta+o'), 'cut.png', PNG.slice(0, 200));
  await expect(page.getByRole('alert')).toContainText(/cut\.png.*cut off/);
  await app.stroke([[900, 500]]);
  await deliver(page, 'drop', 'noise.png', PNG);
  await app.button('Add as layer').click();
  await expect
    .poll(async () => (await app.info()).layers.map(({ name }) => name))
    .toEqual(['Background', 'Layer 1', 'noise']);
  expect(await app.pixel(900, 500)).toEqual([0, 0, 0, 255]);
});

test('File > New has presets and backgrounds, and names a limit', async ({ app, page }) => {
  await app.menu('File', 'New…');
  await page.getByLabel('Width (px)').fill('40000');
  await app.button('Create').click();
  await expect(page.getByRole('alert')).toHaveText('The width must be from 1 to 32,768 px, not 40,000 px.');
  await page.getByRole('combobox', { name: 'Size' }).selectOption({ label: 'HD (1280 × 720)' });
  await page.getByRole('combobox', { name: 'Background' }).selectOption('Transparent');
  await app.button('Create').click();
  expect(await app.info()).toMatchObject({ width: 1280, height: 720, layers: [{ name: 'Layer 1' }] });
});

test('one command animates a picture, and keeps its history', async ({ app }) => {
  await app.run('file.new', { width: 300, height: 200 });
  await app.stroke([[150, 100]]);
  await app.menu('Animation', 'Animate This Picture');
  await expect(app.tab('Timeline').getByRole('img', { name: 'Drawing on frame 1' })).toBeVisible();
  await app.press('ControlOrMeta+z', 'ControlOrMeta+z');
  expect(await app.pixel(150, 100)).toEqual([255, 255, 255, 255]);
});
