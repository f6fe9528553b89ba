import { unzipSync } from 'fflate';
import { decompressFrames, parseGIF } from 'gifuct-js';
import { expect, line, test } from './app.js';

/** A second of silence with a tone from 0.25 to 0.5 s, as a 16-bit mono WAV file. */
function wavFile(rate = 44_100) {
  const file = Buffer.alloc(44 + 2 * rate);
  file.write('RIFF....WAVEfmt ....................data');
  const words = { 4: 36 + 2 * rate, 16: 16, 20: 0x10001, 24: rate, 28: 2 * rate, 32: 0x100002, 40: 2 * rate };
  for (const [offset, value] of Object.entries(words)) file.writeUInt32LE(value, Number(offset));
  for (let index = rate / 4; index < rate / 2; index++)
    file.writeInt16LE(Math.round(20_000 * Math.sin(index / 10)), 44 + 2 * index);
  return file;
}

const lane = (app, name = 'Layer 1') => app.tab('Timeline').getByRole('group', { name, exact: true });
const blocks = (app, name) =>
  lane(app, name)
    .getByRole('img')
    .evaluateAll((all) => all.map((block) => block.ariaLabel.match(/\d+/g).join('-')).join(' '));

async function pointIn(locator, share) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + 2 + (width - 5) * share, y: y + height / 2 };
}

async function dragByFrames(app, locator, share, frames, rows = 0) {
  const from = await pointIn(locator, share);
  await app.drag(from, { x: from.x + frames * 28, y: from.y + rows * 38 });
}

async function exportAs(app, label) {
  await app.button('Export').click();
  await app.page.getByRole('combobox', { name: 'Format' }).selectOption({ label });
  await app.page.getByRole('combobox', { name: 'Scale' }).selectOption('0.25');
  return app.download(() => app.page.getByRole('dialog').getByRole('button', { name: 'Export' }).click());
}

/** Three drawings on twos, each a dot at x = 100, 200 and 300. */
async function threeDots(app) {
  await app.run('file.new', { width: 400, height: 200, animated: true });
  await app.run('brush.set', { size: 30 });
  for (const x of [100, 200, 300]) {
    if (x > 100) await app.press('n');
    await app.stroke([[x, 100]]);
    await app.press('Alt+2');
  }
}

/** Which dots each frame shows, such as '11.2'. */
const dotsByFrame = (app) =>
  app.page.evaluate(() =>
    Array.from({ length: ithaca.document.info().frameCount }, (_, frame) => {
      const isDark = (dot) =>
        ithaca.document.readPixels({ frame, rect: { x: dot * 100, y: 100, width: 1, height: 1 } }).data[0] ===
        0;
      return [1, 2, 3].filter(isDark).join('+') || '.';
    }).join(''),
  );

test('a bouncing ball on twos, with a background and a sound, through the UI alone', async ({
  app,
  page,
}) => {
  const BALL = [
    [400, 200],
    [700, 500],
    [1000, 800],
    [1300, 500],
  ];
  await page.getByRole('slider', { name: 'Size' }).getByText('8 px').click();
  await page.keyboard.type('160');
  await app.press('Enter');
  await app.tab('Layers').getByRole('button', { name: 'Background', exact: true }).click();
  await page.getByRole('tab', { name: 'Palette' }).click();
  await page.getByRole('option', { name: /^Green/ }).click();
  await app.stroke(line([0, 1000], [1920, 1000]));
  await app.tab('Layers').getByRole('button', { name: 'Layer 1', exact: true }).click();
  await page.getByRole('option', { name: /^Red/ }).click();
  for (const [index, spot] of BALL.entries()) {
    if (index > 0) await app.button('New drawing').click();
    await app.stroke([spot]);
  }

  await lane(app)
    .getByRole('img')
    .first()
    .click({ modifiers: ['Shift'] });
  await app.menu('Animation', 'Timing', 'Set on Twos');
  await dragByFrames(app, lane(app).getByRole('img').nth(2), 1, 2);
  expect(await blocks(app)).toBe('1-2 3-4 5-8 9-10');

  await app.chooseFile(() => app.button('Import Sound').click(), 'boing.wav', wavFile());
  await dragByFrames(app, page.getByRole('img', { name: 'Waveform' }), 0.5, -2);
  await app.button('First Frame').click();
  await app.button('Play').click();
  await expect(app.button('Pause')).toBeVisible();
  await expect.poll(async () => (await app.info()).frame).toBeGreaterThan(0);
  await app.button('Stop').click();
  expect((await app.info()).frame).toBe(0);

  const gif = decompressFrames(parseGIF((await exportAs(app, 'GIF')).bytes), true);
  expect(gif.map(({ delay }) => delay)).toEqual([80, 90, 160, 90]);
  const pixelOf = ({ dims, patch }, [x, y]) => [
    ...patch.slice(((y / 4 - dims.top) * dims.width + x / 4 - dims.left) * 4).slice(0, 3),
  ];
  expect(gif.map((frame, index) => pixelOf(frame, BALL[index]))).toEqual(BALL.map(() => [217, 58, 58]));
  expect(pixelOf(gif[0], [100, 1000])).toEqual([84, 160, 78]);

  // WebM, because every build of Chromium can write it. The tone now starts two frames before 0.25 s.
  const { name, bytes } = await exportAs(app, 'WebM');
  expect(name).toBe('Untitled.webm');
  const heard = await page.evaluate(
    async (bytes) => {
      const sound = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(
        Uint8Array.from(bytes).buffer,
      );
      return {
        from: sound.getChannelData(0).findIndex((sample) => Math.abs(sample) > 0.2) / 48_000,
        seconds: sound.duration,
      };
    },
    [...bytes],
  );
  expect(heard.from).toBeCloseTo(0.25 - 2 / 24, 2);
  expect(heard.seconds).toBeCloseTo(10 / 24, 1);
});

