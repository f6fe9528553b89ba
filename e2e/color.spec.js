import { encode } from 'fast-png';
import { expect, line, test } from './app.js';

async function pointIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

test('mix, paint, pick and collect colors, and find them on the next visit', async ({ app, page }) => {
  const code = page.getByLabel('Hex color');
  const openTab = (name) => page.getByRole('tab', { name, exact: true }).click();
  await app.run('file.new', { width: 300, height: 200 });
  await app.run('brush.set', { size: 40 });

  // Black has no hue of its own, and the one that was chosen on the wheel still counts.
  await code.fill('blue');
  await app.press('Enter', 'd');
  const shades = page.getByRole('slider', { name: 'Saturation and brightness' });
  await app.drag(await pointIn(shades), await pointIn(shades, 1.1, -0.1));
  await expect(code).toHaveValue('#0000FF');
  await openTab('Sliders');
  await page.getByRole('slider', { name: 'Red' }).getByText('0').click();
  await page.keyboard.type('51\n');
  await app.stroke(line([20, 100], [280, 100]));
  expect(await app.pixel(150, 100)).toEqual([51, 0, 255, 255]);

  await openTab('Color');
  await app.button('Eyedropper').click();
  await app.stroke([[150, 20]]);
  await expect(code).toHaveValue('#FFFFFF');
  await page.getByLabel('Sample').selectOption('Active layer');
  await app.stroke(line([150, 100], [150, 20]));
  await expect(code).toHaveValue('#3300FF');

  await openTab('Palette');
  await app.button('Palette Menu').click();
  await app.chooseFile(() => page.getByText('Import Palette…').click(), 'Dusk.hex', 'ff8800\r\n');
  await expect(page.getByLabel('Current palette')).toHaveValue('Dusk');
  await app.button('Add Swatch').click();
  await openTab('Color');

  await app.load();
  await expect(code).toHaveValue('#3300FF');
  await expect(page.getByRole('group', { name: 'Recent colors' }).getByRole('button')).toHaveAccessibleName(
    '#3300FF',
  );
  await openTab('Palette');
  await app.button('Palette Menu').click();
  const { name, bytes } = await app.download(() => page.getByText('Export Palette').click());
  expect([name, String(bytes)]).toEqual([
    'Dusk.gpl',
    'GIMP Palette\nName: Dusk\nColumns: 0\n#\n255 136   0\n 51   0 255\n',
  ]);
});

test('draw from a dropped reference, and move about with the navigator', async ({ app, page }) => {
  const png = encode({ width: 2, height: 1, data: Uint8Array.of(201, 30, 7, 255, 9, 120, 250, 40) });
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], 'model.png'));
      return transfer;
    },
    [...png],
  );
  const image = page.getByRole('application', { name: 'model.png' });
  await app.menu('View', 'Reference');
  await page.getByRole('tab', { name: 'Reference' }).dispatchEvent('drop', { dataTransfer });
  await image.click();
  expect((await app.info()).name).toBe('Untitled');

  // A still picture has another editor, with a layout of its own.
  await app.run('file.new', { width: 800, height: 400 });
  await app.menu('Window', 'Reference');
  await app.touch('touchStart', [await pointIn(image, 0.6)]);
  await app.touch('touchEnd');
  await expect(page.getByLabel('Hex color')).toHaveValue('#0978FA');

  await app.menu('View', 'Navigator');
  await app.run('brush.set', { size: 100 });
  await app.stroke([[200, 100]]);
  const overview = app.tab('Navigator').locator('canvas');
  const shownAtDot = (canvas) => [
    ...canvas.getContext('2d').getImageData(canvas.width / 4, canvas.height / 4, 1, 1).data,
  ];
  await expect.poll(() => overview.evaluate(shownAtDot)).toEqual([9, 120, 250, 255]);

  await app.run('view.zoom', { scale: 4 });
  await app.run('view.rotate', { degrees: 30 });
  await app.drag(await pointIn(overview), await pointIn(overview, 0.25, 0.25));
  const [dot] = await app.toClient([[200, 100]]);
  const middle = await pointIn(app.tab('Canvas'));
  expect(Math.hypot(dot.x - middle.x, dot.y - middle.y)).toBeLessThan(16);
});
