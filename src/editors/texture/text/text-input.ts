import { createStore } from 'zustand';
import { until } from '@/shell/editor';
import { chordsOf } from '@/shell/keys/key-event';
import type { LiveEdit } from '../../painter/tools/live-edit';
import { APPLY_WORK, CANCEL_WORK } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { boxOf, caretOf, type Draft, indexNear } from './draft';
import { keepFocus } from './keep-focus';
import { APPLY_CHORD } from './text-commands';

/** Places in the text, as indices. */
export interface Marked {
  readonly start: number;
  readonly end: number;
  /** The end of the selection that moves. */
  readonly caret: number;
  /** What an input method is still working on. */
  readonly composing?: readonly [from: number, to: number];
}

const LINE_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
/** What Safari reports for the key that ends a composition, which it no longer marks as composing. */
const INPUT_METHOD_KEY = 229;

/** An invisible textarea that does the typing, so that input methods, the clipboard and undo are the system's own. */
export class TextInput {
  readonly element = Object.assign(document.createElement('textarea'), {
    className: 'text-input',
    ariaLabel: 'Text on the canvas',
    wrap: 'off',
    spellcheck: false,
    autocomplete: 'off',
  });
  readonly marked = createStore<Marked>(() => ({ start: 0, end: 0, caret: 0 }));
  /** While the pointer has the text, Escape is for the drag. */
  isDragging = false;
  /** The x that the caret keeps to on its way up or down, as long as it is left at `index`. */
  private column: { readonly x: number; readonly index: number } | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly live: LiveEdit<Draft>,
    private readonly onText: (content: string) => void,
  ) {}

  /** The end of the selection that stays. */
  get fixedEnd(): number {
    const { start, end, caret } = this.marked.getState();
    return caret === start ? end : start;
  }

  attach(signal: AbortSignal): void {
    const { element } = this;
    const host = this.workspace.canvas.element;
    const options = { signal };
    let hasSeenPress = false;
    element.value = this.live.model!.block.content;
    element.addEventListener('input', () => this.takeText(), options);
    element.addEventListener(
      'keydown',
      (event) => {
        // The key that lent the tool may still be down.
        hasSeenPress ||= !event.repeat;
        if (!hasSeenPress || this.handleKey(event)) event.preventDefault();
      },
      options,
    );
    window.addEventListener('keydown', (event) => this.applyOnChord(event), { signal, capture: true });
    element.addEventListener('compositionupdate', ({ data }) => this.markComposition(data), options);
    element.addEventListener('compositionend', () => this.marked.setState({ composing: undefined }), options);
    document.addEventListener('selectionchange', () => this.readSelection(), { signal, capture: true });

    host.append(element);
    this.marked.setState({ composing: undefined });
    this.select(element.value.length);
    keepFocus(element, signal);
    until(signal, () => {
      if (host.contains(document.activeElement)) host.focus({ preventScroll: true });
      element.remove();
    });
  }

  select(fixedEnd: number, caret = fixedEnd): void {
    const direction = caret < fixedEnd ? 'backward' : 'forward';
    this.element.setSelectionRange(Math.min(fixedEnd, caret), Math.max(fixedEnd, caret), direction);
    this.readSelection();
  }

  private readSelection(): void {
    const { selectionStart: start, selectionEnd: end, selectionDirection } = this.element;
    this.marked.setState({ start, end, caret: selectionDirection === 'backward' ? start : end });
  }

  private markComposition(text: string): void {
    const from = this.marked.getState().composing?.[0] ?? this.element.selectionStart;
    this.marked.setState({ composing: [from, from + text.length] });
  }

  private takeText(): void {
    const { start, end } = this.marked.getState();
    try {
      this.onText(this.element.value);
      this.readSelection();
    } catch (error) {
      this.element.value = this.live.model!.block.content;
      this.select(start, end);
      this.workspace.toolkit.report(error);
    }
  }

  /** The shortcuts leave any Enter to a field or a focused button, so borrowing the chord is not enough. */
  private applyOnChord(event: KeyboardEvent): void {
    const { commands, keymap } = this.workspace.toolkit;
    if (event.isComposing || event.repeat || !chordsOf(event, keymap.platform).includes(APPLY_CHORD)) return;
    event.preventDefault();
    event.stopPropagation();
    commands.run(APPLY_WORK);
  }

  /** Returns whether the key is taken from the textarea. */
  private handleKey(event: KeyboardEvent): boolean {
    const { commands, keymap } = this.workspace.toolkit;
    if (event.isComposing || event.keyCode === INPUT_METHOD_KEY || this.isDragging) return false;
    const [chord] = chordsOf(event, keymap.platform);
    const step = LINE_STEPS[chord?.replace('Shift+', '') ?? ''];
    if (chord === 'Escape') commands.run(CANCEL_WORK);
    else if (step) this.stepLine(step, event.shiftKey);
    else return false;
    // With the textarea gone, the shortcuts would take the same key press for theirs.
    event.stopPropagation();
    return true;
  }

  /** The textarea would go by the widths of its own font. */
  private stepLine(step: number, extendsSelection: boolean): void {
    this.readSelection();
    const draft = this.live.model!;
    const { caret } = this.marked.getState();
    const from = caretOf(draft, caret);
    const box = boxOf(draft);
    const x = this.column?.index === caret ? this.column.x : from.x;
    const y = from.y + (0.5 + step) * from.height;
    const isPastEnd = y > box.y + box.height;
    const index = y < box.y ? 0 : isPastEnd ? draft.block.content.length : indexNear(draft, { x, y });
    this.column = { x, index };
    this.select(extendsSelection ? this.fixedEnd : index, index);
  }
}