test('drawings are dragged, split, linked, copied and deleted, and it all undoes', async ({ app, page }) => {
  await threeDots(app);
  const block = (index) => lane(app).getByRole('img').nth(index);
  const steps = [
    [() => dragByFrames(app, block(0), 0.3, 2), '221133'],
    [() => dragByFrames(app, block(2), 0.3, 1), '2211.33'],
    [() => dragByFrames(app, block(2), 0, -1), '2211333'],
    [
      () =>
        block(0)
          .click()
          .then(() => app.press('Shift+L')),
      '222211333',
    ],
    [() => app.stroke([[300, 100]]), '2+32+32+32+311333'],
    [
      () =>
        block(2)
          .click()
          .then(() => app.press('ControlOrMeta+x')),
      '2+32+32+32+3333',
    ],
    [() => app.press('Home', 'ControlOrMeta+v'), '112+32+32+32+3333'],
    [() => app.press('ControlOrMeta+a', 'Shift+R'), '3332+32+32+32+311'],
    [
      () =>
        block(1)
          .click({ button: 'right' })
          .then(() => page.getByRole('menuitem', { name: 'Delete Drawing' }).click()),
      '.',
    ],
  ];
  const states = ['112233'];
  for (const [act, expected] of steps) {
    await act();
    expect(await dotsByFrame(app)).toBe(expected);
    states.push(expected);
  }
  for (const expected of states.slice(0, -1).reverse()) {
    await app.press('ControlOrMeta+z');
    expect(await dotsByFrame(app)).toBe(expected);
  }
  await app.press('Home', '.', 's');
  expect(await blocks(app)).toBe('1 2 3-4 5-6');
});

test('painting past the end or with auto-key makes a drawing, in one undo step', async ({ app }) => {
  await threeDots(app);
  await app.press('End', '.', '.');
  await app.stroke([[100, 100]]);
  await app.button('Auto-Key').click();
  await app.press('Home', '.');
  await app.stroke([[300, 100]]);
  expect(await dotsByFrame(app)).toBe('132233.1');
  await app.press('ControlOrMeta+z', 'ControlOrMeta+z');
  expect([await blocks(app), (await app.info()).frame]).toEqual(['1-2 3-4 5-6', 7]);
});

test('onion skins and pinned drawings show on screen only', async ({ app }) => {
  await threeDots(app);
  await app.press('<');
  const [before, after] = [await app.onScreen(100, 100), await app.onScreen(300, 100)];
  expect(before[0] - before[1]).toBeGreaterThan(40);
  expect(after[1] - after[0]).toBeGreaterThan(40);
  await app.press('Shift+P', 'o', 'End');
  expect(await app.onScreen(100, 100)).toEqual([255, 255, 255]);
  expect((await app.onScreen(200, 100))[0]).toBeLessThan(200);
  expect(await dotsByFrame(app)).toBe('112233');
});

test('the play range bounds playback and export, and a marker is named', async ({ app, page }) => {
  await threeDots(app);
  await app.press('Home', '.', 'Shift+I', '.', '.', 'Shift+O', 'Shift+M');
  await page.keyboard.type('Contact');
  await app.press('Enter');
  await app.button('Loop').click();
  await app.press('Home', 'Enter');
  await expect.poll(async () => (await app.info()).frame).toBe(3);
  await expect(app.button('Play')).toBeVisible();
  await expect(app.button('Contact')).toBeVisible();
  const names = Object.keys(unzipSync((await exportAs(app, 'PNG sequence')).bytes));
  expect(names.map((name) => Number(/(\d+)\.png$/.exec(name)[1]))).toEqual([2, 3, 4]);
});

test('a long film renders only what is in view, and its export can be canceled', async ({ app, page }) => {
  await threeDots(app);
  await app.run('timeline.selectLayer');
  await app.run('timeline.repeat', { times: 9999 });
  await app.press('End');
  await expect(
    lane(app).getByRole('img', { name: 'Linked drawing on frames 59999 to 60000' }),
  ).toBeInViewport();
  expect(await lane(app).getByRole('img').count()).toBeLessThan(60);

  await app.button('Export').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  await expect(page.getByRole('progressbar', { name: 'Exporting GIF' })).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an imported sound is scrolled into view', async ({ app, page }) => {
  for (let count = 0; count < 6; count++) await app.run('layer.add');
  await app.chooseFile(() => app.button('Import Sound').click(), 'boing.wav', wavFile());
  await expect(page.getByRole('img', { name: 'Waveform' })).toBeInViewport();
});
