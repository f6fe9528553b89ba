import { expect, line, test } from './app.js';

const WHITE = [255, 255, 255, 255];

const fill = (app, color, ...rect) =>
  app.page.evaluate(
    ([fillStyle, rect]) =>
      ithaca.document.draw('Fill', (context) => Object.assign(context, { fillStyle }).fillRect(...rect)),
    [color, rect],
  );

/** Bottom to top, each with the name of its group. */
async function outline(app) {
  const { layers } = await app.info();
  return layers.map(({ name, parent }) =>
    parent ? `${layers.find(({ id }) => id === parent).name}/${name}` : name,
  );
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('an illustrator shades flats on a clipped, masked layer, groups them and merges', async ({
  app,
  page,
}) => {
  const button = (name) => app.tab('Layers').getByRole('button', { name, exact: true });
  await app.run('file.new', { width: 400, height: 300 });
  await fill(app, 'red', 100, 100, 200, 100);
  await button('Lock Alpha').click();
  await fill(app, 'rgb(200 100 0)', 0, 0, 400, 300);
  expect([await app.pixel(50, 150), await app.pixel(150, 150)]).toEqual([WHITE, [200, 100, 0, 255]]);

  await app.press('Shift+N', 'Control+Alt+g');
  await fill(app, 'rgb(128 128 128)', 0, 0, 400, 300);
  await button('Blend mode').click();
  await page.getByRole('menuitemradio', { name: 'Multiply' }).hover();
  await expect.poll(() => app.onScreen(120, 150)).toEqual([100, 50, 0]);
  expect(await app.pixel(120, 150)).toEqual([128, 128, 128, 255]);
  await page.getByRole('menuitemradio', { name: 'Multiply' }).click();

  await button('Add Mask').click();
  await expect(app.button('Painting the mask')).toBeVisible();
  await app.run('brush.set', { size: 40 });
  await app.stroke(line([250, 80], [250, 220], 3));
  const picture = () => Promise.all([50, 150, 250].map((x) => app.pixel(x, 150)));
  const shaded = [WHITE, [100, 50, 0, 255], [200, 100, 0, 255]];
  expect(await picture()).toEqual(shaded);

  await app.press('y');
  await app.stroke([[250, 150]]);
  await expect(button('Layer 1')).toHaveAttribute('aria-current', 'true');
  await app.press('Alt+s');
  expect(await app.onScreen(150, 150)).toEqual([200, 100, 0]);
  expect(await picture()).toEqual(shaded);

  await app.press('Alt+s', 'Control+g', 'Control+/', 'ArrowDown', 'b');
  expect(await outline(app)).toEqual(['Background', 'Group 1/Layer 1', 'Group 1/Layer 2', 'Group 1']);
  await app.stroke([[150, 150]]);
  await expect(page.getByRole('alert')).toContainText('The group "Group 1" is locked');
  await app.press('Control+z', 'Control+e');
  expect([await outline(app), await picture()]).toEqual([['Background', 'Group 1'], shaded]);
});

test('animated layers are dragged into a group, which the timeline shows and a merge keeps', async ({
  app,
  page,
}) => {
  const button = (name, tab = 'Layers') => app.tab(tab).getByRole('button', { name, exact: true });
  await app.run('file.new', { width: 400, height: 300, animated: true });
  await fill(app, 'red', 0, 0, 100, 100);
  await app.run('timeline.setExposure', { frames: 3 });
  await app.press('Control+g');
  await app.run('timeline.goTo', { frame: 2 });
  await app.run('layer.add', { name: 'Glow' });
  await fill(app, 'blue', 50, 50, 100, 100);
  await app.drag(await middleOf(button('Glow')), await middleOf(button('Group 1')));
  expect(await outline(app)).toEqual(['Background', 'Group 1/Layer 1', 'Group 1/Glow', 'Group 1']);
  await app.run('layer.set', { blend: 'screen' });

  await button('Collapse Group 1').click();
  await expect(button('Expand Group 1', 'Timeline')).toBeVisible();
  await expect(button('Glow', 'Timeline')).toHaveCount(0);
  await app.press('n');
  await expect(page.getByRole('alert')).toContainText('"Group 1" is a group');

  await button('Group 1', 'Timeline').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Merge Group' }).click();
  await expect(page.getByRole('dialog')).toContainText('"Glow" (Screen) will no longer blend');
  await app.button('Cancel').click();
  await expect(app.run('layer.mergeDown', {})).rejects.toThrow('force');

  const film = () =>
    Promise.all([1, 2].flatMap((frame) => [75, 125].map((at) => app.pixel(at, at, { frame }))));
  const before = await film();
  expect(before).toEqual([[255, 0, 0, 255], WHITE, [255, 0, 255, 255], WHITE]);
  await app.menu('Layer', 'Merge Visible');
  await app.idle();
  expect([await outline(app), await film()]).toEqual([['Merged'], before]);
  await expect(page.getByRole('img', { name: 'Drawing on frames 1 to 2' })).toBeVisible();
  await app.press('Control+z');
  expect([(await outline(app)).length, await film()]).toEqual([4, before]);
});
