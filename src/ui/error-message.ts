export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The user canceled, which needs no message. */
export const isAbort = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'AbortError';
