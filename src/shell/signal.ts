import { useSyncExternalStore } from 'react';

/** Says that something has changed, without saying what. */
export class Signal {
  private version = 0;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  readonly getVersion = (): number => this.version;

  readonly emit = (): void => {
    this.version++;
    for (const listener of [...this.listeners]) listener();
  };
}

/** Renders again whenever the signal is emitted. */
export const useSignal = (signal: Signal): number =>
  useSyncExternalStore(signal.subscribe, signal.getVersion);
