import { type Chord, isNamedKey, joinChord, type Modifier, type Platform } from './chord';

const US_SYMBOLS: Record<string, string> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

/** What is printed on the key in this position of a US keyboard. */
const keyAtPosition = (code: string): string | undefined =>
  /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? US_SYMBOLS[code];

function modifiersOf(event: KeyboardEvent, platform: Platform, usesAltGr: boolean): Modifier[] {
  const held: Modifier[] = [];
  if (event.ctrlKey && !usesAltGr) held.push(platform === 'mac' ? 'Ctrl' : 'Mod');
  if (event.metaKey) held.push(platform === 'mac' ? 'Mod' : 'Meta');
  if (event.altKey && !usesAltGr) held.push('Alt');
  if (event.shiftKey) held.push('Shift');
  return held;
}

/** The chords that a key press can mean, the most literal first. */
export function chordsOf(event: KeyboardEvent, platform: Platform): Chord[] {
  // Windows reports AltGr as Ctrl and Alt together. Some Mac browsers report Option as AltGr.
  const usesAltGr = platform !== 'mac' && event.getModifierState('AltGraph');
  const held = modifiersOf(event, platform, usesAltGr);
  const without = (...dropped: Modifier[]): Modifier[] =>
    held.filter((modifier) => !dropped.includes(modifier));
  const key = event.key === ' ' ? 'Space' : event.key;

  if (key === 'Alt') return held.length === 1 ? ['Alt'] : [];
  if (isNamedKey(key)) return [joinChord(held, key)];
  if (/^[a-z]$/i.test(key)) return [joinChord(held, key.toUpperCase())];

  const position = usesAltGr ? undefined : keyAtPosition(event.code);
  const byPosition = position ? [joinChord(held, position)] : [];
  // A letter of another script, an accented one or a dead key.
  if (!/^[!-~]$/.test(key)) return [...key].length === 1 || key === 'Dead' ? byPosition : [];

  // Layouts differ in which digits and symbols need Shift, or Option on a Mac, so that counts as typing them.
  const chords = [joinChord(without('Shift'), key), joinChord(held, key)];
  if (event.code.startsWith('Digit') || event.shiftKey || event.altKey) chords.push(...byPosition);
  if (platform === 'mac' && event.altKey && key !== position)
    chords.push(joinChord(without('Shift', 'Alt'), key));
  // Some Windows browsers give no sign of AltGr but the changed character.
  if (platform !== 'mac' && event.ctrlKey && event.altKey && /[[\]{}@\\|~]/.test(key) && key !== position)
    return [key];
  return [...new Set(chords)];
}
