import { Actions, DockLocation, Model, TabNode } from 'flexlayout-react';
import type { EditorGUI } from '../editor-gui';
import { type EditorTab, SIDE_DOCKS } from '../editor-tab';
import type { PreferenceStore } from '../preferences';
import { Signal } from '../signal';
import { defaultLayout, dockNodeId, tabNode } from './default-layout';
import { giveFreedRoomTo, insertLeft } from './left-dock';
import { restoreLayout, storeLayout } from './stored-layout';

/** Where one editor's tabs are, remembered across visits. */
export class DockLayout {
  readonly changed = new Signal();
  readonly tabs: Map<string, EditorTab>;
  readonly center: EditorTab;
  /** The tab that was last clicked or focused. */
  activeTabId: string;
  isCanvasOnly = false;
  private built: Model | undefined;

  constructor(
    private readonly preferences: PreferenceStore,
    private readonly editorId: string,
    private readonly ownTabs: readonly EditorTab[],
    private readonly sizes: EditorGUI['dockSizes'],
  ) {
    const center = ownTabs.find((tab) => tab.dock === 'center');
    if (!center) throw new Error(`The editor "${editorId}" has no center tab.`);
    this.center = center;
    this.activeTabId = center.id;
    this.tabs = new Map(ownTabs.map((tab) => [tab.id, tab]));
  }

  /** Built on first use, so that tabs which extensions add at start-up find their stored places. */
  get model(): Model {
    return this.built ?? this.restore();
  }

  isOpen(id: string): boolean {
    return this.model.getNodeById(id) instanceof TabNode;
  }

  /** Opens a tab if it is closed, and brings it to the front. */
  show(id: string): void {
    const tab = this.tabs.get(id);
    if (!tab) throw new Error(`There is no tab "${id}".`);
    if (this.isCanvasOnly) this.setCanvasOnly(false);
    if (this.isOpen(id)) this.model.doAction(Actions.selectTab(id));
    else this.insert(tab);
    this.changed.emit();
  }

  hide(id: string): void {
    if (this.isOpen(id) && id !== this.center.id) this.model.doAction(Actions.deleteTab(id));
    this.changed.emit();
  }

  toggle(id: string): void {
    if (this.isOpen(id)) this.hide(id);
    else this.show(id);
  }

  add(tab: EditorTab): void {
    this.tabs.set(tab.id, tab);
    if (this.built) this.show(tab.id);
  }

  remove(id: string): void {
    this.tabs.delete(id);
    if (this.built) this.hide(id);
  }

  activate(id: string): void {
    if (id === this.activeTabId) return;
    this.activeTabId = id;
    this.changed.emit();
  }

  setCanvasOnly(isCanvasOnly: boolean): void {
    this.isCanvasOnly = isCanvasOnly;
    this.activeTabId = this.center.id;
    this.changed.emit();
  }

  reset(): void {
    this.use(this.defaultModel());
    this.preferences.write(this.storageKey, null);
    this.setCanvasOnly(false);
  }

  private get storageKey(): string {
    return `layout.${this.editorId}`;
  }

  private defaultModel(): Model {
    return Model.fromJson(defaultLayout([...this.tabs.values()], this.sizes));
  }

  private restore(): Model {
    const restored = restoreLayout(this.preferences.read(this.storageKey), this.tabs, this.ownTabs);
    if (!restored) return this.use(this.defaultModel());
    try {
      const model = (this.built = Model.fromJson(restored.model));
      for (const tab of this.tabs.values())
        if (!tab.startsClosed && !restored.known.includes(tab.id) && !this.isOpen(tab.id)) this.insert(tab);
      return this.use(model);
    } catch {
      // It had the right form, and still made no sense to the docking library.
      return this.use(this.defaultModel());
    }
  }

  private use(model: Model): Model {
    this.built = model;
    giveFreedRoomTo(model, this.center.id);
    model.addChangeListener(() => {
      this.preferences.write(this.storageKey, storeLayout(model.toJson(), this.tabs.keys()));
      if (!this.isOpen(this.activeTabId)) this.activate(this.center.id);
    });
    return model;
  }

  /** Into its own dock if that still exists, and otherwise next to where the dock was. */
  private insert(tab: EditorTab): void {
    const { model } = this;
    const { sideWidth, leftWidth, bottomHeight } = this.sizes;
    if (tab.dock === 'left') {
      const above = [...this.tabs.values()].find(({ id, dock }) => dock === 'left' && this.isOpen(id));
      return insertLeft(model, tab, { centerId: this.center.id, aboveId: above?.id, width: leftWidth });
    }
    const dock = model.getNodeById(dockNodeId(tab.dock));
    if (dock)
      return void model.doAction(Actions.addTab(tabNode(tab), dock.getId(), DockLocation.CENTER, -1, true));

    const rank = SIDE_DOCKS.findIndex((side) => side === tab.dock);
    const sides = SIDE_DOCKS.map((side) => (rank < 0 ? undefined : model.getNodeById(dockNodeId(side))));
    const sideBelow = sides.slice(rank + 1).find(Boolean);
    const otherSide = sideBelow ?? sides.findLast(Boolean);
    const center = model.getNodeById(this.center.id)!.getParent()!;
    const neighbor = otherSide ?? (tab.dock === 'bottom' ? center : model.getRootRow()!);
    const sideways = sideBelow
      ? DockLocation.TOP
      : otherSide || tab.dock === 'bottom'
        ? DockLocation.BOTTOM
        : DockLocation.RIGHT;
    const room = sideways === DockLocation.RIGHT ? neighbor.getRect().width : neighbor.getRect().height;
    model.doAction(Actions.addTab(tabNode(tab), neighbor.getId(), sideways, -1, true));

    const added = model.getNodeById(tab.id)!.getParent()!;
    const row = added.getParent()!;
    const share = (tab.dock === 'bottom' ? bottomHeight : sideWidth) / room;
    if (otherSide || row.getChildren().length !== 2 || !(share < 0.5)) return;
    model.doAction(Actions.adjustWeights(row.getId(), [100 * (1 - share), 100 * share]));
  }
}
