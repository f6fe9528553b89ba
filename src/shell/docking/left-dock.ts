import { Actions, DockLocation, type Model, type RowNode, type TabSetNode } from 'flexlayout-react';
import type { EditorTab } from '../editor-tab';
import { tabNode } from './default-layout';

const tabSetOf = (model: Model, tabId: string) => model.getNodeById(tabId)!.getParent() as TabSetNode;

const weightsIn = (row: RowNode): number[] =>
  row.getChildren().map((child) => (child as RowNode | TabSetNode).getWeight());

interface LeftPlace {
  readonly centerId: string;
  /** A tab that is on the left already. */
  readonly aboveId: string | undefined;
  /** In CSS pixels. */
  readonly width: number;
}

/** Opens a tab left of the center, taking room from the center alone. */
export function insertLeft(model: Model, tab: EditorTab, { centerId, aboveId, width }: LeftPlace): void {
  const neighbor = tabSetOf(model, aboveId ?? centerId);
  const share = Math.min(0.5, width / neighbor.getRect().width);
  const side = aboveId ? DockLocation.BOTTOM : DockLocation.LEFT;
  model.doAction(Actions.addTab(tabNode(tab), neighbor.getId(), side, -1, true));
  if (aboveId) return;

  const row = neighbor.getParent() as RowNode;
  const weights = weightsIn(row);
  const index = row.getChildren().indexOf(neighbor);
  const both = weights[index - 1]! + weights[index]!;
  model.doAction(
    Actions.adjustWeights(row.getId(), weights.toSpliced(index - 1, 2, both * share, both * (1 - share))),
  );
}

/** Left alone, the room of a dock that closes would go to all in its row, and widen the side docks each time. */
export function giveFreedRoomTo(model: Model, centerId: string): void {
  const measure = () => {
    const row = tabSetOf(model, centerId).getParent() as RowNode;
    const weights = weightsIn(row);
    return { row, weights, total: weights.reduce((sum, weight) => sum + weight) };
  };
  let last = measure();
  model.addChangeListener(() => {
    const before = last;
    const { row, weights, total } = (last = measure());
    if (row !== before.row || weights.length >= before.weights.length) return;
    const index = row.getChildren().indexOf(tabSetOf(model, centerId));
    model.doAction(
      Actions.adjustWeights(row.getId(), weights.with(index, weights[index]! + before.total - total)),
    );
  });
}
