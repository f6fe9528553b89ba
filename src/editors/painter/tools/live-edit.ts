import { createStore, type StoreApi } from 'zustand';
import type { Document } from '@/engine/document/document';
import type { Focus } from '@/engine/document/history';
import type { SessionState } from '@/engine/document/session';
import type { Color } from '@/engine/pixels/color';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { until } from '@/shell/editor';
import type { Chord } from '@/shell/keys/chord';
import { paintOn } from '../paint-target';
import type { Workspace } from '../workspace';
import type { PendingWork } from './tool-box';

export type Outcome = Pick<SessionState, 'document'> & Partial<Focus>;

/** What a tool tells about its work. `Model` is that work as an immutable value. */
export interface LiveWork<Model> {
  readonly toolId: string;
  /** The settings and colors that `render` reads. A change in one redraws the preview. */
  readonly inputs: readonly Pick<StoreApi<unknown>, 'subscribe'>[];
  /** Keys that the work borrows, besides Enter and Escape or in their place. */
  readonly keys?: Readonly<Record<Chord, () => void>>;
  /** Names the undo step. */
  label(model: Model): string;
  /** The colors that it paints with, which become recent ones. */
  inks?(model: Model): readonly Color[];
  /** Makes both the preview and the undo step, so the two cannot differ. */
  render(model: Model, state: SessionState): Outcome;
  /** For work that is too slow to render at every move: what to show in its place. */
  preview?(model: Model): Document;
  /** Does what `render` does as a job, for when the user applies the work and so expects to wait. */
  renderInSlices?(model: Model, preview: Document): Promise<void>;
  /** Draws handles, as an overlay of the canvas does. */
  decorate(model: Model, context: CanvasRenderingContext2D, pixel: number): void;
}

/** The outcome of painting on the image that the tools' paint goes to. */
export function painted(
  workspace: Workspace,
  state: SessionState,
  paint: (image: TiledImage) => TiledImage,
): Outcome {
  const target = workspace.paintTarget(state, 'paint');
  return { document: paintOn(workspace.engine, target, state.document, paint) };
}

/**
 * Work that stays adjustable after the pointer lifts. It is a preview until it becomes one undo step:
 * by Enter, by choosing another tool, or by anything else that changes the session.
 */
export class LiveEdit<Model> implements PendingWork {
  /** Undefined while nothing is live. */
  readonly store = createStore<Model | undefined>(() => undefined);
  private lifetime: AbortController | undefined;
  private frameRequest: number | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly work: LiveWork<Model>,
  ) {}

  get model(): Model | undefined {
    return this.store.getState();
  }

  /** Commits any work before it. The returned signal aborts when this work ends, whichever way. */
  begin(model: Model): AbortSignal {
    const { canvas, session, toolkit, tools } = this.workspace;
    const { work } = this;
    session.begin({ interrupt: () => this.applyNow() });
    this.lifetime = new AbortController();
    const { signal } = this.lifetime;
    const loan = toolkit.keys.borrow({
      Enter: () => this.apply(),
      Escape: () => this.cancel(),
      ...work.keys,
    });
    this.update(model);
    tools.store.setState({ pending: this });
    until(
      signal,
      () => loan.dispose(),
      canvas.addOverlay((context, pixel) => work.decorate(this.model!, context, pixel)),
      ...work.inputs.map((input) => input.subscribe(() => this.redraw())),
      tools.store.subscribe(() => tools.isInHand(work.toolId) || this.applyNow()),
    );
    return signal;
  }

  /** Does nothing once the work has ended, as it may have in the middle of a drag. */
  update(model: Model): void {
    if (!this.lifetime) return;
    this.store.setState(model, true);
    this.redraw();
  }

  /** Renders the preview again at the next frame, once however often it is asked. */
  redraw(): void {
    if (this.lifetime) this.frameRequest ??= requestAnimationFrame(() => this.show());
  }

  apply(): void {
    const { model, work } = this;
    if (model === undefined || !work.renderInSlices) return this.applyNow();
    this.end();
    work.renderInSlices(model, this.workspace.session.shown).catch(this.workspace.toolkit.report);
  }

  private applyNow(): void {
    const { model, work } = this;
    if (model === undefined) return;
    this.end();
    const { recentColors, session } = this.workspace;
    const commit = (): void => session.edit(work.label(model), (state) => work.render(model, state));
    this.attempt(() => recentColors.track(work.inks?.(model) ?? [], commit));
  }

  cancel(): void {
    if (!this.lifetime) return;
    this.end();
    this.workspace.session.settle();
  }

  private show(): void {
    const { canvas, session } = this.workspace;
    this.frameRequest = undefined;
    this.attempt(() =>
      session.preview(
        this.work.preview?.(this.model!) ?? this.work.render(this.model!, session.getState()).document,
      ),
    );
    // Drawing now saves a frame of lag, and collects the tiles of earlier previews.
    canvas.repaint();
    canvas.draw();
  }

  private end(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.lifetime?.abort();
    this.lifetime = this.frameRequest = undefined;
    this.store.setState(undefined, true);
    this.workspace.tools.store.setState({ pending: undefined });
  }

  /** Frames and interruptions have no caller that could tell the user of a failure. */
  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.workspace.toolkit.report(error);
    }
  }
}
