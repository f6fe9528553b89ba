// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { createColors } from '@/editors/painter/color/colors';
import { PaletteLibrary } from '@/editors/painter/palettes/palette-library';
import { palettesFeature } from '@/editors/painter/palettes/palettes-feature';
import { toHex } from '@/engine/pixels/color';
import { memoryPreferences, renderIn, startToolkit } from '../../../shell/support';

const RED = { color: '#FF0000', name: 'Red' };
const GREEN = { color: '#00FF00', name: 'Green' };
const BLUE = { color: '#0000FF', name: 'Blue' };

const open = (preferences) => new PaletteLibrary(preferences, () => {});
const names = (library) => library.state.palettes.map(({ name }) => name);

test('the tab uses, moves, deletes and restores swatches by keys and buttons', async () => {
  const toolkit = startToolkit();
  const workspace = {
    toolkit,
    colors: createColors(toolkit.preferences),
    palettes: open(toolkit.preferences),
  };
  workspace.palettes.add({ name: 'Lights', swatches: [RED, GREEN, BLUE] });
  const feature = palettesFeature(workspace);
  feature.bindShortcuts(toolkit.globalScope);
  const [{ Content }] = feature.tabs;
  renderIn(toolkit, <Content />);
  const stored = () => open(toolkit.preferences).state.current.swatches;

  (await screen.findByRole('listbox', { name: 'Swatches' })).focus();
  await userEvent.keyboard('{Home}{ArrowRight}');
  expect(screen.getByRole('option', { name: 'Green #00FF00' })).toHaveAttribute('aria-selected', 'true');
  expect(toHex(workspace.colors.getState().primary)).toBe(GREEN.color);
  await userEvent.keyboard('{Shift>}{ArrowRight}{/Shift}');
  expect(stored()).toEqual([RED, BLUE, GREEN]);
  await userEvent.keyboard('{Delete}{Delete}');
  expect(stored()).toEqual([RED]);
  await userEvent.click(screen.getByRole('button', { name: 'Undo Palette Change' }));
  await userEvent.click(screen.getByRole('button', { name: 'Add Swatch' }));
  expect(stored()).toEqual([RED, BLUE, { color: GREEN.color, name: '' }]);
});

test('names stay apart, and a deleted palette can be brought back', () => {
  const library = open(memoryPreferences());
  library.add({ name: 'Ithaca', swatches: [RED] });
  expect(names(library)).toEqual(['Ithaca', 'Ithaca 2']);
  library.removeCurrent();
  expect(names(library)).toEqual(['Ithaca']);
  library.undo();
  expect(library.state.current).toMatchObject({ name: 'Ithaca 2', swatches: [RED] });
});

test('version 1 opens, and what is damaged in it harms nothing else and is not thrown away', () => {
  const preferences = memoryPreferences();
  const damaged = [null, { id: 'b', swatches: 'none' }];
  preferences.write('palettes', {
    version: 1,
    palettes: [...damaged, { id: 'a', name: 'Mine', columns: 4, swatches: [RED, { color: 'nope' }, BLUE] }],
  });
  const library = open(preferences);
  expect(library.state.palettes).toEqual([{ id: 'a', name: 'Mine', columns: 4, swatches: [RED, BLUE] }]);
  library.rename('Ours');
  expect(preferences.read('palettes').palettes).toMatchObject([...damaged, { name: 'Ours' }]);
});

test("two windows keep each other's palettes", () => {
  const preferences = memoryPreferences();
  const [left, right] = [open(preferences), open(preferences)];
  left.add({ name: 'Left', swatches: [] });
  right.add({ name: 'Right', swatches: [] });
  expect(names(open(preferences))).toEqual(['Ithaca', 'Left', 'Right']);
});

test('a change that the browser refuses to store is reported', () => {
  const onUnsaved = vi.fn();
  new PaletteLibrary({ read() {}, write: () => false }, onUnsaved).add({ name: 'Large', swatches: [] });
  expect(onUnsaved).toHaveBeenCalledOnce();
});
