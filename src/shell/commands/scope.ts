import { type Disposable, disposable } from '../disposable';
import type { Action, Command } from './command';

/** The actions that one editor, GUI or tab gives to commands. */
export class CommandScope {
  private readonly actions = new Map<string, Action>();

  /** Replaces any earlier binding in this scope, which is how an editor overrides its ancestor. */
  bind<Args>(command: Command<Args>, action: Action<Args> | Action<Args>['run']): Disposable {
    this.actions.set(command.id, typeof action === 'function' ? { run: action } : action);
    return disposable(() => this.actions.delete(command.id));
  }

  actionFor(id: string): Action | undefined {
    return this.actions.get(id);
  }
}
