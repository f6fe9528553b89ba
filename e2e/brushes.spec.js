import { expect, line, test } from './app.js';

const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

test('a brush is changed, saved, exported, deleted and imported, and outlasts a reload', async ({
  app,
  page,
}) => {
  const presets = app.tab('Brushes');
  await presets.getByRole('button', { name: 'Fineliner' }).click();
  await app.press('Shift+B');
  const settings = page.getByRole('dialog', { name: 'Brush Settings' });
  await settings.getByRole('slider', { name: 'Size', exact: true }).press('PageUp');
  await settings
    .getByRole('group', { name: 'Pressure drives size' })
    .getByRole('button', { name: /^Point 1/ })
    .press('Shift+ArrowDown');
  await settings.getByRole('img', { name: 'Scratch pad' }).click();
  await settings.getByRole('button', { name: 'Save as Preset' }).click();
  await page.getByLabel('Name').fill('<b>Liner</b>');
  await app.button('OK').click();
  await expect(app.button('OK')).toHaveCount(0);
  await app.load();
  await expect(presets.getByRole('button', { name: '<b>Liner</b>', pressed: true })).toBeVisible();

  const { bytes } = await app.download(() => app.menu('Brush', 'Export This Brush'));
  const { size, drivers } = JSON.parse(bytes).presets[0].brush;
  expect([size, drivers[0].curve[0]]).toEqual([13, [0, 0.75]]);
  await app.menu('Brush', 'Delete Preset…');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(presets.getByRole('button', { name: '<b>Liner</b>' })).toHaveCount(0);
  await app.chooseFile(() => app.menu('Brush', 'Import Presets…'), 'liner.json', bytes);
  await expect(presets.getByRole('button', { name: '<b>Liner</b>', pressed: true })).toBeVisible();

  await presets.getByRole('button', { name: 'Soft eraser' }).click();
  await expect(app.button('Eraser')).toHaveAttribute('aria-pressed', 'true');
  await app.press('b');
  await expect(page.getByRole('slider', { name: 'Size', exact: true })).toHaveAttribute(
    'aria-valuenow',
    '13',
  );
});

test('Shift joins two clicks, symmetry mirrors, and a wrapping stroke comes back on the other side', async ({
  app,
  page,
}) => {
  await app.run('file.new', { width: 400, height: 300 });
  await app.run('brush.set', { preset: 'round', size: 16 });
  await app.stroke([[50, 50]]);
  await app.stroke([[150, 50]], { modifiers: 8 });
  expect(await app.pixel(100, 50)).toEqual(BLACK);

  await app.button('Symmetry').click();
  await page.getByLabel('Kind of symmetry').selectOption('Mirror top and bottom');
  await app.press('Escape', 'Shift+W');
  await app.stroke(line([370, 100], [440, 100]));
  for (const y of [100, 200]) expect(await app.pixel(30, y)).toEqual(BLACK);
  expect(await app.onScreen(-20, 200)).toEqual([0, 0, 0]);
  await app.press('Control+z');
  expect(await app.pixel(30, 200)).toEqual(WHITE);
});
