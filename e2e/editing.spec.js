import { expect, line, test } from './app.js';

const [BLACK, WHITE, RED] = [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
  [255, 0, 0, 255],
];
const draw = (app, method, args, state) =>
  app.page.evaluate(
    ([method, args, state]) =>
      ithaca.document.draw('Draw', (context) => Object.assign(context, state)[method](...args)),
    [method, args, state],
  );

test('loose line art is colored on all selected drawings, and by a drag across areas', async ({
  app,
  page,
}) => {
  await app.run('file.new', { width: 400, height: 200, animated: true });
  for (const left of [20, 40]) {
    await draw(app, 'strokePath', [`M100 20H${left}V180H380V20H106M200 20V180M300 20V180`], {
      strokeWidth: 4,
    });
    await app.press('n');
  }
  await app.run('color.set', { color: 'red' });
  await app.run('timeline.goTo', { frame: 0 });
  await app.press('g', 'Control+Shift+ArrowRight');
  await page.getByRole('slider', { name: 'Close gaps' }).press('PageUp');
  await app.stroke([[100, 100]]);
  const colors = (frame) =>
    Promise.all([10, 30, 150, 200, 250, 350].map((x) => app.pixel(x, 100, { frame })));
  expect([await colors(0), await colors(1)]).toEqual([
    [WHITE, RED, RED, BLACK, WHITE, WHITE],
    [WHITE, WHITE, RED, BLACK, WHITE, WHITE],
  ]);
  await app.press('Control+z');
  await app.stroke(line([150, 100], [350, 110], 4));
  expect(await colors(0)).toEqual([WHITE, RED, RED, BLACK, RED, RED]);
});

test('a part is lassoed, moved, turned, adjusted and pasted, and it all undoes', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.run('file.new', { width: 400, height: 300 });
  await draw(app, 'fillRect', [40, 90, 80, 20], { fillStyle: 'red' });
  await draw(app, 'fillRect', [190, 50, 10, 100]);
  await app.press('l');
  await app.stroke([
    [20, 70],
    [140, 70],
    [140, 130],
    [20, 130],
  ]);
  await app.press('v');
  for (const x of [80, 180]) await app.stroke(line([x, 100], [x + 100, 100], 2));
  expect(await Promise.all([80, 195, 280].map((x) => app.pixel(x, 100)))).toEqual([WHITE, BLACK, RED]);

  await app.press('Shift+T');
  await page.getByLabel('Angle, in degrees').fill('90');
  await app.press('Enter');
  expect(await app.onScreen(280, 135)).toEqual([255, 0, 0]);
  await app.press('Enter');
  expect([await app.pixel(280, 135), await app.pixel(245, 100)]).toEqual([RED, WHITE]);

  await app.menu('Filter', 'Hue and Saturation…');
  await page.getByRole('slider', { name: 'Hue', exact: true }).press('End');
  await app.idle();
  expect([await app.onScreen(280, 135), await app.pixel(280, 135)]).toEqual([[0, 255, 255], RED]);
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();
  await app.idle();
  await app.press('Control+x');
  await expect
    .poll(() => page.evaluate(async () => (await navigator.clipboard.read())[0]?.types))
    .toEqual(['image/png']);
  await app.press('Control+v');
  await expect.poll(() => app.pixel(200, 185)).toEqual([0, 255, 255, 255]);

  await app.press('c');
  await app.stroke(line([100, 100], [300, 250], 2));
  await app.press('Enter');
  expect(await app.info()).toMatchObject({ width: 200, height: 150 });
  await app.run('edit.goToStep', { index: 2 });
  expect([await app.pixel(80, 100), await app.pixel(280, 135)]).toEqual([RED, WHITE]);
});

test('an extension adds a filter, and a long one can be canceled', async ({ app, page }) => {
  await page.evaluate(() => {
    const apply = ({ data }, { red }) => {
      for (let at = 0; at < data.length; at += 4) data.set([red, 0, 0, 1], at);
    };
    ithaca.filters.add({
      id: 'flood',
      label: 'Flood',
      settings: { red: { label: 'Red', value: 1, min: 0, max: 1 } },
      apply,
    });
  });
  await app.run('select.rect', { x: 0, y: 0, width: 50, height: 50 });
  await app.menu('Filter', 'Flood…');
  await app.button('Apply').click();
  await app.idle();
  expect([await app.pixel(49, 49), await app.pixel(50, 49)]).toEqual([RED, WHITE]);

  await app.run('file.new', { width: 20_000, height: 20_000 });
  const flooding = app.run('filter.flood', { red: 1 }).catch((error) => error);
  await app.button('Cancel').click();
  expect([String(await flooding), await app.pixel(5, 5)]).toEqual([expect.stringContaining('abort'), WHITE]);
});
