import { argumentsFor } from './arguments.js';
import { VIEW } from '../support/browser.js';

/** Work on a larger document is too slow, and finds no more. */
const MOST_PIXELS = 700 ** 2;
const KEYS = [
  'Enter',
  'Escape',
  'Delete',
  'Backspace',
  'ArrowLeft',
  'ArrowDown',
  'PageDown',
  ' ',
  'Alt',
  'e',
];
/** These change the document, and so come up more often than those that change settings and the view. */
const EDITING = /^(edit|layer|timeline|select|image|transform|text|work|path|model|filter|fill)\./;
const TOOL_SETTINGS = /^(brush\.(set|use)|view\.(wrapAround|rotate$|zoom$)|(shape|gradient|fill|color)\.set)/;

/** What a user might do next. A step is the name of a method and its arguments, so that it can be printed. */
export class Moves {
  /** The options of the pointer that is down. */
  #pressed;
  #at = [0, 0];

  constructor(studio, dice) {
    this.studio = studio;
    this.dice = dice;
    // Each seed has its habits, since faults hide in repeating a few things and in not waiting for them.
    this.haste = dice.pick([0.2, 0.7, 1]);
    this.favorites = dice.several(6, 6, () => dice.pick(this.#commands(EDITING)));
    this.tools = dice.several(2, 8, () =>
      dice.pick([...studio.workspace.tools.store.getState().tools.keys()]),
    );
  }

  /** The next few steps. */
  draw() {
    const { dice } = this;
    const { width, height } = this.studio.session.document;
    if (width * height > MOST_PIXELS)
      return [['run', 'file.new', { width: 130, height: 200, animated: true }]];
    const weighted = [
      [5, () => this.#command([...this.favorites, ...this.#commands(/^edit.undo$/)])],
      [9, () => this.#command(this.#commands(EDITING))],
      [5, () => this.#command(this.#commands(/./))],
      [4, () => [[this.#verb(), 'tool.select', { tool: dice.pick(this.tools) }], ...this.#drag()]],
      [3, () => this.#drag()],
      [5, () => [...this.#command(this.#commands(TOOL_SETTINGS)), ...this.#drag()]],
      [1, () => [[this.#verb(), 'tool.brush'], ...this.#drag()]],
      [this.#pressed ? 8 : 1, () => [['pointer', 'move', this.#point(), this.#pressed ?? { buttons: 0 }]]],
      [2, () => this.#key()],
      [1, () => [['type', dice.pick(['Hi', 'Wg\n', 'é'])]]],
      [1, () => [['pass', dice.pick([100, 600, 2500])]]],
      [0.5, () => [['cancelJobs']]],
      [0.2, () => [['blur']]],
      [this.#pressed ? 12 : 0, () => this.#lift()],
    ];
    let roll = dice.next() * weighted.reduce((sum, [weight]) => sum + weight, 0);
    return weighted.find(([weight]) => (roll -= weight) < 0)[1]();
  }

  #verb = () => (this.dice.chance(this.haste) ? 'start' : 'run');

  #commands = (ids) => this.studio.toolkit.commands.list().filter(({ id }) => ids.test(id));

  #command(choices) {
    const { dice, studio } = this;
    const { commands } = studio.toolkit;
    // This also asks every command for its state, as the menus do.
    const enabled = choices.filter(({ id }) => !commands.stateOf(id).whyDisabled);
    const command = dice.pick(enabled.length > 0 ? enabled : choices);
    const args = argumentsFor(command, studio, dice);
    return [[this.#verb(), command.id, ...(args ? [args] : [])]];
  }

  /** Often near the last one or on a corner of the canvas, where handles are. */
  #point() {
    const { dice } = this;
    const { width, height } = this.#pressed?.onModel ? VIEW : this.studio.session.document;
    if (dice.chance(0.05)) this.#at = [dice.pick([0, width]), dice.pick([0, height])];
    else if (dice.chance(0.8))
      this.#at = [width, height].map((side) => dice.between(-0.1 * side, 1.1 * side));
    return this.#at;
  }

  /** Half of them stay down while other things happen. */
  #drag() {
    const { dice } = this;
    const lift = this.#lift();
    this.#pressed = {
      pointerType: dice.pick(['pen', 'pen', 'mouse', 'touch']),
      ...(dice.chance(0.15) && { shiftKey: true }),
      ...(dice.chance(0.1) && { altKey: true }),
      ...(this.studio.editorId === 'viewport' && dice.chance(0.6) && { onModel: true }),
    };
    const step = (type) => [
      'pointer',
      type,
      this.#point(),
      { ...this.#pressed, pressure: dice.between(0.05, 1) },
    ];
    const steps = [...lift, step('down'), ...dice.several(0, 3, () => step('move'))];
    return dice.chance(0.5) ? [...steps, ...this.#lift()] : steps;
  }

  #lift() {
    const pressed = this.#pressed;
    this.#pressed = undefined;
    return pressed ? [['pointer', this.dice.chance(0.95) ? 'up' : 'cancel', this.#at, pressed]] : [];
  }

  #key() {
    const key = this.dice.pick(KEYS);
    return [['key', 'down', key], ...(this.dice.chance(0.3) ? this.#drag() : []), ['key', 'up', key]];
  }
}
