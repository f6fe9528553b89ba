import { isFocusByPointer, setFocusSource } from '@/ui/focus-source';
import type { Commands } from '../commands/commands';
import { type Disposable, disposable } from '../disposable';
import type { Chord } from './chord';
import { chordsOf } from './key-event';
import type { Keymap } from './keymap';

const TEXT_ENTRY =
  'textarea, [contenteditable]:not([contenteditable=false]), input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=button])';
const OWNS_ALL_KEYS = '[role=dialog], [role=menu]';
const PRESSABLE = 'button, a[href], input, select, summary, [role=tab]';

const isWithin = (target: EventTarget | undefined, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** The element that has the keyboard, also inside an extension's shadow tree. */
const targetOf = (event: Event): EventTarget | undefined => event.composedPath()[0];

export const isTyping = (event: Event): boolean => isWithin(targetOf(event), TEXT_ENTRY);

/** Turns key presses into commands, and keeps track of the keys that are held. */
export class KeyDispatcher {
  /** What to do when each held key comes up, by its position. */
  private readonly held = new Map<string, () => void>();

  private readonly loans: Readonly<Record<Chord, () => void>>[] = [];

  constructor(
    private readonly commands: Commands,
    private readonly keymap: Keymap,
    private readonly isBlocked: () => boolean,
  ) {}

  attach(): Disposable {
    const listening = new AbortController();
    const early = { signal: listening.signal, capture: true };
    const late = { signal: listening.signal };
    window.addEventListener('keydown', (event) => this.beforeControl(event), early);
    window.addEventListener('keydown', (event) => this.afterControl(event), late);
    window.addEventListener('keyup', (event) => this.keyUp(event), early);
    window.addEventListener('pointerdown', () => setFocusSource('pointer'), early);
    window.addEventListener('pointermove', (event) => this.checkAlt(event), early);
    window.addEventListener('blur', () => this.releaseAll(), late);
    document.addEventListener('visibilitychange', () => this.releaseAll(), late);
    return disposable(() => listening.abort());
  }

  /** Gives some chords another meaning for a while, as Enter and Escape have while a shape is being edited. */
  borrow(chords: Readonly<Record<Chord, () => void>>): Disposable {
    this.loans.push(chords);
    return disposable(() => this.loans.splice(this.loans.indexOf(chords), 1));
  }

  releaseAll(): void {
    for (const code of [...this.held.keys()].reverse()) this.release(code);
  }

  /** A control that was merely clicked does not get to take Space, Enter or the arrows from the shortcuts. */
  private beforeControl(event: KeyboardEvent): void {
    if (event.key === 'Tab') setFocusSource('keyboard');
    if (isFocusByPointer() && this.dispatch(event)) event.stopPropagation();
  }

  /** A control that was reached by keyboard goes first. */
  private afterControl(event: KeyboardEvent): void {
    const target = targetOf(event);
    const presses = (event.key === ' ' || event.key === 'Enter') && isWithin(target, PRESSABLE);
    const chooses = event.key.startsWith('Arrow') && isWithin(target, 'select, input');
    if (!event.defaultPrevented && !presses && !chooses) this.dispatch(event);
  }

  private dispatch(event: KeyboardEvent): boolean {
    const isComposing = event.isComposing || event.key === 'Process';
    if (isComposing || isTyping(event) || this.isBlocked() || isWithin(targetOf(event), OWNS_ALL_KEYS))
      return false;
    // On Windows AltGr announces itself with a press of Alt.
    if (event.key === 'AltGraph') this.releaseAll();

    for (const chord of chordsOf(event, this.keymap.platform)) {
      const borrowed = this.loans.findLast((loan) => Object.hasOwn(loan, chord))?.[chord];
      if (borrowed) {
        event.preventDefault();
        borrowed();
        return true;
      }
      const command = this.keymap.commandFor(chord);
      const action = command && this.commands.actionFor(command.id);
      if (!command || !action || action.visible?.() === false || action.nativeChord === chord) continue;
      event.preventDefault();
      if (event.repeat && (!command.repeats || action.whyDisabled?.())) return true;
      if (action.hold && !action.whyDisabled?.()) {
        this.release(event.code);
        const letGo = action.hold();
        const since = performance.now();
        this.held.set(event.code, () => letGo(performance.now() - since));
      } else {
        this.commands.run(command);
      }
      return true;
    }
    return false;
  }

  private keyUp(event: KeyboardEvent): void {
    // Letting go of Alt would open the browser's menu, and of Space would press the focused button.
    if (this.held.has(event.code)) event.preventDefault();
    // macOS sends no keyup for keys that are let go while Cmd is down.
    if (event.key === 'Meta') this.releaseAll();
    else this.release(event.code);
  }

  /** Window managers swallow the keyup of Alt in their own shortcuts. */
  private checkAlt(event: PointerEvent): void {
    if (this.held.size === 0 || event.altKey) return;
    this.release('AltLeft');
    this.release('AltRight');
  }

  private release(code: string): void {
    const letGo = this.held.get(code);
    this.held.delete(code);
    letGo?.();
  }
}
