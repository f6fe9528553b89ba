// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { declareCommand } from '@/shell/commands/command';
import { Overlays } from '@/shell/overlays/Overlays';
import { renderIn, startToolkit } from './support.jsx';

declareCommand({ id: 'test.paint', label: 'Paint', category: 'Tools', keys: ['B'] });
declareCommand({ id: 'test.rub', label: 'Rub Out', category: 'Tools', keys: ['E'] });

async function open(platform) {
  const toolkit = startToolkit({ platform });
  await toolkit.commands.execute('edit.shortcuts');
  renderIn(toolkit, <Overlays />);
  const user = userEvent.setup();
  const click = (name) => user.click(screen.getByRole('button', { name }));
  const record = async (keys) => {
    await click('Add a shortcut for Paint');
    await user.keyboard(keys);
  };
  return { keymap: toolkit.keymap, user, click, record };
}

const listed = () => screen.queryAllByRole('listitem').map((row) => row.getAttribute('aria-label'));

test('searches by name or key, and filters by category', async () => {
  const { user } = await open();
  await user.type(screen.getByRole('searchbox'), 'ctrl+k');
  expect(listed()).toEqual(['Find a Command']);
  await user.clear(screen.getByRole('searchbox'));
  await user.selectOptions(screen.getByRole('combobox'), 'Tools');
  expect(listed()).toEqual(['Paint', 'Rub Out']);
});

test("records a second chord, in the platform's notation, and resets it", async () => {
  const { keymap, click, record } = await open('mac');
  await record('{Meta>}{Shift>}p{/Shift}{/Meta}');
  expect(keymap.keysOf('test.paint')).toEqual(['B', 'Mod+Shift+P']);
  expect(within(screen.getByRole('listitem', { name: 'Paint' })).getByText('⇧⌘P')).toBeVisible();
  await click('Reset Paint');
  expect(keymap.keysOf('test.paint')).toEqual(['B']);
});

test('shows a conflict before it applies, also that of a reset', async () => {
  const { keymap, click, record } = await open();
  await record('e');
  expect(screen.getByRole('alert')).toHaveTextContent('Already used by Rub Out.');
  expect(keymap.keysOf('test.rub')).toEqual(['E']);
  await click('Reassign');
  await click('Reset Rub Out');
  expect(screen.getByRole('alert')).toHaveTextContent('E is now used by Paint.');
  expect([keymap.keysOf('test.paint'), keymap.keysOf('test.rub')]).toEqual([['B', 'E'], []]);
  await click('Reset all…');
  await click('Reset');
  expect(keymap.keysOf('test.rub')).toEqual(['E']);
});

test('refuses a key that browsers keep, and Escape ends only the recording', async () => {
  const { keymap, user, record } = await open();
  await record('{Control>}w{/Control}');
  expect(screen.getByRole('alert')).toHaveTextContent(
    'Ctrl+W cannot be used: browsers keep it for closing the page.',
  );
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('alert')).toBeNull();
  expect(keymap.isCustomized()).toBe(false);
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
});
