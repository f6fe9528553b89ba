// Composition guides over the canvas. They are on the screen only, and never in the picture.
export const id = 'rule-of-thirds';

/** @param {import('ithaca').Ithaca} api */
export function activate(api) {
  let guides;

  function drawGuides(context, pixel) {
    const { width, height } = api.document.info();
    context.fillStyle = '#ff2d8a';
    for (const share of [1 / 3, 2 / 3]) {
      context.fillRect(width * share - pixel, 0, 2 * pixel, height);
      context.fillRect(0, height * share - pixel, width, 2 * pixel);
    }
  }

  api.commands.add({
    id: 'thirds.toggle',
    label: 'Rule of Thirds',
    category: 'View',
    icon: 'M3 3h18v18H3zM9 3v18M15 3v18M3 9h18M3 15h18',
    keys: ['Shift+H'],
    checked: () => guides !== undefined,
    run() {
      guides?.dispose();
      guides = guides ? undefined : api.view.addOverlay(drawGuides);
    },
  });
  for (const menu of ['Main.View', 'Toolbar.Options']) {
    api.menus.find(menu).addSection('guides').addEntry({ command: 'thirds.toggle' });
  }
}
