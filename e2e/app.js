import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { decode } from 'fast-png';
import { serve } from '../scripts/serve.js';

/** Evenly spaced points from one to another, each [x, y] or [x, y, pressure]. */
export const line = (from, to, steps = 8) =>
  Array.from({ length: steps + 1 }, (_, step) =>
    from.map((value, axis) => value + ((to[axis] - value) * step) / steps),
  );

/** The app in one page, driven with real input and read through the public API. */
class App {
  constructor(page, devices) {
    this.page = page;
    this.devices = devices;
  }

  async load(search = '') {
    await this.page.goto(`./${search}`);
    await this.page.waitForFunction(() => window.ithaca);
  }

  async inNewTab() {
    const page = await this.page.context().newPage();
    const app = new App(page, await page.context().newCDPSession(page));
    await app.load();
    return app;
  }

  idle = () => this.page.evaluate(() => ithaca.idle());
  info = () => this.page.evaluate(() => ithaca.document.info());
  run = (id, args) =>
    this.page.evaluate(([id, args]) => ithaca.commands.execute(id, args).then(ithaca.idle), [id, args]);
  button = (name) => this.page.getByRole('button', { name, exact: true });
  tab = (name) => this.page.getByRole('region', { name, exact: true });

  toClient = (points) =>
    this.page.evaluate(
      (points) => points.map(([x, y, force]) => ({ ...ithaca.view.toClient(x, y), force })),
      points,
    );

  /** One pixel of the document, as [r, g, b, a]. */
  pixel = (x, y, options) =>
    this.page.evaluate((options) => [...ithaca.document.readPixels(options).data], {
      ...options,
      rect: { x, y, width: 1, height: 1 },
    });

  /** The color that the screen shows at a point of the document, as [r, g, b]. */
  async onScreen(x, y) {
    const [point] = await this.toClient([[x, y]]);
    const shot = await this.page.screenshot({ clip: { x: point.x, y: point.y, width: 1, height: 1 } });
    return [...decode(shot).data.slice(0, 3)];
  }

  /** `type` is 'mousePressed', 'mouseMoved' or 'mouseReleased', and the point is in client coordinates. */
  pen(type, { x, y, force = 1 }, options) {
    const buttons = type === 'mouseReleased' ? 0 : 1;
    const event = {
      type,
      x,
      y,
      force: force * buttons,
      pointerType: 'pen',
      button: 'left',
      buttons,
      clickCount: 1,
      ...options,
    };
    return this.devices.send('Input.dispatchMouseEvent', event);
  }

  /** Presses the pen and moves it through points of the document. Resolves with the function that lifts it. */
  async beginStroke(points, options) {
    const [first, ...rest] = await this.toClient(points);
    await this.pen('mousePressed', first, options);
    for (const point of rest) await this.pen('mouseMoved', point, options);
    return async () => {
      await this.pen('mouseReleased', rest.at(-1) ?? first, options);
      await this.idle();
    };
  }

  stroke = async (points, options) => (await this.beginStroke(points, options))();

  /** `type` is 'touchStart', 'touchMove' or 'touchEnd'. */
  touch = (type, points = []) =>
    this.devices.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(({ x, y }, id) => ({ x, y, id })),
    });

  /** The events carry their times, so that a slow machine cannot make a long press of it. */
  async tap(points) {
    const timestamp = Date.now() / 1000;
    const touchPoints = points.map(({ x, y }, id) => ({ x, y, id }));
    await this.devices.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints, timestamp });
    await this.devices.send('Input.dispatchTouchEvent', {
      type: 'touchEnd',
      touchPoints: [],
      timestamp: timestamp + 0.1,
    });
    await this.idle();
  }

  /** Drags with the mouse, between points in client coordinates. */
  async drag(from, to) {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 4 });
    await mouse.up();
    await this.idle();
  }

  async press(...chords) {
    for (const chord of chords) await this.page.keyboard.press(chord);
    await this.idle();
  }

  /** Chooses an entry of the menu bar, by the labels on the way to it. */
  async menu(top, ...labels) {
    await this.page.getByRole('menubar').getByRole('menuitem', { name: top, exact: true }).click();
    for (const label of labels)
      await this.page.getByRole('menu').last().getByText(label, { exact: true }).click();
    await expect(this.page.getByRole('menu')).toHaveCount(0);
  }

  /** Answers the file picker that `open` brings up. */
  async chooseFile(open, name, buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), open()]);
    await chooser.setFiles({ name, mimeType: '', buffer: Buffer.from(buffer) });
  }

  async download(start) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

export const test = base.extend({
  // The whole project is served, so every test also shows that the build works under a base path.
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { server, url } = await serve(fileURLToPath(new URL('..', import.meta.url)), 0);
      await use(process.env.ITHACA_URL ?? `${url}dist/`);
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ address }, use) => use(address),

  async app({ page, context, baseURL }, use) {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== new URL(baseURL).origin && !request.url().startsWith('data:'))
        problems.push(request.url());
    });
    page.on('dialog', (dialog) =>
      dialog.type() === 'beforeunload' ? dialog.accept() : problems.push(dialog.message()),
    );
    // Playwright starts to catch file pickers some time after the first listener is added.
    page.on('filechooser', () => {});
    // Playwright cannot answer the pickers that give a file's handle.
    await context.addInitScript(() => {
      delete window.showOpenFilePicker;
      delete window.showSaveFilePicker;
    });
    const app = new App(page, await context.newCDPSession(page));
    await app.load();
    await use(app);
    expect(problems, 'uncaught errors and requests to other origins').toEqual([]);
  },
});

export { expect };
