/** Without a byte-order mark, UTF-16 shows by the zero beside its first letter. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return first === 0 ? 'utf-16be' : 'utf-8';
}

/** A text file in any Unicode encoding, with plain line ends. Any other is taken for Western European, as a guess. */
export function decodeText(bytes: Uint8Array, onGuess?: () => void): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    onGuess?.();
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  // DOS programs end a file with Ctrl+Z.
  return text.replaceAll('\x1a', '').replace(/\r\n?/g, '\n');
}
