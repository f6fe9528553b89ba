import type { ZodMiniType } from 'zod/mini';
import type { IconSource } from '@/ui/Icon';

/** What a command is called and how it is reached. What it does is up to whoever binds it. */
export interface Command<Args = unknown> {
  readonly id: string;
  readonly label: string;
  readonly category: string;
  readonly tooltip?: string;
  readonly icon?: IconSource;
  /** Default chords, such as 'Mod+Shift+Z'. */
  readonly keys?: readonly string[];
  /** Runs again and again while its key is down. */
  readonly repeats?: boolean;
  /** Without this the command takes none. */
  readonly args?: ZodMiniType<Args>;
}

export interface Action<Args = unknown> {
  run(args: Args): unknown;
  /** Called in the place of `run` when there are no arguments, to ask the user for them. */
  ask?(): unknown;
  /** Why the command cannot run now, if it cannot. */
  whyDisabled?(): string | undefined;
  checked?(args: Args | undefined): boolean;
  visible?(): boolean;
  /** A chord that is left to the browser, because the feature listens for the event that the browser makes of it. */
  readonly nativeChord?: string;
  /** Called in the place of `run` when a key goes down. It returns what to do when the key comes up. */
  hold?(): (heldMs: number) => void;
}

const declared: Command[] = [];

/** Makes a command known, so that it can have keys before any editor binds it. For use at a module's top level. */
export function declareCommand<Args = void>(command: Command<Args>): Command<Args> {
  declared.push(command);
  return command;
}

export const declaredCommands = (): readonly Command[] => declared;

/** A `declareCommand` for the commands of one category. */
export const commandsOf =
  (category: string) =>
  <Args = void>(id: string, label: string, details: Partial<Command<Args>> = {}): Command<Args> =>
    declareCommand({ id, label, category, ...details });

/** The label as a name, without the dots that announce a dialog. */
export const nameOf = ({ label }: { label: string }): string => label.replace(/…$/, '');
