// @vitest-environment jsdom
import { act, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { declareCommand } from '@/shell/commands/command';
import { Editor } from '@/shell/editor';
import { EditorGUI } from '@/shell/editor-gui';
import { menuItems } from '@/shell/menus/menu-items';
import { ToolkitWindow } from '@/shell/ToolkitWindow';
import { memoryPreferences, startToolkit } from './support.jsx';

const REMOVE = declareCommand({ id: 'test.remove', label: 'Remove', category: 'Test' });
const ZOOM = declareCommand({ id: 'test.zoom', label: 'Zoom', category: 'Test' });
const RESIZE = declareCommand({
  id: 'test.resize',
  label: 'Resize…',
  category: 'Test',
  args: z.strictObject({ size: z.int().check(z.lte(2000)) }),
});

const tab = (id, dock, details) => ({ id, title: id, dock, Content: () => null, ...details });

class NotesEditor extends Editor {
  id = 'notes';
  done = [];
  tabs = [
    tab('page', 'center'),
    tab('list', 'lowerSide', { bindShortcuts: (scope) => scope.bind(REMOVE, () => this.done.push('list')) }),
  ];

  createFeatures() {
    const bindShortcuts = (scope) => {
      scope.bind(REMOVE, () => this.done.push('editor'));
      scope.bind(RESIZE, ({ size }) => this.done.push(size));
    };
    return [{ bindShortcuts, extendMenu: (menus) => menus.addCommands('Main.File', 'notes', [REMOVE]) }];
  }

  createGUI() {
    return Object.assign(new EditorGUI(), {
      createChrome: () => ({ toolRail: <p>Rail</p> }),
      createTabs: () => this.tabs,
    });
  }
}

function opened(options, editor = new NotesEditor()) {
  const toolkit = startToolkit(options);
  toolkit.open(editor);
  return { toolkit, editor };
}

test('the nearest scope wins', async () => {
  const { toolkit, editor } = opened();
  for (const id of ['page', 'list', 'page']) {
    toolkit.layout.activate(id);
    await toolkit.commands.execute(REMOVE);
  }
  expect(editor.done).toEqual(['editor', 'list', 'editor']);
});

test.each([
  [{ size: 2001 }, 'Resize: size must be at most 2,000, not 2,001.'],
  [{ size: 1.5 }, 'Resize: size must be a whole number, not 1.5.'],
  [{ size: '3' }, 'Resize: size must be a number, not "3".'],
  [{ size: NaN }, 'Resize: size must be a number.'],
  [{}, 'Resize: size is missing.'],
  [{ size: 1, sise: 2 }, 'Resize: there is no argument "sise".'],
])('the arguments %j are refused', async (args, message) => {
  const { toolkit, editor } = opened();
  await expect(toolkit.commands.execute(RESIZE, args)).rejects.toThrow(message);
  expect(editor.done).toEqual([]);
});

test('a closed editor leaves no entry or binding behind', async () => {
  const { toolkit } = opened();
  expect(menuItems(toolkit, 'Main.File')).toHaveLength(1);
  toolkit.close();
  expect(toolkit.menuStore.sectionsOf('Main.File')).toEqual([]);
  await expect(toolkit.commands.execute(REMOVE)).rejects.toThrow('Remove is not available in this editor.');
});

test('a descendant can replace a tab', () => {
  const editor = new NotesEditor();
  editor.tabs.push(tab('list', 'bottom', { title: 'Better list' }));
  expect([...opened({}, editor).toolkit.layout.tabs.values()].map(({ title }) => title)).toEqual([
    'page',
    'Better list',
  ]);
});

test('an editor opens as a mode in a host view, which has the center, the farthest scope and the same lifetime', async () => {
  const toolkit = startToolkit();
  const editor = new NotesEditor();
  editor.tabs[0] = tab('page', 'center', { Content: () => <p>Page</p> });
  let lifetime;
  toolkit.open(editor, {
    Content: ({ children }) => <figure>{children}</figure>,
    start: (signal) => (lifetime = signal),
    bindShortcuts(scope) {
      for (const command of [REMOVE, ZOOM]) scope.bind(command, () => editor.done.push('host'));
    },
  });
  toolkit.layout.setCanvasOnly(true);
  render(<ToolkitWindow toolkit={toolkit} />);
  expect(screen.getByRole('figure')).toHaveTextContent('Page');
  for (const command of [REMOVE, ZOOM]) await toolkit.commands.execute(command);
  expect(editor.done).toEqual(['editor', 'host']);
  expect(lifetime.aborted).toBe(false);
  act(() => toolkit.close());
  expect(lifetime.aborted).toBe(true);
});

test('a layout is remembered until it is outdated or damaged', () => {
  const preferences = memoryPreferences();
  const hasList = (editor) => opened({ preferences }, editor).toolkit.layout.isOpen('list');
  opened({ preferences }).toolkit.layout.hide('list');
  expect(hasList()).toBe(false);

  const newer = new NotesEditor();
  newer.tabs.push(tab('extra', 'bottom'));
  expect(hasList(newer)).toBe(true);
  preferences.write('layout.notes', { tabs: ['page', 'list'], layout: { type: 'row', children: [] } });
  expect(hasList()).toBe(true);
});
