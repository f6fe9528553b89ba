import AxeBuilder from '@axe-core/playwright';
import { expect, line, test } from './app.js';

const WHITE = [255, 255, 255, 255];
const BLACK = [0, 0, 0, 255];
const RED = [255, 0, 0, 255];
const ALT = { modifiers: 1 };

test.use({ viewport: { width: 1280, height: 720 } });

test.beforeEach(async ({ app }) => {
  await app.run('file.new', { width: 600, height: 400 });
  await app.run('view.actualSize');
  await app.run('shape.setStyle', { paint: 'fill' });
});

/** The rectangle around the paint on the active layer, as [left, top, right, bottom]. Null if there is none. */
const paintedBox = (app, frame) =>
  app.page.evaluate((frame) => {
    const { data, width } = ithaca.document.readPixels({ layer: ithaca.document.info().activeLayer, frame });
    let box = null;
    for (let index = 0; index < data.length / 4; index++) {
      if (data[4 * index + 3] === 0) continue;
      const [x, y] = [index % width, Math.floor(index / width)];
      const [left, top, right] = box ?? [x, y, x];
      box = [Math.min(left, x), top, Math.max(right, x + 1), y + 1];
    }
    return box;
  }, frame);

async function drawBox(app) {
  await app.press('u');
  await app.stroke(line([100, 100], [300, 200], 2));
}

const expectLive = (app, isLive) =>
  expect(app.button('Apply')).toHaveAttribute('aria-disabled', `${!isLive}`);

test.describe('a live shape', () => {
  test('follows its handles and the color, and becomes one undo step', async ({ app }) => {
    await drawBox(app);
    await app.stroke(line([302, 203], [402, 303], 2));
    await app.stroke(line([250, 200], [270, 210], 2));
    await app.run('color.set', { color: 'red' });
    expect(await app.onScreen(380, 280)).toEqual([255, 0, 0]);
    expect(await paintedBox(app)).toBeNull();

    await app.press('Enter');
    expect(await paintedBox(app)).toEqual([120, 110, 420, 310]);
    expect(await app.pixel(380, 280)).toEqual(RED);
    await app.press('Control+z');
    expect(await paintedBox(app)).toBeNull();
    await expect(app.button('Undo')).toHaveAttribute('aria-disabled', 'true');
  });

  test('leaves no trace after Cancel, or Escape in the middle of a drag', async ({ app }) => {
    await drawBox(app);
    await app.button('Cancel').click();
    const lift = await app.beginStroke(line([100, 100], [300, 200], 2));
    await app.press('Escape');
    await app.pen('mouseMoved', (await app.toClient([[350, 250]]))[0]);
    await lift();
    await expectLive(app, false);
    expect(await app.onScreen(200, 150)).toEqual([255, 255, 255]);
    expect(await paintedBox(app)).toBeNull();
  });

  for (const [cause, interrupt] of Object.entries({
    'another tool': (app) => app.press('b'),
    'another kind of shape': (app) => app.button('Star').click(),
    'a click beside it': (app) => app.stroke([[500, 350]]),
    'the next shape': (app) => app.stroke(line([400, 300], [500, 350], 2)),
    'an edit of the layer': (app) => app.run('layer.set', { name: 'Box' }),
  })) {
    test(`is applied by ${cause}`, async ({ app }) => {
      await drawBox(app);
      await interrupt(app);
      expect(await paintedBox(app)).toEqual([100, 100, 300, 200]);
    });
  }

  test('stays live while Space pans', async ({ app, page }) => {
    await drawBox(app);
    const [before] = await app.toClient([[0, 0]]);
    await page.keyboard.down('Space');
    await app.drag({ x: 500, y: 300 }, { x: 540, y: 300 });
    await page.keyboard.up('Space');
    expect((await app.toClient([[0, 0]]))[0].x).toBe(before.x + 40);
    await expectLive(app, true);
  });

  test('takes Alt and Shift as soon as they are pressed, and lends no eyedropper', async ({ app, page }) => {
    await app.press('u');
    await page.keyboard.down('Alt');
    const lift = await app.beginStroke(line([300, 200], [380, 230], 2), ALT);
    await page.keyboard.down('Shift');
    await lift();
    await page.keyboard.up('Shift');
    await page.keyboard.up('Alt');
    await app.button('Apply').click();
    expect(await paintedBox(app)).toEqual([220, 120, 380, 280]);
  });

  test('is handled the same in a view that is zoomed, turned and flipped', async ({ app }) => {
    await app.run('view.zoom', { scale: 1.5 });
    await app.run('view.flip');
    await app.run('view.rotate', { degrees: 20 });
    await app.press('u');
    await app.stroke(line([200, 150], [350, 220], 2));
    await app.stroke(line([350, 220], [380, 250], 2));
    await app.press('ArrowRight', 'Shift+ArrowDown', 'Enter');
    expect(await paintedBox(app)).toEqual([200, 150, 379, 260]);
  });

  test('has handles that a finger can take, and outlasts a pinch', async ({ app }) => {
    const swipe = async (...points) => {
      const [first, last] = await app.toClient(points);
      await app.touch('touchStart', [first]);
      await app.touch('touchMove', [last]);
      await app.touch('touchEnd');
    };
    await app.press('u');
    await swipe([100, 100], [300, 200]);
    await swipe([314, 214], [364, 264]);
    const fingers = await app.toClient(line([450, 330], [550, 330], 1));
    await app.touch('touchStart', fingers);
    await app.touch('touchMove', [fingers[0], { ...fingers[1], x: fingers[1].x + 40 }]);
    await app.touch('touchEnd');
    await expectLive(app, true);
    await app.button('Apply').click();
    expect(await paintedBox(app)).toEqual([100, 100, 350, 250]);
  });

  test('can be made and shaped by keyboard alone', async ({ app }) => {
    await app.press('u', 'a', 'Shift+ArrowLeft', 'PageDown', 'Shift+ArrowUp', 'Enter');
    expect(await paintedBox(app)).toEqual([210, 110, 370, 280]);
  });

  test('goes to the drawing of its own frame', async ({ app }) => {
    await app.run('file.new', { width: 600, height: 400, animated: true });
    await app.run('timeline.addDrawing');
    const { frame } = await app.info();
    await app.press('u', 'a', 'Home');
    expect(await paintedBox(app, 0)).toBeNull();
    expect(await paintedBox(app, frame)).not.toBeNull();
  });

  test('is refused on a hidden layer, with the reason', async ({ app, page }) => {
    await app.run('layer.set', { visible: false });
    await drawBox(app);
    await expect(page.getByText('is hidden. Show it').first()).toBeVisible();
    await expectLive(app, false);
  });
});

