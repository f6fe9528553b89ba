/** With these, browsers allow shared memory and precise timers. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/**
 * No other origin, for anything. Extensions are loaded as blobs, the library that unpacks WOFF2 fonts builds its
 * bindings with `Function`, and the docks and menus write their own styles.
 */
export const CONTENT_POLICY = [
  "default-src 'self' blob: data:",
  "script-src 'self' blob: 'unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** For every file of the built app. The page also has the policy in a tag, but a worker gets it only from a header. */
export const HEADERS = { ...ISOLATION_HEADERS, 'Content-Security-Policy': CONTENT_POLICY };
