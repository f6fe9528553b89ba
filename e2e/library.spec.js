import { unzipSync } from 'fflate';
import { decode } from 'fast-png';
import { expect, test } from './app.js';

const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];
const saved = (app) => expect(app.page.getByText('Saved in this browser')).toBeVisible();

async function dot(app, x) {
  await app.stroke([[x, 100]]);
  await saved(app);
}

/** Runs `change` on the stores of the library's database. */
const tamper = (page, change) =>
  page.evaluate(async (source) => {
    const request = indexedDB.open('ithaca-library');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction([...request.result.objectStoreNames], 'readwrite');
    new Function(`return ${source}`)()(transaction);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    request.result.close();
  }, String(change));

test('work comes back after a reload, stays in the library, and goes through a file', async ({
  app,
  page,
}) => {
  await app.press('n');
  await app.run('file.rename', { name: 'Ball' });
  await dot(app, 100);
  await app.load();
  expect(await app.info()).toMatchObject({ name: 'Ball', frame: 1, frameCount: 2 });
  expect(await app.pixel(100, 100)).toEqual(BLACK);

  const { name, bytes } = await app.download(() => app.press('Control+s'));
  expect([name, decode(unzipSync(bytes)['merged.png']).width]).toEqual(['Ball.ithaca', 1920]);
  for (const width of [300, 400]) await app.run('file.new', { width, height: 200 });
  await app.menu('File', 'Library…');
  const rows = page.getByRole('dialog').getByRole('listitem');
  await rows.getByRole('button', { name: 'Duplicate' }).click();
  await expect(rows).toHaveText([/^Ball1920/, /^Ball copy/]);
  await rows.first().getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('dialog', { name: 'Delete Document' }).getByRole('button', { name: 'Delete' }).click();
  await expect(rows).toHaveCount(1);
  await app.press('Escape');
  await app.chooseFile(() => app.press('Control+o'), 'renamed.bin', bytes);
  await expect.poll(async () => (await app.info()).name).toBe('Ball');
  await app.menu('File', 'Open Recent', 'Ball copy');
  await expect.poll(async () => (await app.info()).name).toBe('Ball copy');
  expect(await app.pixel(100, 100, { frame: 1 })).toEqual(BLACK);
});

test('a second tab takes over, and the first goes on in a copy', async ({ app, page }) => {
  await dot(app, 100);
  const second = await app.inNewTab();
  await second.button('Take over').click();
  await expect(app.button('Open in another tab…')).toBeVisible();
  await saved(second);
  await second.idle();
  await dot(second, 200);
  await page.bringToFront();
  await dot(app, 300);
  await second.load();
  expect(await Promise.all([100, 200, 300].map((x) => second.pixel(x, 100)))).toEqual([BLACK, BLACK, WHITE]);
});

test('a damaged document offers the version before, and a page killed in mid-save leaves a whole one', async ({
  app,
  page,
}) => {
  await dot(app, 100);
  await dot(app, 200);
  await tamper(page, (transaction) => {
    transaction.objectStore('generations').openCursor(null, 'prev').onsuccess = ({ target: { result } }) =>
      result.update({ ...result.value, manifest: '{' });
  });
  await app.load();
  await expect(page.getByRole('dialog')).toContainText('not valid JSON');
  await app.button('Open the version before').click();
  await saved(app);
  expect([await app.pixel(100, 100), await app.pixel(200, 100)]).toEqual([BLACK, WHITE]);

  // Several packs' worth of tiles. The page dies when the first has been sent to be written.
  const sent = page.evaluate(() => {
    const stops = ['red', 'lime'].map((color, offset) => ({ offset, color }));
    ithaca.document.draw('Sky', (context) =>
      context.fillAll({ kind: 'conic', center: { x: 900, y: 500 }, stops }),
    );
    const { postMessage } = Worker.prototype;
    return new Promise((resolve) => {
      Worker.prototype.postMessage = function (message, ...rest) {
        postMessage.call(this, message, ...rest);
        if (message.argumentList?.[0]?.value?.pack) resolve();
      };
    });
  });
  await sent;
  await Promise.all([page.waitForEvent('crash'), void app.devices.send('Page.crash').catch(() => {})]);
  await page.close();
  const next = await app.inNewTab();
  const corners = [await next.pixel(5, 5), await next.pixel(1915, 1075), await next.pixel(100, 100)];
  const isOld = corners.map((pixel, index) => pixel.join() === [WHITE, WHITE, BLACK][index].join());
  expect(new Set(isOld).size).toBe(1);
  expect((await next.info()).name).toBe('Untitled (recovered)');
});

test('when storage is full it says so, offers a download, and saves again once there is room', async ({
  app,
  page,
  address,
}) => {
  const { origin } = new URL(address);
  await app.devices.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
  // The browser remembers the room that it last found, for as long as the database is there.
  await app.devices.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await app.load();
  await page.evaluate(() =>
    ithaca.document.draw('Sky', (context) =>
      context.fillAll({
        kind: 'conic',
        center: { x: 9, y: 9 },
        stops: ['red', 'lime'].map((color, offset) => ({ offset, color })),
      }),
    ),
  );
  await expect(page.getByText('Not saved: this browser’s storage is full')).toBeVisible();
  expect((await app.download(() => app.button('Download').click())).name).toBe('Untitled.ithaca');
  await app.devices.send('Storage.overrideQuotaForOrigin', { origin });
  await saved(app);
});
