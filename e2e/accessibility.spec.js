import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './app.js';

// The marching ants would keep the page busy.
test.use({ reducedMotion: 'reduce' });

async function audit(page, selector, name) {
  const violations = await page.evaluate(
    (selector) =>
      window.axe
        .run(selector, { resultTypes: ['violations'], preload: false })
        .then(({ violations }) => violations),
    selector,
  );
  expect
    .soft(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      name,
    )
    .toEqual([]);
}

/** Runs a command, and tells whether it opened a dialog. Others deal with a file, or cannot be used now. */
async function opensDialog(page, id) {
  let hasNone = false;
  const giveUp = () => (hasNone = true);
  page.once('filechooser', giveUp).once('download', giveUp);
  page.evaluate((id) => ithaca.commands.execute(id), id).catch(giveUp);
  await expect
    .poll(() => hasNone || page.getByRole('dialog').isVisible(), { message: id, intervals: [20] })
    .toBe(true);
  return !hasNone;
}

const asksForMore = ({ id, label }) => label.endsWith('…') || ['help.about', 'help.firstSteps'].includes(id);

test('every editor, tab and dialog passes axe, and Escape closes each dialog', async ({ app, page }) => {
  test.slow();
  const seen = new Set();

  async function auditEditor(editor) {
    for (const theme of ['dark', 'light']) {
      await app.run('view.setTheme', { theme });
      await audit(page, 'html', `${editor}, ${theme}`);
    }
    for (const name of await page.getByRole('tab', { selected: false }).allTextContents()) {
      if (seen.has(name)) continue;
      seen.add(name);
      await page.getByRole('tab', { name, exact: true }).click();
      await app.tab(name).locator('*').first().waitFor();
      await audit(page, `section[aria-label="${name}"]`, name);
    }
    await app.run('select.all');
    for (const { id } of (await page.evaluate(() => ithaca.commands.list())).filter(asksForMore)) {
      if (seen.has(id) || !(await opensDialog(page, id))) continue;
      seen.add(id);
      await audit(page, '[role=dialog]', id);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog'), id).toHaveCount(0);
    }
  }

  // This leaves axe in the page. Sending it again for each check would take minutes.
  await new AxeBuilder({ page }).setLegacyMode().include('h1').analyze();
  await app.run('view.navigator');
  await app.run('view.reference');
  await auditEditor('flipbook editor');
  await app.run('file.new', { width: 64, height: 64, animated: false });
  await auditEditor('texture editor');
  await app.run('model.new', { shape: 'cube', size: 256 });
  await auditEditor('model editor');
  expect([...seen]).toEqual(
    expect.arrayContaining(['file.export', 'filter.curves', 'model.preview', 'History', 'Mesh']),
  );
});
