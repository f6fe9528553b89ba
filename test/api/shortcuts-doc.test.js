// @vitest-environment jsdom
import { setMaxListeners } from 'node:events';
import { format, resolveConfig } from 'prettier';
import { expect, test, vi } from 'vitest';
import { startApi } from '@/api/start-api';
import { startEditing } from '@/editors/start-editing';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { nameOf } from '@/shell/commands/command';
import { startToolkit } from '../shell/support.jsx';

// Every feature listens to its editor's signal, which Node takes for a leak.
setMaxListeners(0);

const PAGE = 'docs/shortcuts.md';
const INTRODUCTION = `# Shortcuts

These are the default keys. On a Mac, Ctrl is Cmd and Alt is Option. **Edit > Keyboard Shortcuts**
[changes them](window.md#commands-and-shortcuts). \`npm run docs\` writes this page from the commands.`;

test('the page of shortcuts matches the commands', async () => {
  // Nothing is drawn here.
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  const toolkit = startToolkit();
  await startApi(startEditing(toolkit, await PixelEngine.create()), false);
  const { commands, keymap } = toolkit;

  const withKeys = commands.list().filter(({ id }) => keymap.keysOf(id).length > 0);
  const rowOf = (command) => {
    const keys = keymap.keysOf(command.id).map((chord) => `\`${keymap.format(chord).replace('|', '\\|')}\``);
    return `| ${nameOf(command)} | ${keys.join(' or ')} | \`${command.id}\` |`;
  };
  const tables = [...new Set(withKeys.map(({ category }) => category))].sort().map((category) => {
    const rows = withKeys.filter((command) => command.category === category).map(rowOf);
    return [`## ${category}\n`, '| Command | Keys | Id |', '| - | - | - |', ...rows.sort()].join('\n');
  });
  const page = await format([INTRODUCTION, ...tables].join('\n\n'), {
    ...(await resolveConfig(PAGE)),
    filepath: PAGE,
  });
  await expect(page, 'Run "npm run docs"').toMatchFileSnapshot(`../../${PAGE}`);
});
