/** As the Local Font Access API gives it. */
export interface InstalledFont {
  readonly fullName: string;
  readonly postscriptName: string;
  blob(): Promise<Blob>;
}

declare global {
  interface Window {
    queryLocalFonts?(): Promise<InstalledFont[]>;
  }
}

export const offersInstalledFonts = (): boolean => 'queryLocalFonts' in globalThis;

/** The browser asks the user first. */
export async function requestInstalledFonts(): Promise<InstalledFont[]> {
  const fonts = await window.queryLocalFonts?.();
  // A refusal comes as an empty list.
  if (fonts?.length) return fonts;
  throw new Error(
    'The browser did not share the installed fonts. Allow fonts in its settings for this site.',
  );
}

/** None unless the user has allowed them before. */
export async function permittedInstalledFonts(): Promise<InstalledFont[]> {
  if (!offersInstalledFonts()) return [];
  const { state } = await navigator.permissions.query({ name: 'local-fonts' as PermissionName });
  return state === 'granted' ? requestInstalledFonts() : [];
}
