import { textAt } from '../bytes';

export const ITHACA_TYPE = 'application/x-ithaca';
export const ITHACA_EXTENSION = '.ithaca';

/** By its first entry. A file that was unpacked and zipped again may have lost that place, so the name counts too. */
export async function isIthacaFile(file: File): Promise<boolean> {
  const start = textAt(new Uint8Array(await file.slice(0, 128).arrayBuffer()), 0, 128);
  return (
    start.startsWith('PK') &&
    (start.includes(ITHACA_TYPE) || file.name.toLowerCase().endsWith(ITHACA_EXTENSION))
  );
}
