/** Asks the user for files. Resolves with none if they cancel. */
export function pickFiles(accept: readonly string[], { multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple,
    accept: accept.join(','),
  });
  return new Promise((resolve) => {
    input.onchange = () => resolve(Array.from(input.files ?? []));
    input.oncancel = () => resolve([]);
    input.click();
  });
}

export function download(blob: Blob, fileName: string): void {
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  // The browser reads the address some time after the click, and gives no sign when.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Reads text as UTF-8, or as UTF-16 where a byte-order mark says so, as Windows tools write it. */
export async function readText(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}
