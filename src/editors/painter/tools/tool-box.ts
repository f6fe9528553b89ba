import { createStore } from 'zustand';
import type { Tool } from './tool';

const DEFAULT_TOOL = 'brush';

/** A tool's work that waits to be applied or canceled. */
export interface PendingWork {
  apply(): void;
  cancel(): void;
}

interface ToolState {
  readonly tools: ReadonlyMap<string, Tool>;
  readonly selectedId: string;
  /** The tools whose keys are down, the latest last. */
  readonly held: readonly { readonly id: string }[];
  readonly pending?: PendingWork;
}

/** The tools that exist, and which of them the pointer has. */
export class ToolBox {
  readonly store = createStore<ToolState>(() => ({ tools: new Map(), selectedId: DEFAULT_TOOL, held: [] }));
  /** Counts the gestures begun, to tell whether a tool was used while its key was down. */
  uses = 0;

  /** The selected tool, unless a held key has lent the pointer another. */
  get active(): Tool | undefined {
    return this.find(this.store.getState().held.at(-1)?.id) ?? this.selected;
  }

  get selected(): Tool | undefined {
    return this.find(this.store.getState().selectedId) ?? this.find(DEFAULT_TOOL);
  }

  find(id: string | undefined): Tool | undefined {
    return id === undefined ? undefined : this.store.getState().tools.get(id);
  }

  /** Whether a tool is selected or lent, even if a later loan has the pointer for now. */
  isInHand(id: string): boolean {
    return this.selected?.id === id || this.store.getState().held.some((loan) => loan.id === id);
  }

  /** Returns the function that removes the tool. */
  add(tool: Tool): () => void {
    if (this.find(tool.id)) throw new Error(`The tool id "${tool.id}" is in use.`);
    this.store.setState(({ tools }) => ({ tools: new Map(tools).set(tool.id, tool) }));
    return () =>
      this.store.setState(({ tools }) => ({
        tools: new Map([...tools].filter(([, other]) => other !== tool)),
      }));
  }

  select(id: string): void {
    const { tools } = this.store.getState();
    if (!tools.has(id))
      throw new Error(`There is no tool "${id}". The tools are ${[...tools.keys()].join(', ')}.`);
    this.store.setState({ selectedId: id });
  }

  /** Lends the pointer a tool until the returned function is called. */
  hold(id: string): () => void {
    const loan = { id };
    this.store.setState(({ held }) => ({ held: [...held, loan] }));
    return () => this.store.setState(({ held }) => ({ held: held.filter((other) => other !== loan) }));
  }
}
