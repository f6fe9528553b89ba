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

const exportButton = (page) => page.getByRole('dialog').getByRole('button', { name: 'Export' });

/** Opens what an export gives, and resolves with the notes. */
const reopen = (page, format, name) =>
  page.evaluate(
    async ([format, name]) => ithaca.files.open(new File([await ithaca.files.export(format)], name)),
    [format, name],
  );

test('a PNG opens in the texture editor, and goes through lossless WebP bit for bit', async ({
  app,
  page,
}) => {
  await app.chooseFile(() => app.menu('File', 'Open…'), 'noise.png', PNG);
  await expect(app.button('noise').first()).toBeVisible();
  await expect(app.tab('Timeline')).toHaveCount(0);
  await app.button('Export').click();
  await page.getByRole('combobox', { name: 'Format' }).selectOption('WebP');
  await page.getByRole('slider', { name: 'Quality' }).press('End');
  await expect(page.getByRole('status', { name: 'Size' })).toHaveText(/70 × 30 px · [\d.]+ KB/);
  const webp = await app.download(() => exportButton(page).click());
  expect(webp.name).toBe('noise.webp');
  expect(await app.download(() => app.press('ControlOrMeta+Alt+Shift+e'))).toEqual(webp);

  await app.chooseFile(() => app.menu('File', 'Open…'), 'again.webp', webp.bytes);
  await expect(app.button('again').first()).toBeVisible();
  expect(decode((await app.download(() => app.menu('File', 'Export PNG'))).bytes).data).toEqual(PIXELS);
});

test('a sprite sheet becomes a film, and a part of its video becomes frames', async ({ app, page }) => {
  await app.chooseFile(() => app.menu('File', 'Import Sprite Sheet…'), 'run.png', PNG);
  await page.getByLabel('Width (px)').fill('20');
  await page.getByLabel('Height (px)').fill('15');
  await app.press('Enter');
  expect(await app.info()).toMatchObject({ width: 20, height: 15, fps: 12, frameCount: 6 });

  const video = await page.evaluate(async () => [
    ...new Uint8Array(await (await ithaca.files.export('webm')).arrayBuffer()),
  ]);
  await app.run('timeline.goTo', { frame: 5 });
  await deliver(page, 'drop', 'run.webm', video);
  await app.button('Add as frames').click();
  await page.getByLabel('Start', { exact: true }).fill('0.25');
  await expect(page.getByRole('status', { name: 'Estimate' })).toHaveText(/^3 frames, in up to 96 KB/);
  await app.press('Enter');
  expect((await app.info()).frameCount).toBe(8);
  await app.press('ControlOrMeta+z');
  expect(await app.info()).toMatchObject({ frameCount: 6, layers: [{ name: 'run' }] });
});

test('an SVG loads nothing and says so, and an extension adds a codec', async ({ app, page }) => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><script>throw 1</script>
    <image href="missing.png" width="1" height="1"/><rect x="2" width="2" height="2" fill="red"/></svg>`;
  await deliver(page, 'drop', 'logo.svg', Buffer.from(svg));
  await expect(page.getByText('links to other files, which were not loaded')).toBeVisible();

  const codec = await page.evaluateHandle(() =>
    ithaca.files.addCodec({
      extension: 'row',
      label: 'One row',
      matches: (head) => head[0] === 82,
      read: async (file) => ({ width: (file.size - 1) / 4, height: 1, data: await file.slice(1).bytes() }),
      write: ({ data }) => new Blob(['R', data]),
    }),
  );
  expect(await reopen(page, 'row', 'misnamed.png')).toEqual({ notes: [] });
  expect([await app.pixel(5, 0), await app.pixel(6, 0)]).toEqual([
    [0, 0, 0, 0],
    [255, 0, 0, 255],
  ]);
  await codec.evaluate((added) => added.dispose());
  await expect(reopen(page, 'row', 'a.row')).rejects.toThrow('does not export "row"');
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
