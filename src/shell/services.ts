import { isAbort, messageOf } from '@/ui/error-message';
import { Commands } from './commands/commands';
import type { CommandScope } from './commands/scope';
import type { Platform } from './keys/chord';
import { Keymap } from './keys/keymap';
import { MenuStore } from './menus/menu-store';
import { Dialogs } from './overlays/dialogs';
import { Jobs } from './overlays/jobs';
import { Notices } from './overlays/notices';
import type { PreferenceStore } from './preferences';

/** What the shell offers to every editor, tab and widget. */
export abstract class ShellServices {
  readonly dialogs = new Dialogs();
  readonly notices = new Notices();
  readonly jobs = new Jobs();
  readonly menuStore = new MenuStore();
  /** Hear of each error that the user is told of. */
  readonly errorListeners = new Set<(error: unknown) => void>();
  readonly commands: Commands;
  readonly keymap: Keymap;

  /** Tells the user what went wrong, unless they canceled. */
  readonly report = (error: unknown): void => {
    if (!isAbort(error)) this.notices.show(messageOf(error), 'problem');
    for (const listener of this.errorListeners) listener(error);
  };

  constructor(
    readonly preferences: PreferenceStore,
    platform: Platform,
  ) {
    this.commands = new Commands(() => this.scopes(), this.report);
    this.keymap = new Keymap(this.commands, preferences, platform);
  }

  /** The scopes that are open, nearest first. */
  protected abstract scopes(): readonly CommandScope[];
}
