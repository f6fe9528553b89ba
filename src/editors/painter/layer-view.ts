import { createStore } from 'zustand';
import {
  findLayer,
  type LayerId,
  type LayerPlace,
  type LayerTree,
  listLayers,
} from '@/engine/document/layers';
import type { Session, SessionState } from '@/engine/document/session';
import { soloed } from '@/engine/document/solo';

type LayerIds = ReadonlySet<LayerId>;

interface LayerViewState {
  /** The active layer is always among them. */
  readonly selected: LayerIds;
  readonly collapsed: LayerIds;
  /** The screen shows only the selected layers. */
  readonly isSolo: boolean;
  /** A plain click adds to the selection, for those who have no keys to hold. */
  readonly isSelectingSeveral: boolean;
}

/** The rows of the Layers tab and of the timeline, top to bottom. */
export const layerRows = (tree: LayerTree, collapsed: LayerIds): LayerPlace[] =>
  listLayers(tree)
    .filter(({ ancestors }) => !ancestors.some(({ id }) => collapsed.has(id)))
    .reverse();

const freshView = ({ layerId }: SessionState): LayerViewState => ({
  selected: new Set([layerId]),
  collapsed: new Set(),
  isSolo: false,
  isSelectingSeveral: false,
});

/** How the user looks at the layers. None of it is in the document, so no undo step or file knows of it. */
export class LayerView {
  readonly store;

  constructor(private readonly session: Session) {
    this.store = createStore(() => freshView(session.getState()));
    session.subscribe((state, previous) => {
      if (state.opened !== previous.opened) this.store.setState(freshView(state));
      else if (state.layerId !== previous.layerId || state.document !== previous.document) this.follow(state);
    });
  }

  get rows(): LayerPlace[] {
    return layerRows(this.session.document.layers, this.store.getState().collapsed);
  }

  /** Bottom to top. */
  get selectedIds(): LayerId[] {
    const { selected } = this.store.getState();
    return listLayers(this.session.document.layers).flatMap(({ layer: { id } }) =>
      selected.has(id) ? [id] : [],
    );
  }

  /** What the screen shows of a tree. */
  shown(tree: LayerTree): LayerTree {
    const { isSolo, selected } = this.store.getState();
    if (!isSolo) return tree;
    // A layer that is being made, such as new text, is not in the document yet and cannot have been selected.
    const known = new Set(listLayers(this.session.document.layers).map(({ layer }) => layer.id));
    const coming = listLayers(tree).flatMap(({ layer: { id } }) => (known.has(id) ? [] : [id]));
    return soloed(tree, new Set([...selected, ...coming]));
  }

  /** Selects one layer, and with it any others. */
  select(layerId: LayerId, others: Iterable<LayerId> = [], onMask = false): void {
    this.session.focus({ layerId, onMask });
    this.store.setState({ selected: new Set([...others, layerId]) });
  }

  /** Adds a layer to the selection, or takes it out unless it is the last. */
  toggle(id: LayerId): void {
    const others = this.selectedIds.filter((other) => other !== id);
    const { layerId } = this.session.getState();
    if (!this.store.getState().selected.has(id)) this.select(id, others);
    else if (others.length > 0) this.select(layerId === id ? others.at(-1)! : layerId, others);
  }

  /** Selects the rows from the active layer's to another's. */
  selectUpTo(id: LayerId): void {
    const { document, layerId } = this.session.getState();
    const { layer, ancestors } = findLayer(document.layers, id);
    const ids = this.rows.map((row) => row.layer.id);
    const end = [...ancestors, layer].findLast((each) => ids.includes(each.id))!.id;
    const ends = [ids.indexOf(layerId), ids.indexOf(end)];
    this.select(layerId, ids.slice(Math.min(...ends), Math.max(...ends) + 1));
  }

  /** A group that closes over selected layers is selected in their place. */
  setCollapsed(id: LayerId, isCollapsed: boolean): void {
    const { layer } = findLayer(this.session.document.layers, id);
    if (layer.kind !== 'group') throw new Error(`"${layer.name}" is not a group.`);
    const { selected, collapsed } = this.store.getState();
    if (isCollapsed && listLayers(layer.children).some((inner) => selected.has(inner.layer.id)))
      this.select(id);
    const others = [...collapsed].filter((other) => other !== id);
    this.store.setState({ collapsed: new Set(isCollapsed ? [...others, id] : others) });
  }

  /** Keeps the active layer selected and in sight. */
  private follow({ document, layerId }: SessionState): void {
    const { selected, collapsed } = this.store.getState();
    if (!selected.has(layerId)) this.store.setState({ selected: new Set([layerId]) });
    const around = findLayer(document.layers, layerId).ancestors.map(({ id }) => id);
    if (around.some((id) => collapsed.has(id)))
      this.store.setState({ collapsed: new Set([...collapsed].filter((id) => !around.includes(id))) });
  }
}
