import type { Marker } from '../pixels/marker';
import type { PixelEngine, Root } from '../pixels/pixel-engine';
import { type Document, markDocument } from './document';
import {
  changesFrames,
  currentStep,
  type Focus,
  type History,
  startHistory,
  withoutOldestSteps,
  withStep,
} from './history';
import { findLayer, hasLayer } from './layers';
import { checkRange, LIMITS } from './limits';

export interface SessionState extends Focus {
  readonly document: Document;
  readonly history: History;
  /** Counts the documents opened, to tell another document from an edit. */
  readonly opened: number;
}

/** Work in progress, such as a stroke. It is shown, but is no part of the document until it is committed. */
export interface Gesture {
  /** Something else is about to change the session. Commit or drop the work now. */
  interrupt(): void;
}

/** The focus after a change. It leaves a mask when the mask goes, or when another layer becomes active. */
function focusIn(document: Document, current: Focus, changes: Partial<Focus> = {}): Focus {
  const { layerId = current.layerId, frame = current.frame } = changes;
  const { onMask = layerId === current.layerId && current.onMask } = changes;
  const { mask } = findLayer(document.layers, layerId).layer;
  return { layerId, frame, onMask: Boolean(onMask && mask) };
}

/** The open document with its history, and the place in it where the user works. */
export class Session implements Root {
  private state: SessionState;
  private previewed: Document | undefined;
  private incoming: Document | undefined;
  private gesture: Gesture | undefined;
  private readonly stateListeners = new Set<(state: SessionState, previous: SessionState) => void>();
  private readonly pictureListeners = new Set<() => void>();

  constructor(engine: PixelEngine, document: Document) {
    this.state = Session.opening('New document', document, 0);
    engine.addRoot(this);
  }

  private static opening(label: string, document: Document, opened: number, at?: Focus): SessionState {
    const isThere = at && hasLayer(document.layers, at.layerId);
    const focus = {
      layerId: isThere ? at.layerId : document.layers.at(-1)!.id,
      frame: at?.frame ?? 0,
      onMask: false,
    };
    return { ...focus, document, history: startHistory(label, document, focus), opened };
  }

  readonly getState = (): SessionState => this.state;

  /** Hears of edits and of moves between layers and frames, but not of previews. */
  readonly subscribe = (listener: (state: SessionState, previous: SessionState) => void): (() => void) => {
    this.stateListeners.add(listener);
    return () => void this.stateListeners.delete(listener);
  };

  /** Hears of all that may change the picture on the screen. */
  onPictureChange(listener: () => void): () => void {
    this.pictureListeners.add(listener);
    return () => void this.pictureListeners.delete(listener);
  }

  get document(): Document {
    return this.state.document;
  }

  /** The document with any work in progress. */
  get shown(): Document {
    return this.previewed ?? this.state.document;
  }

  get isInGesture(): boolean {
    return this.gesture !== undefined;
  }

  /** Ends any gesture, and returns the state that an edit must start from. */
  settle(): SessionState {
    const { gesture } = this;
    this.gesture = undefined;
    gesture?.interrupt();
    if (this.previewed) this.preview(undefined);
    return this.state;
  }

  /** The gesture lasts until `settle` is called, as every change of the session does. */
  begin(gesture: Gesture): SessionState {
    const state = this.settle();
    this.gesture = gesture;
    return state;
  }

  preview(document: Document | undefined): void {
    this.previewed = document;
    for (const listener of this.pictureListeners) listener();
  }

  /** Makes one undo step. If `change` throws or returns the same document, there is no step. */
  edit(
    label: string,
    change: (state: SessionState) => Pick<SessionState, 'document'> & Partial<Focus>,
  ): void {
    const state = this.settle();
    const { document, ...moves } = change(state);
    if (document === state.document) return;
    const after = focusIn(document, state, moves);
    const history = withStep(state.history, {
      label,
      document,
      before: focusIn(state.document, state),
      after,
    });
    this.update({ ...after, document, history });
  }

  open(label: string, document: Document, at?: Focus): void {
    // Work in progress is committed first, which can set off a collection.
    this.incoming = document;
    this.update(Session.opening(label, document, this.settle().opened + 1, at));
    this.incoming = undefined;
  }

  focus(changes: Partial<Focus>): void {
    const state = this.settle();
    const { layerId, frame, onMask } = focusIn(state.document, state, changes);
    checkRange('The frame', frame, 0, LIMITS.frames - 1);
    if (layerId !== state.layerId || frame !== state.frame || onMask !== state.onMask)
      this.update({ layerId, frame, onMask });
  }

  undo(): void {
    this.travelTo(Math.max(0, this.settle().history.index - 1));
  }

  redo(): void {
    const { index, steps } = this.settle().history;
    this.travelTo(Math.min(steps.length - 1, index + 1));
  }

  /** Goes to a step of the history, and to the layer and frame of the last change on the way. */
  travelTo(index: number): void {
    const state = this.settle();
    checkRange('The history step', index, 0, state.history.steps.length - 1);
    if (index === state.history.index) return;
    const history = { steps: state.history.steps, index };
    const { document } = currentStep(history);
    const isUndo = index < state.history.index;
    const { layerId, frame, onMask } = isUndo ? history.steps[index + 1]!.before : currentStep(history).after;
    const neighbor = history.steps[isUndo ? index + 1 : index - 1]!.document;
    this.update({
      document,
      history,
      layerId,
      onMask,
      frame: changesFrames(neighbor, document) ? frame : state.frame,
    });
  }

  clearHistory(): void {
    const { document, layerId, frame, onMask } = this.settle();
    this.update({ history: startHistory('History cleared', document, { layerId, frame, onMask }) });
  }

  forgetOldestSteps(count: number): void {
    this.update({ history: withoutOldestSteps(this.state.history, count) });
  }

  markTiles(marker: Marker): void {
    for (const step of this.state.history.steps) markDocument(step.document, marker);
    markDocument(this.shown, marker);
    if (this.incoming) markDocument(this.incoming, marker);
  }

  private update(changes: Partial<SessionState>): void {
    const previous = this.state;
    this.state = { ...previous, ...changes };
    for (const listener of [...this.stateListeners]) listener(this.state, previous);
    for (const listener of this.pictureListeners) listener();
  }
}
