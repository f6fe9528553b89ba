import { type Disposable, disposable } from '../disposable';
import { Signal } from '../signal';
import { parseArguments } from './arguments';
import { type Action, type Command, declaredCommands, nameOf } from './command';
import type { CommandScope } from './scope';

export interface CommandState {
  readonly visible: boolean;
  readonly whyDisabled: string | undefined;
  /** Undefined for a command that is not a toggle. */
  readonly checked: boolean | undefined;
}

/** Finds the action that a command has right now, and runs it. */
export class Commands {
  /** Commands came or went. */
  readonly listChanged = new Signal();
  /** Some command may now be enabled, checked or visible that was not, or the other way round. */
  readonly stateChanged = new Signal();
  private readonly known = new Map<string, Command>();
  private readonly added = new Set<Command>();

  /** `scopes` lists those that are open, nearest first. */
  constructor(
    private readonly scopes: () => readonly CommandScope[],
    private readonly report: (error: unknown) => void,
  ) {
    for (const command of declaredCommands()) this.register(command);
    this.listChanged.subscribe(this.stateChanged.emit);
  }

  /** Adds a command while the app runs. */
  add(command: Command): Disposable {
    this.register(command);
    this.added.add(command);
    this.listChanged.emit();
    return disposable(() => {
      this.known.delete(command.id);
      this.added.delete(command);
      this.listChanged.emit();
    });
  }

  /** In the order that they became known. */
  list(): Command[] {
    return [...this.known.values()];
  }

  find(id: string): Command | undefined {
    return this.known.get(id);
  }

  wasAdded(command: Command): boolean {
    return this.added.has(command);
  }

  actionFor(id: string): Action | undefined {
    for (const scope of this.scopes()) {
      const action = scope.actionFor(id);
      if (action) return action;
    }
    return undefined;
  }

  stateOf(id: string, args?: unknown): CommandState {
    const action = this.actionFor(id);
    if (!action)
      return { visible: false, whyDisabled: 'That is not available in this editor.', checked: undefined };
    return {
      visible: action.visible?.() ?? true,
      whyDisabled: action.whyDisabled?.(),
      checked: action.checked?.(args),
    };
  }

  /** Whether a key or the palette can run it, since they bring no arguments. */
  runsWithoutArguments(command: Command): boolean {
    return (
      !command.args ||
      command.args.safeParse(undefined).success ||
      this.actionFor(command.id)?.ask !== undefined
    );
  }

  /** Rejects, changing nothing, for an unknown or disabled command or for wrong arguments. */
  async execute<Args>(target: Command<Args> | string, args?: Args): Promise<void> {
    const id = typeof target === 'string' ? target : target.id;
    const command = this.known.get(id);
    if (!command) throw new Error(`There is no command "${id}".`);
    const action = this.actionFor(id);
    if (!action) throw new Error(`${nameOf(command)} is not available in this editor.`);
    const reason = action.whyDisabled?.();
    if (reason) throw new Error(reason);
    try {
      await (args === undefined && action.ask ? action.ask() : action.run(parseArguments(command, args)));
    } finally {
      this.stateChanged.emit();
    }
  }

  /** Runs a command for the user, who is told if it fails. */
  run<Args>(target: Command<Args> | string, args?: Args): void {
    this.execute(target, args).catch(this.report);
  }

  private register(command: Command): void {
    if (this.known.has(command.id)) throw new Error(`The command id "${command.id}" is in use.`);
    this.known.set(command.id, command);
  }
}
