export interface Disposable {
  dispose(): void;
}

/** A disposable that cleans up once, however often it is disposed. */
export function disposable(cleanUp: () => void): Disposable {
  let isDisposed = false;
  return {
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      cleanUp();
    },
  };
}
