import { wrap } from 'comlink';
import type { Vault } from './vault';

/** The vault as another thread sees it. */
export type VaultLink = {
  [Name in keyof Vault]: (...args: Parameters<Vault[Name]>) => Promise<Awaited<ReturnType<Vault[Name]>>>;
};

interface Connection {
  readonly remote: Record<string, (...args: unknown[]) => Promise<unknown>>;
  /** Rejects the calls that are under way. */
  readonly waiting: Set<(error: Error) => void>;
}

/** Starts the worker on first use. If it fails, its calls are rejected and the next call starts another. */
export function connectToVault(): VaultLink {
  let connection: Connection | undefined;

  function connect(): Connection {
    const worker = new Worker(new URL('./vault-worker.ts', import.meta.url), { type: 'module' });
    const waiting = new Set<(error: Error) => void>();
    worker.addEventListener('error', () => {
      worker.terminate();
      connection = undefined;
      for (const reject of waiting) reject(new Error('The part of Ithaca that saves did not load.'));
    });
    return { remote: wrap<Connection['remote']>(worker), waiting };
  }

  const call = (name: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const { remote, waiting } = (connection ??= connect());
      waiting.add(reject);
      void remote[name]!(...args)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  return new Proxy({} as VaultLink, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}
