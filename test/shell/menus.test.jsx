// @vitest-environment jsdom
import { screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { declareCommand } from '@/shell/commands/command';
import { menuItems } from '@/shell/menus/menu-items';
import { MenuBar } from '@/shell/menus/MenuBar';
import { MenuToolbar } from '@/shell/menus/MenuToolbar';
import { renderIn, startToolkit } from './support.jsx';

const GREET = declareCommand({ id: 'test.greet', label: 'Greet', category: 'Test', keys: ['Mod+G'] });
const entry = (id, details) => ({ id, label: id, run() {}, ...details });
const outline = (toolkit, id) =>
  menuItems(toolkit, id)
    .map(({ items }) => items.map(({ label }) => label).join(' '))
    .join(' | ');

describe('the model', () => {
  test('sections and entries go first, before or after others, in any order of adding', () => {
    const toolkit = startToolkit();
    const menu = toolkit.menus.register('Test');
    menu.addSection('late', { at: { after: 'b' } }).addEntry(entry('D'));
    const section = menu.addSection('b');
    section.addEntry(entry('C'));
    section.addEntry(entry('B', { at: { before: 'C' } }));
    menu.addSection('lost', { at: { before: 'nowhere' } }).addEntry(entry('E'));
    menu.addSection('a', { at: 'first' }).addEntry(entry('A'));
    expect(outline(toolkit, 'Test')).toBe('A | B C | D | E');
  });

  test('a menu that extends another sees its later additions, and leaves it as it is', () => {
    const toolkit = startToolkit();
    const parent = toolkit.menus.register('Parent');
    parent.addSection('one').addEntry(entry('A'));
    toolkit.menus.register('Child', { extends: 'Parent' }).findSection('one').addEntry(entry('B'));
    parent.addSection('two').addEntry(entry('C'));
    expect([outline(toolkit, 'Parent'), outline(toolkit, 'Child')]).toEqual(['A | C', 'A B | C']);
    expect(() => toolkit.menus.register('Parent')).toThrow('is in use');
  });

  test('owners are given directly or by scopes, which nest and unwind', () => {
    const toolkit = startToolkit();
    const { menus } = toolkit;
    const section = menus.register('Test').addSection('all');
    const outer = {};
    menus.withOwner(outer, () => {
      section.addEntry(entry('A'));
      section.addEntry(entry('B', { owner: 0 }));
      expect(() => menus.withOwner('inner', () => (section.addEntry(entry('C')), JSON.parse('{')))).toThrow();
      expect(menus.currentOwner()).toBe(outer);
    });
    const without = (owner) => (menus.unregisterOwner(owner), outline(toolkit, 'Test'));
    expect([without(outer), without(0), without('inner')]).toEqual(['B C', 'C', '']);
  });

  test('an entry that throws is reported, and the others still show', async () => {
    const toolkit = startToolkit();
    const section = toolkit.menus.register('Test').addSection('all');
    section.addDynamicEntry('broken', () => JSON.parse('{'));
    section.addEntry(entry('A'));
    expect(outline(toolkit, 'Test')).toBe('A');
    await Promise.resolve();
    expect(toolkit.notices.store.getState()).toMatchObject([{ kind: 'problem' }]);
  });
});

describe('the menu bar', () => {
  function setUp(fill) {
    const toolkit = startToolkit();
    fill(toolkit.menus.get('Main.File').addSection('test'), toolkit);
    renderIn(toolkit, <MenuBar />);
    return { toolkit, user: userEvent.setup() };
  }

  test('works by keyboard, into submenus, and shows the current shortcut', async () => {
    const greet = vi.fn();
    const { toolkit, user } = setUp((section, { menus, globalScope }) => {
      globalScope.bind(GREET, greet);
      section.addEntry(entry('Off', { enabled: () => false }));
      menus
        .get('Main.File')
        .addSubMenu('Main.File.More', { label: 'More' })
        .addSection('all')
        .addEntry({ command: GREET.id, label: 'Say hello' });
    });
    toolkit.keymap.unassign(GREET.id, 'Mod+G');
    toolkit.keymap.assign(GREET.id, 'Shift+F6');
    await user.keyboard('{Tab}{ArrowDown}{ArrowRight}');
    expect(screen.getByRole('menuitem', { name: 'Off' })).toHaveAttribute('aria-disabled', 'true');
    expect(document.activeElement).toHaveTextContent('Say helloShift+F6');
    await user.keyboard('{Enter}');
    expect(greet).toHaveBeenCalledOnce();
    expect(screen.queryByRole('menu')).toBeNull();
  });

  test('tells screen readers of boxes and choices, hides entries, and rebuilds dynamic ones', async () => {
    let opened = 0;
    const { user } = setUp((section) => {
      section.addEntry(entry('Box', { checked: () => true }));
      section.addEntry(entry('Choice', { checked: () => false, radio: true }));
      section.addEntry(entry('Hidden', { visible: () => false }));
      section.addDynamicEntry('count', (built) => built.addEntry(entry(`Opened ${++opened}`)));
    });
    await user.click(screen.getByRole('menuitem', { name: 'File' }));
    await user.keyboard('{Escape}');
    await user.click(screen.getByRole('menuitem', { name: 'File' }));
    const menu = within(screen.getByRole('menu'));
    expect(menu.getByRole('menuitemcheckbox', { name: 'Box' })).toBeChecked();
    expect(menu.getByRole('menuitemradio', { name: 'Choice' })).not.toBeChecked();
    expect(menu.getByRole('menuitem')).toHaveTextContent('Opened 2');
  });

  test('custom content is reached with the arrow keys, and cleaned up', async () => {
    const [picked, cleanUp] = [[], vi.fn()];
    const mount = (host) => {
      for (const name of ['Red', 'Blue'])
        host.append(
          Object.assign(document.createElement('button'), {
            textContent: name,
            onclick: () => picked.push(name),
          }),
        );
      return cleanUp;
    };
    const { user } = setUp((section) => section.addEntry({ id: 'swatches', mount }));
    await user.keyboard('{Tab}{ArrowDown}{ArrowRight}{ArrowRight}{Enter}');
    expect(picked).toEqual(['Blue']);
    expect(cleanUp).toHaveBeenCalledOnce();
  });
});

test('a toolbar is a menu too, and follows its commands', async () => {
  const toolkit = startToolkit();
  let isOn = false;
  toolkit.globalScope.bind(GREET, { run: () => (isOn = !isOn), checked: () => isOn });
  toolkit.menus.register('Bar').addSection('all').addEntry({ command: GREET.id, icon: 'M0 0h24' });
  renderIn(toolkit, <MenuToolbar menuId="Bar" label="Bar" className="" />);
  await userEvent.click(screen.getByRole('button', { name: 'Greet', pressed: false }));
  expect(screen.getByRole('button', { name: 'Greet', pressed: true })).toBeVisible();
});
