import { createStore } from 'zustand';
import type { Document } from '@/engine/document/document';
import type { TextBlock } from '@/engine/document/layer-text';
import { paintLayers } from '@/engine/document/layers';
import type { SessionState } from '@/engine/document/session';
import { addTextLayer, findTextLayer } from '@/engine/document/text-layers';
import type { Point } from '@/engine/pixels/geometry';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { until } from '@/shell/editor';
import { messageOf } from '@/ui/error-message';
import { checkVisible } from '../../painter/paint-target';
import { LiveEdit, type Outcome } from '../../painter/tools/live-edit';
import type { Workspace } from '../../painter/workspace';
import { boxOf, type Draft, isChanged, warningsOf } from './draft';
import type { FontLibrary } from './fonts/font-library';
import { renderDraft } from './render-draft';
import { APPLY_CHORD, RESTORE_TEXT, TEXT_TOOL } from './text-commands';
import { decorate } from './text-frame';
import { TextInput } from './text-input';
import { showMarks } from './text-marks';
import { LONGEST_TEXT } from './text-settings';

const labelOf = ({ layerId }: Draft): string => (layerId ? 'Edit text' : 'Text');

function checkLength(content = ''): void {
  if (content.length <= LONGEST_TEXT) return;
  const [most, given] = [LONGEST_TEXT, content.length].map((count) => count.toLocaleString('en-US'));
  throw new RangeError(`A text can have ${most} characters at most, not ${given}.`);
}

/** Types one text at a time, from opening it until it is applied or canceled. */
export class TextEdit {
  readonly live: LiveEdit<Draft>;
  readonly input: TextInput;
  /** The last typing that was thrown away, in case that was a slip. */
  readonly canceled = createStore<Draft | undefined>(() => undefined);
  private loaded: Promise<typeof import('./typeset')> | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly fonts: FontLibrary,
  ) {
    this.live = new LiveEdit<Draft>(workspace, {
      toolId: TEXT_TOOL,
      inputs: [],
      keys: { [APPLY_CHORD]: () => this.live.apply() },
      label: labelOf,
      inks: ({ block }) => [block.color],
      render: (draft, state) => this.render(draft, state),
      decorate: (draft, context, pixel) => decorate(draft, this.input.marked.getState(), context, pixel),
    });
    this.input = new TextInput(workspace, this.live, (content) => this.change({ content }));
  }

  get draft(): Draft | undefined {
    return this.live.model;
  }

  /** Edits a text layer, or starts a new one if `layerId` names none. */
  open(block: TextBlock, layerId?: string): void {
    const { colors, session, tools } = this.workspace;
    checkLength(block.content);
    const draft = { block, layerId: findTextLayer(session.settle().document, layerId)?.id };
    session.focus({ layerId: draft.layerId });
    const state = session.getState();
    const drawn = { text: { block, box: boxOf(draft), isProvisional: true }, image: TiledImage.EMPTY };
    // Whatever would stand in the way of the layer has to say so before anything is typed.
    checkVisible(draft.layerId ? state : { ...state, ...addTextLayer(state.document, state.layerId, drawn) });

    tools.select(TEXT_TOOL);
    const signal = this.live.begin(draft);
    let last: Draft = draft;
    until(
      signal,
      this.live.store.subscribe((current) => (last = current ?? last)),
      colors.subscribe(
        ({ primary }, previous) => primary !== previous.primary && this.change({ color: primary }),
      ),
      () => queueMicrotask(() => this.followUp(last, state)),
    );
    window.addEventListener(
      'beforeunload',
      (event) => isChanged(last, state.document) && event.preventDefault(),
      {
        signal,
      },
    );
    this.change({});
    this.input.attach(signal);
    showMarks(this.workspace, this.live.store, this.input, signal);
  }

  /** Does nothing while no text is open. */
  change(changes: Partial<TextBlock>): void {
    const { draft } = this;
    if (!draft) return;
    checkLength(changes.content);
    const block = { ...draft.block, ...changes };
    const next = this.typeset(block);
    this.live.update({ ...draft, block, next });
    void next.then((result) => {
      if (this.draft?.next === next) this.live.update({ ...this.draft, ...result, next: undefined });
    });
  }

  moveTo(anchor: Point): void {
    const { draft } = this;
    if (draft) this.live.update({ ...draft, block: { ...draft.block, anchor } });
  }

  private render(draft: Draft, state: SessionState): Outcome {
    return renderDraft(this.workspace.engine, draft, state, this.workspace.toolkit.report);
  }

  private async typeset(block: TextBlock): Promise<Pick<Draft, 'typeset' | 'failure'>> {
    try {
      const { typeset } = await (this.loaded ??= import('./typeset'));
      return { typeset: await typeset(this.fonts, block), failure: undefined };
    } catch (error) {
      this.loaded = undefined;
      return { failure: `The text cannot be drawn now, but what you type is kept. ${messageOf(error)}` };
    }
  }

  /** `before` is the state that the draft began in. */
  private followUp(draft: Draft, before: SessionState): void {
    const { idleQueue, session, toolkit } = this.workspace;
    if (session.getState().history === before.history && isChanged(draft, before.document)) {
      this.canceled.setState(draft, true);
      toolkit.notices.show(`Typing was canceled. Edit › ${RESTORE_TEXT.label} brings it back.`);
    } else {
      void draft.next?.then((result) =>
        idleQueue.add(() => this.redraw({ ...draft, ...result, next: undefined }, before.document)),
      );
    }
  }

  /** Draws text that was applied before its fonts arrived: in the same undo step, if that is still the last. */
  private redraw(draft: Draft, before: Document): void {
    const { session, toolkit } = this.workspace;
    const { document, history, layerId, frame } = session.getState();
    const layer = paintLayers(document.layers).find(({ text }) => text?.block === draft.block);
    if (!layer) return;
    const isLastStep = history.steps[history.index - 1]?.document === before;
    if (isLastStep) session.undo();
    session.edit(labelOf(draft), (state) => ({
      document: this.render(isLastStep ? draft : { ...draft, layerId: layer.id }, state).document,
      layerId,
      frame,
    }));
    for (const warning of warningsOf(draft)) toolkit.notices.show(warning, 'problem');
  }
}