test('a path is drawn point by point, corrected and closed', async ({ app }) => {
  await app.press('p');
  for (const point of [
    [100, 300],
    [300, 300],
    [550, 350],
  ])
    await app.stroke([point]);
  await app.press('Backspace');
  await app.stroke(line([200, 100], [120, 100], 2));
  await app.stroke([[100, 300]]);
  await expect(app.button('Close Path')).toHaveAttribute('aria-pressed', 'true');
  await app.press('Enter');
  expect(await paintedBox(app)).toEqual([100, 100, 300, 300]);
  // Only a curve reaches this far out at the top.
  expect(await app.pixel(160, 130)).toEqual(BLACK);
});

test('a gradient is edited by keyboard while it is live, and is remembered', async ({ app, page }) => {
  await app.press('Shift+G');
  await app.stroke(line([100, 200], [500, 200], 2));
  await app.button('Gradient Colors').click();
  await app.button('Add stop').press('Enter');
  await page.getByLabel('Hex color of the stop').fill('ff0000');
  await app.press('Enter');
  await expect(page.getByLabel('Hex color of the stop')).toBeFocused();
  await page.getByRole('slider', { name: 'Stop 3' }).press('Shift+ArrowLeft');
  await page.getByRole('slider', { name: 'Stop 1' }).press('Delete');
  await page.getByRole('slider', { name: 'Stop 1' }).press('Delete');
  await expect(page.getByText('from 2 to 32 stops, not 1').first()).toBeVisible();
  await app.press('Escape');
  await app.button('Apply').click();
  expect([await app.pixel(255, 20), await app.pixel(520, 20)]).toEqual([RED, WHITE]);

  await app.load();
  await app.press('Shift+G');
  await app.button('Gradient Colors').click();
  await expect(page.getByRole('slider', { name: 'Stop 2' })).toHaveAttribute(
    'aria-valuetext',
    '40%, #FF0000',
  );
});

test('the previews of a gradient do not pile up in memory', async ({ app, page }) => {
  await app.run('file.new', { width: 1920, height: 1080 });
  await app.press('Shift+G', 'a');
  const peak = await page.evaluate(async () => {
    let most = 0;
    for (let step = 0; step < 20; step++) {
      await ithaca.commands.execute('gradient.reverse');
      await new Promise(requestAnimationFrame);
      most = Math.max(most, ithaca.memory.stats().usedBytes);
    }
    return most;
  });
  const onePreview = 1920 * 1080 * 8;
  expect(peak).toBeGreaterThan(onePreview / 2);
  expect(peak).toBeLessThan(7 * onePreview);
});

test('a gradient is refused on a canvas too large for it', async ({ app }) => {
  await app.run('file.new', { width: 20_000, height: 10_000 });
  await app.press('Shift+G');
  await expect(app.run('work.place')).rejects.toThrow('at most 150 megapixels, and this canvas has 200');
});

test('the options fit the window and are accessible', async ({ app, page }) => {
  await app.run('shape.setStyle', { paint: 'both', line: 'dashed' });
  const bar = page.getByRole('group', { name: 'Tool options' });
  const faultsIn = async (selector) =>
    (await new AxeBuilder({ page }).setLegacyMode().include(selector).analyze()).violations;
  for (const [command, popover] of [
    ['shape.star', 'More Options'],
    ['tool.gradient', 'Gradient Colors'],
  ]) {
    await app.run(command);
    expect(await bar.evaluate(({ scrollWidth }) => scrollWidth)).toBe(1280);
    expect(await faultsIn('.options-bar')).toEqual([]);
    await app.button(popover).click();
    expect(await faultsIn('.popover-panel')).toEqual([]);
    await app.press('Escape');
  }
});
