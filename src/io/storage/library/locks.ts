const CHANNEL = 'ithaca-library';
/** A page that has just closed or crashed takes a moment to let go. */
const LEAVING_MS = 400;
/** A tab that is asked to hand over gets this long to save first. */
const HANDOVER_MS = 3000;

export interface Lock {
  release(): void;
}

export interface Holder {
  /** Another tab wants the document: save it and release the lock. */
  onAsked(): void;
  /** Another tab has taken it without waiting. */
  onLost(): void;
}

const nameOf = (id: string): string => `ithaca-document-${id}`;

function request(id: string, options: LockOptions, holder: Holder | undefined): Promise<Lock | undefined> {
  // Without locks no tab is told, and the owner in the database still keeps them from overwriting each other.
  if (!('locks' in navigator)) return Promise.resolve({ release: () => undefined });
  return new Promise((resolve) => {
    let channel: BroadcastChannel | undefined;
    const hold = (): Promise<void> =>
      new Promise((release) => {
        channel = new BroadcastChannel(CHANNEL);
        channel.onmessage = ({ data }) => data === id && holder?.onAsked();
        resolve({ release });
      });
    navigator.locks
      .request(nameOf(id), options, hold)
      .catch((error: Error) => {
        if (channel) holder?.onLost();
        else resolve(error.name === 'SecurityError' ? { release: () => undefined } : undefined);
      })
      .finally(() => channel?.close());
  });
}

/** Resolves with undefined if another tab has the document. */
export const lockDocument = (id: string, holder?: Holder): Promise<Lock | undefined> =>
  request(id, { signal: AbortSignal.timeout(LEAVING_MS) }, holder);

export async function takeOverDocument(id: string, holder: Holder): Promise<Lock | undefined> {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(id);
  channel.close();
  return (
    (await request(id, { signal: AbortSignal.timeout(HANDOVER_MS) }, holder)) ??
    request(id, { steal: true }, holder)
  );
}
