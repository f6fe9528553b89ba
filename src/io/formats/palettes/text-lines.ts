import { decodeText } from '../text';
import type { Note, Swatch } from './palette';
import { hexOfBytes } from './swatch-colors';

export interface Line {
  /** Counted from 1, as an editor shows it. */
  readonly number: number;
  readonly text: string;
}

const LONGEST_QUOTE = 40;

/** The trimmed lines that are not blank. */
export const linesOf = (bytes: Uint8Array, note: Note): Line[] =>
  decodeText(bytes, () =>
    note('It is not in Unicode and was read as Western European text, so check the accents in its names.'),
  )
    .split('\n')
    .map((text, index) => ({ number: index + 1, text: text.trim() }))
    .filter(({ text }) => text !== '');

export function lineError({ number, text }: Line, expected: string): Error {
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return new Error(`Line ${number} should have ${expected}, but it says "${quote}".`);
}

/** Reads the decimal channels at the start of a line, and returns the rest of it as the name. */
export function swatchOn(line: Line, channelCount: number): Swatch {
  const match = new RegExp(`^((?:\\d+(?:\\s+|$)){${channelCount}})(.*)`, 's').exec(line.text);
  const channels = match?.[1]!.trim().split(/\s+/).map(Number);
  if (!channels || channels.some((value) => value > 255))
    throw lineError(line, `${channelCount} numbers from 0 to 255`);
  return { color: hexOfBytes(channels), name: match![2]! };
}
