import type { Document } from '@/engine/document/document';
import type { TextBlock } from '@/engine/document/layer-text';
import type { LayerId } from '@/engine/document/layers';
import { findTextLayer, isBlank } from '@/engine/document/text-layers';
import type { Point, Rect } from '@/engine/pixels/geometry';
import { caretAt, indexAt, selectionRects } from '@/engine/vector/text/carets';
import type { Typeset } from './typeset';

/** Text that is being edited. */
export interface Draft {
  /** Undefined for new text. */
  readonly layerId: LayerId | undefined;
  readonly block: TextBlock;
  /** The latest that is ready. It lags behind the block while there is a `next` or a `failure`. */
  readonly typeset?: Typeset;
  /** Settles with what to change in the draft, once the fonts have arrived. */
  readonly next?: Promise<Pick<Draft, 'typeset' | 'failure'>>;
  readonly failure?: string;
}

/** Whether drawing it now gives the pixels that its block describes. */
export const isFinal = ({ typeset, next, failure }: Draft): boolean =>
  !next && !failure && typeset?.isComplete === true;

/** Whether the user has made it differ from what the document has. */
export function isChanged({ layerId, block }: Draft, document: Document): boolean {
  const layer = findTextLayer(document, layerId);
  return layer ? JSON.stringify(block) !== JSON.stringify(layer.text.block) : !isBlank(block.content);
}

export const warningsOf = ({ typeset, failure }: Draft): readonly string[] =>
  failure ? [failure] : (typeset?.warnings ?? []);

/** The room that the lines take in the document. Before any font has arrived, that of a caret. */
export function boxOf({ block: { anchor, size }, typeset }: Draft): Rect {
  if (!typeset) return { x: anchor.x, y: anchor.y - size, width: 0, height: size * 1.2 };
  const { layout, offset } = typeset;
  return { x: anchor.x + offset.x, y: anchor.y + offset.y, width: layout.width, height: layout.height };
}

const within = (box: Rect, rect: Rect): Rect => ({ ...rect, x: box.x + rect.x, y: box.y + rect.y });

export const caretOf = (draft: Draft, index: number): Rect =>
  draft.typeset ? within(boxOf(draft), caretAt(draft.typeset.layout, index)) : boxOf(draft);

export const rangeRectsOf = (draft: Draft, from: number, to: number): Rect[] =>
  selectionRects(draft.typeset?.layout ?? { lines: [] }, from, to).map((rect) => within(boxOf(draft), rect));

/** The place in the text that is nearest to a point of the document. */
export function indexNear(draft: Draft, { x, y }: Point): number {
  const box = boxOf(draft);
  return draft.typeset
    ? indexAt(draft.typeset.layout, { x: x - box.x, y: y - box.y })
    : draft.block.content.length;
}
