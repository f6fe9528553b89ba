import { cp, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { CONTENT_TYPES } from '../scripts/serve.js';
import { expect, line, test as base } from './app.js';

const test = base.extend({
  serviceWorkers: 'allow',
  // A copy of the build, on a host that sends no headers of ours and that a test can update or stop.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async host({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'ithaca-host-'));
    await cp(new URL('../dist', import.meta.url), join(folder, 'paint'), { recursive: true });
    const server = createServer(async (request, response) => {
      const path = request.url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
      const body = await readFile(join(folder, path)).catch(() => undefined);
      response
        .writeHead(body ? 200 : 404, { 'Content-Type': CONTENT_TYPES[extname(path)] ?? 'text/plain' })
        .end(body);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const stop = () => server.close().closeAllConnections();
    const url = `http://127.0.0.1:${server.address().port}/paint/`;
    await use({ url, stop, file: (name) => join(folder, 'paint', name) });
    stop();
    await rm(folder, { recursive: true });
  },
  baseURL: ({ host }, use) => use(host.url),
});

const untilKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const isIsolated = (page) => page.evaluate(() => crossOriginIsolated);

test('after one visit to a plain host, the app works offline, isolated and with its lazy parts', async ({
  app,
  page,
  host,
}) => {
  expect(await isIsolated(page)).toBe(false);
  await app.stroke(line([200, 200], [600, 200]));
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await untilKept(page);
  const { installabilityErrors } = await app.devices.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  await writeFile(host.file('neighbor.html'), '<p>Not ours</p>');
  await page.goto('neighbor.html');
  expect(await isIsolated(page)).toBe(false);

  host.stop();
  await app.load('?safe');
  expect(await isIsolated(page)).toBe(true);
  expect(await app.pixel(400, 200)).toEqual([0, 0, 0, 255]);
  expect(await page.evaluate(async () => (await ithaca.files.export('psd')).slice(0, 4).text())).toBe('8BPS');

  await app.menu('Help', 'About Ithaca');
  for (const name of ['react-dom', 'mediabunny', '@fontsource/lora'])
    await expect(page.locator('summary', { hasText: new RegExp(`^${name} `) })).toHaveCount(1);
  await page.getByText('@fontsource/lora').click();
  await expect(page.locator('details[open]')).toContainText('SIL Open Font License');
});

test('an update leaves the open page and its parts alone, and comes with the next load', async ({
  app,
  page,
  host,
}) => {
  await untilKept(page);
  await page.evaluate(() => (window.isSamePage = true));

  const worker = await readFile(host.file('service-worker.js'), 'utf8');
  const [guide] = /assets\/FirstSteps-[\w-]+\.js/.exec(worker);
  const [, revision] = /"revision":"(\w+)","url":"index.html"/.exec(worker);
  const html = await readFile(host.file('index.html'), 'utf8');
  await rename(host.file(guide), host.file('assets/renamed.js'));
  await writeFile(host.file('index.html'), html.replace('<html', '<html data-is-newer'));
  await writeFile(
    host.file('service-worker.js'),
    worker.replace(guide, 'assets/renamed.js').replace(revision, 'newer'),
  );
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

  await expect(page.getByText('A new version of Ithaca is ready')).toBeVisible();
  await app.menu('Help', 'First Steps');
  await expect(page.getByRole('dialog', { name: 'First Steps' })).toBeVisible();
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);

  await app.load();
  await expect(page.locator('html[data-is-newer]')).toHaveCount(1);
  const hasOldGuide = (open) => open.evaluate(async (path) => Boolean(await caches.match(path)), guide);
  expect(await hasOldGuide(page)).toBe(true);
  await expect(async () => {
    await page.goto('about:blank');
    await page.goto('licenses.json');
    expect(await hasOldGuide(page)).toBe(false);
  }).toPass();
});

test('the page allows no other origin, even on a host without headers', async ({ app, page }) => {
  const other = page.url().replace('127.0.0.1', 'localhost');
  const refused = await app.page.evaluate(
    (address) =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        fetch(address, { mode: 'no-cors' }).then(
          () => resolve('allowed'),
          () => {},
        );
      }),
    other,
  );
  expect(refused).toBe('connect-src');
});
