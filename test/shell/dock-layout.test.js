// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { DockLayout } from '@/shell/docking/dock-layout';
import { memoryPreferences } from './support';

const SIZES = {
  sideWidth: 288,
  leftWidth: 260,
  upperSideHeight: 292,
  middleSideHeight: 220,
  bottomHeight: 232,
};
const tab = (id, dock, startsClosed) => ({ id, title: id, dock, startsClosed, Content: () => null });
const OPEN_TABS = [tab('canvas', 'center'), tab('color', 'upperSide'), tab('layers', 'lowerSide')];
const ALL_TABS = [...OPEN_TABS, tab('map', 'left', true), tab('model', 'left', true)];

const openIds = (layout) => [...layout.tabs.keys()].filter((id) => layout.isOpen(id));

test('a tab that starts closed leaves an older layout alone, and is remembered once it is opened', () => {
  const preferences = memoryPreferences();
  const visit = (tabs) => new DockLayout(preferences, 'editor', tabs, SIZES);
  expect(openIds(visit(ALL_TABS))).toEqual(['canvas', 'color', 'layers']);
  visit(OPEN_TABS).hide('color');
  expect(openIds(visit(ALL_TABS))).toEqual(['canvas', 'layers']);
  visit(ALL_TABS).show('map');
  expect(openIds(visit(ALL_TABS))).toEqual(['canvas', 'layers', 'map']);
});

test('tabs on the left take their room from the center, and give it back', () => {
  const layout = new DockLayout(memoryPreferences(), 'editor', ALL_TABS, SIZES);
  function sideShare() {
    const weights = layout.model
      .getRootRow()
      .getChildren()
      .map((child) => child.getWeight());
    return weights.at(-1) / weights.reduce((sum, weight) => sum + weight);
  }
  const before = sideShare();
  for (const id of ['map', 'model', 'map', 'model']) {
    layout.toggle(id);
    expect(sideShare()).toBeCloseTo(before);
  }
});
