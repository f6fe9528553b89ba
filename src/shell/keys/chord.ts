/** Modifiers in a fixed order and then one key, joined by '+'. Mod is Cmd on a Mac and Ctrl elsewhere. */
export type Chord = string;

export type Platform = 'mac' | 'other';

export const currentPlatform = (): Platform => (/Mac|iPhone|iPad/.test(navigator.platform) ? 'mac' : 'other');

const MODIFIERS = ['Mod', 'Ctrl', 'Meta', 'Alt', 'Shift'] as const;

export type Modifier = (typeof MODIFIERS)[number];

const NAMED_KEYS = [
  ...[
    'Space',
    'Enter',
    'Escape',
    'Tab',
    'Backspace',
    'Delete',
    'Insert',
    'Home',
    'End',
    'PageUp',
    'PageDown',
  ],
  ...['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Alt'],
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
];

const KEY_ALIASES = new Map([
  ...NAMED_KEYS.map((name): [string, string] => [name.toLowerCase(), name]),
  ...Object.entries({ esc: 'Escape', del: 'Delete', return: 'Enter', plus: '+', minus: '-' }),
  ...Object.entries({ left: 'ArrowLeft', right: 'ArrowRight', up: 'ArrowUp', down: 'ArrowDown' }),
]);

export const isNamedKey = (key: string): boolean => NAMED_KEYS.includes(key);

export const joinChord = (modifiers: readonly Modifier[], key: string): Chord =>
  [...MODIFIERS.filter((modifier) => modifiers.includes(modifier)), key].join('+');

function split(text: string): { modifiers: string[]; key: string } {
  // The key itself may be '+'.
  const parts = text.trim().split(/\s*\+\s*(?=.)/);
  return { modifiers: parts.slice(0, -1), key: parts.at(-1) ?? '' };
}

function modifierNamed(name: string, platform: Platform): Modifier | undefined {
  if (/^(ctrl|control)$/i.test(name)) return platform === 'mac' ? 'Ctrl' : 'Mod';
  if (/^(cmd|command|meta)$/i.test(name)) return platform === 'mac' ? 'Mod' : 'Meta';
  if (/^option$/i.test(name)) return 'Alt';
  return MODIFIERS.find((modifier) => modifier.toLowerCase() === name.toLowerCase());
}

/** Brings a written chord into its one standard form. */
export function parseChord(text: string, platform: Platform): Chord {
  const parts = split(text);
  const modifiers = parts.modifiers.map((name) => modifierNamed(name, platform));
  const key = /^[!-~]$/.test(parts.key) ? parts.key.toUpperCase() : KEY_ALIASES.get(parts.key.toLowerCase());
  if (!key || !modifiers.every((modifier) => modifier !== undefined)) {
    throw new Error(`"${text}" is not a shortcut. Write one such as Mod+Shift+Z or F8.`);
  }
  return joinChord(modifiers, key);
}

const KEY_SIGNS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  '-': '−',
};
const MAC_SIGNS: Record<string, string> = {
  Ctrl: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Mod: '⌘',
  Enter: '↩',
  Backspace: '⌫',
  Delete: '⌦',
};

/** A chord in the platform's own notation. */
export function formatChord(chord: Chord, platform: Platform): string {
  const { modifiers, key } = split(chord);
  if (platform === 'other')
    return [...modifiers.map((name) => (name === 'Mod' ? 'Ctrl' : name)), KEY_SIGNS[key] ?? key].join('+');
  const held = Object.keys(MAC_SIGNS).filter((name) => modifiers.includes(name));
  return [...held, key].map((name) => MAC_SIGNS[name] ?? KEY_SIGNS[name] ?? name).join('');
}

const RESERVED: [RegExp, string][] = [
  [/^Mod\+(Shift\+)?N$/, 'browsers keep it for opening a window'],
  [/^Mod\+(Shift\+)?T$/, 'browsers keep it for opening a tab'],
  [/^Mod\+(Shift\+)?W$|^(Mod|Alt)\+F4$/, 'browsers keep it for closing the page'],
  [/^Mod\+(Shift\+)?Q$/, 'browsers keep it for quitting'],
  [
    /^(Mod|Ctrl|Alt|Meta)\+(Shift\+)?Tab$|^(Mod|Ctrl)\+Page(Up|Down)$/,
    'browsers keep it for switching tabs and windows',
  ],
  [/^(Shift\+)?Tab$/, 'it moves the keyboard focus between controls'],
];

/** Why a chord cannot be a shortcut, if it cannot. */
export function whyReserved(chord: Chord, platform: Platform): string | undefined {
  const reason = RESERVED.find(([pattern]) => pattern.test(chord))?.[1];
  return reason && `${formatChord(chord, platform)} cannot be used: ${reason}.`;
}
