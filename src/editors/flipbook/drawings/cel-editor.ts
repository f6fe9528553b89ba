import { createStore } from 'zustand';
import { type Document, findPaintLayer } from '@/engine/document/document';
import { celAt } from '@/engine/document/exposures';
import { hasLayer, paintLayers } from '@/engine/document/layers';
import { type Place, placeOn } from '@/engine/document/places';
import type { Session, SessionState } from '@/engine/document/session';
import type { CelEdit, Starts } from '@/engine/document/timeline/cel-edits';
import {
  type CelSelection,
  celsOfLayer,
  editLayers,
  firstFrameOf,
  focusedCel,
  NO_CELS,
  type SelectionEdit,
  trackOf,
} from '@/engine/document/timeline/cel-selection';
import type { AnimatedTrack } from '@/engine/document/track';
import { messageOf } from '@/ui/error-message';

const timingOf = (document: Document): unknown[] =>
  paintLayers(document.layers).map(({ track }) => track.kind === 'animated' && track.exposures);

function sameTiming(a: Document, b: Document): boolean {
  if (a === b) return true;
  const [ours, theirs] = [timingOf(a), timingOf(b)];
  return ours.length === theirs.length && ours.every((exposures, index) => exposures === theirs[index]);
}

/** The selected cels, and the way that edits of them get into the session. */
export class CelEditor {
  /** While this is empty, commands work on the cel under the playhead. */
  readonly chosen = createStore<CelSelection>(() => NO_CELS);

  constructor(private readonly session: Session) {}

  /** Drops the selection when the user goes elsewhere or the cels shift under it. Returns the function that stops this. */
  watch(): () => void {
    return this.session.subscribe((state, previous) => {
      if (this.chosen.getState().size === 0) return;
      if (!sameTiming(state.document, previous.document) || !this.holdsFocus(this.chosen.getState(), state))
        this.select(NO_CELS);
    });
  }

  get selection(): CelSelection {
    const state = this.session.getState();
    const chosen = this.chosen.getState();
    if (chosen.size > 0 && [...chosen.keys()].every((id) => hasLayer(state.document.layers, id)))
      return chosen;
    const cel = focusedCel(state.document, state);
    return cel ? new Map([[state.layerId, new Set([cel.start])]]) : NO_CELS;
  }

  /** The images of the cels that the user has selected. */
  get places(): Place[] {
    const { document } = this.session;
    return [...this.selection].flatMap(([layerId, starts]) =>
      [...starts].flatMap((start) => placeOn(findPaintLayer(document, layerId), start) ?? []),
    );
  }

  select(selection: CelSelection): void {
    this.chosen.setState(selection, true);
  }

  readonly whyNotAnimated = (): string | undefined => {
    try {
      return void trackOf(this.session.document, this.session.getState().layerId);
    } catch (error) {
      return messageOf(error);
    }
  };

  readonly whyNoneSelected = (): string | undefined =>
    this.selection.size > 0 ? undefined : (this.whyNotAnimated() ?? 'There is no drawing on this frame.');

  /** Makes one undo step, selects its outcome, and moves the playhead there if it is not on it. */
  apply(label: string, change: (state: SessionState) => SelectionEdit): void {
    let outcome = NO_CELS;
    this.session.edit(label, (state) => {
      const { document, selection } = change(state);
      outcome = selection;
      if (selection.size === 0 || this.holdsFocus(selection, { ...state, document })) return { document };
      const layerId = selection.has(state.layerId) ? state.layerId : [...selection.keys()][0]!;
      return { document, layerId, frame: firstFrameOf(new Map([[layerId, selection.get(layerId)!]])) };
    });
    this.select(outcome);
  }

  /** Edits the selected cels of each layer. */
  edit(label: string, change: (track: AnimatedTrack, starts: Starts) => CelEdit): void {
    this.apply(label, ({ document }) => editLayers(document, this.selection, change));
  }

  private holdsFocus(selection: CelSelection, { document, layerId, frame }: SessionState): boolean {
    const cel = celAt(celsOfLayer(document, layerId), frame);
    return cel !== undefined && (selection.get(layerId)?.has(cel.start) ?? false);
  }
}
