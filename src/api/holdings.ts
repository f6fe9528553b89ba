import { type Disposable, disposable } from '@/shell/disposable';

/** All that one user of the API has added, so that it can be taken away together. */
export class Holdings {
  private readonly held = new Set<Disposable>();
  private hasEnded = false;

  constructor(
    private readonly name: string,
    private readonly reportError: (error: unknown) => void,
  ) {}

  /** Runs `add`, which names what has to be undone. If it throws halfway, that is undone at once. */
  keep(add: (undo: (cleanUp: Disposable | (() => void)) => void) => void): Disposable {
    // Nothing would ever remove a later addition.
    if (this.hasEnded) throw new Error(`${this.name} has been turned off, and can add nothing more.`);
    const cleanUps: (Disposable | (() => void))[] = [];
    const holding = disposable(() => {
      this.held.delete(holding);
      for (const cleanUp of cleanUps.reverse())
        this.guard(() => (typeof cleanUp === 'function' ? cleanUp() : cleanUp.dispose()));
    });
    this.held.add(holding);
    try {
      add((cleanUp) => cleanUps.push(cleanUp));
    } catch (error) {
      holding.dispose();
      throw error;
    }
    return holding;
  }

  /** Runs outside code that the app calls on its own account, and must not break with. */
  guard<T>(call: () => T): T | undefined {
    try {
      const result = call();
      if (result instanceof Promise) result.catch((error: unknown) => this.report(error));
      return result;
    } catch (error) {
      // This may be in the middle of a render, when no notice can be shown.
      queueMicrotask(() => this.report(error));
      return undefined;
    }
  }

  report(error: unknown): void {
    this.reportError(
      new Error(`${this.name} failed: ${error instanceof Error ? error.message : String(error)}`, {
        cause: error,
      }),
    );
  }

  dispose(): void {
    this.hasEnded = true;
    for (const holding of [...this.held].reverse()) holding.dispose();
  }
}
