import type {
  IGlobalAttributes,
  IJsonModel,
  IJsonRowNode,
  IJsonTabNode,
  IJsonTabSetNode,
} from 'flexlayout-react';
import type { EditorGUI } from '../editor-gui';
import type { Dock, EditorTab } from '../editor-tab';

export const LAYOUT_SETTINGS: IGlobalAttributes = {
  tabSetEnableMaximize: false,
  tabSetMinWidth: 160,
  tabSetMinHeight: 72,
  enableEdgeDockIndicators: false,
};

/** The height of the bars above and below the docks, near enough to turn pixel sizes into shares. */
const BARS_HEIGHT = 104;
const RAIL_WIDTH = 84;
/** The side's tabs are laid out for this, so a smaller window takes its room from the canvas. */
const LEAST_SIDE_WIDTH = 272;
const LEAST_LOWER_SHARE = 0.38;

export const tabNode = (tab: EditorTab): IJsonTabNode => ({
  type: 'tab',
  id: tab.id,
  component: tab.id,
  name: tab.title,
  enableClose: tab.dock !== 'center',
  enableDrag: tab.dock !== 'center',
});

export const dockNodeId = (dock: Dock): string => `dock:${dock}`;

export function defaultLayout(tabs: readonly EditorTab[], sizes: EditorGUI['dockSizes']): IJsonModel {
  const height = Math.max(window.innerHeight - BARS_HEIGHT, 2 * sizes.bottomHeight);
  const width = Math.max(window.innerWidth - RAIL_WIDTH, 2 * sizes.sideWidth);

  const tabSet = (dock: Dock, weight: number): IJsonTabSetNode[] => {
    const children = tabs.filter((tab) => tab.dock === dock && !tab.startsClosed).map(tabNode);
    const bare =
      dock === 'center'
        ? { enableTabStrip: false, enableDrop: false, enableDrag: false }
        : dock === 'bottom'
          ? {}
          : { minWidth: LEAST_SIDE_WIDTH };
    return children.length > 0 ? [{ type: 'tabset', id: dockNodeId(dock), weight, children, ...bare }] : [];
  };
  const column = (weight: number, children: IJsonTabSetNode[]): IJsonRowNode[] =>
    children.length > 0 ? [{ type: 'row', weight, children }] : [];

  const main = [...tabSet('center', height - sizes.bottomHeight), ...tabSet('bottom', sizes.bottomHeight)];
  // In a low window the upper docks give way, so that the lowest keeps its share.
  const squeeze = Math.min(
    1,
    (height * (1 - LEAST_LOWER_SHARE)) / (sizes.upperSideHeight + sizes.middleSideHeight),
  );
  const side = [
    ...tabSet('upperSide', sizes.upperSideHeight * squeeze),
    ...tabSet('middleSide', sizes.middleSideHeight * squeeze),
    ...tabSet('lowerSide', height - (sizes.upperSideHeight + sizes.middleSideHeight) * squeeze),
  ];
  return {
    global: LAYOUT_SETTINGS,
    layout: {
      type: 'row',
      children: [...column(width - sizes.sideWidth, main), ...column(sizes.sideWidth, side)],
    },
  };
}
