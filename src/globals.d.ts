/** The package's version, filled in by the build. */
declare const APP_VERSION: string;

/** The headers that the app's own server sends, filled in by the build. */
declare const APP_HEADERS: Record<string, string>;
