// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest';
import { declareCommand } from '@/shell/commands/command';
import { formatChord, parseChord } from '@/shell/keys/chord';
import { memoryPreferences, startToolkit } from './support.jsx';

const CHORDS = [
  'Mod+Z',
  'Mod+Shift+Z',
  'B',
  'Shift+B',
  '[',
  ']',
  '0',
  '1',
  '+',
  '-',
  '.',
  'Alt+2',
  'Mod+Alt+E',
  'Space',
  '<',
];
const COMMANDS = CHORDS.map((chord) =>
  declareCommand({ id: chord, label: `Run ${chord}`, category: 'Test', keys: [chord] }),
);

const send = (type, init, target = document.body) =>
  target.dispatchEvent(new KeyboardEvent(type, { bubbles: true, cancelable: true, ...init }));

function listening(options) {
  const toolkit = startToolkit(options);
  const ran = [];
  for (const command of COMMANDS) toolkit.globalScope.bind(command, () => ran.push(command.id));
  const press = (init, target) => {
    send('keydown', init, target);
    return ran.splice(0).join();
  };
  return { toolkit, press };
}

const [ctrlKey, shiftKey, altKey, metaKey] = [true, true, true, true];
const altGr = { ctrlKey, altKey, modifierAltGraph: true };

test.each([
  ['French Ctrl+Z', { key: 'z', code: 'KeyW', ctrlKey }, 'Mod+Z'],
  ['French Ctrl+W, where the US Z is', { key: 'w', code: 'KeyZ', ctrlKey }, ''],
  ['Russian Ctrl+Я', { key: 'я', code: 'KeyZ', ctrlKey }, 'Mod+Z'],
  ['Greek Ctrl+Shift+Ζ', { key: 'Ζ', code: 'KeyZ', ctrlKey, shiftKey }, 'Mod+Shift+Z'],
  ['Russian Х', { key: 'х', code: 'BracketLeft' }, '['],
  ['Caps Lock', { key: 'B', code: 'KeyB', modifierCapsLock: true }, 'B'],
  ['Caps Lock and Shift', { key: 'b', code: 'KeyB', shiftKey, modifierCapsLock: true }, 'Shift+B'],
  ['French à, the 0 key', { key: 'à', code: 'Digit0' }, '0'],
  ['French &, the 1 key', { key: '&', code: 'Digit1' }, '1'],
  ['French Shift+1', { key: '1', code: 'Digit1', shiftKey }, '1'],
  ['French Alt+2', { key: 'é', code: 'Digit2', altKey }, 'Alt+2'],
  ['French minus', { key: '-', code: 'Digit6' }, '-'],
  ['French period', { key: '.', code: 'Comma', shiftKey }, '.'],
  ['French AltGr+5', { key: '[', code: 'Digit5', ...altGr }, '['],
  ['German AltGr+9', { key: ']', code: 'Digit9', ...altGr }, ']'],
  ['German AltGr+9 without its flag', { key: ']', code: 'Digit9', ctrlKey, altKey }, ']'],
  ['German plus', { key: '+', code: 'BracketRight' }, '+'],
  ['German AltGr+E', { key: '€', code: 'KeyE', ...altGr }, ''],
  ['a real Ctrl+Alt+E', { key: 'e', code: 'KeyE', ctrlKey, altKey }, 'Mod+Alt+E'],
  ['US plus', { key: '+', code: 'Equal', shiftKey }, '+'],
  ['the numeric pad', { key: '1', code: 'Numpad1' }, '1'],
  ['the Windows key', { key: 'z', code: 'KeyZ', metaKey }, ''],
  ['IME composition', { key: 'b', code: 'KeyB', isComposing: true }, ''],
])('%s', (_name, init, expected) => {
  expect(listening().press(init)).toBe(expected);
});

test.each([
  ['Cmd+Z', { key: 'z', code: 'KeyZ', metaKey }, 'Mod+Z'],
  ['Ctrl+Z', { key: 'z', code: 'KeyZ', ctrlKey }, ''],
  ['Option+2', { key: '™', code: 'Digit2', altKey }, 'Alt+2'],
  ['German Option+5', { key: '[', code: 'Digit5', altKey }, '['],
])('on a Mac, %s', (_name, init, expected) => {
  expect(listening({ platform: 'mac' }).press(init)).toBe(expected);
});

test('nothing fires in a field or under a dialog', () => {
  const { toolkit, press } = listening();
  const field = document.body.appendChild(document.createElement('input'));
  expect(press({ key: 'b', code: 'KeyB' }, field)).toBe('');
  toolkit.dialogs.show(() => null);
  expect(press({ key: 'b', code: 'KeyB' })).toBe('');
});

test.each([
  ['its keyup', () => send('keyup', { key: ' ', code: 'Space' })],
  ['a lost focus', () => window.dispatchEvent(new Event('blur'))],
  ['the end of a Cmd chord', () => send('keyup', { key: 'Meta', code: 'MetaLeft' })],
])('a held key is let go by %s', (_name, release) => {
  const { toolkit, press } = listening();
  const letGo = vi.fn();
  const hold = vi.fn(() => letGo);
  toolkit.globalScope.bind({ id: 'Space' }, { run() {}, hold });
  press({ key: ' ', code: 'Space' });
  press({ key: ' ', code: 'Space', repeat: true });
  expect([hold.mock.calls.length, letGo.mock.calls.length]).toEqual([1, 0]);
  release();
  expect(letGo).toHaveBeenCalledOnce();
});

test('chords have one written form, and a notation for each platform', () => {
  expect(['shift + ctrl + z', 'mod++', 'esc', 'Cmd+Left'].map((text) => parseChord(text, 'other'))).toEqual([
    'Mod+Shift+Z',
    'Mod++',
    'Escape',
    'Meta+ArrowLeft',
  ]);
  expect(['other', 'mac'].map((platform) => formatChord('Mod+Shift+Z', platform))).toEqual([
    'Ctrl+Shift+Z',
    '⇧⌘Z',
  ]);
  for (const text of ['Hyper+Z', '', 'Mod+', 'constructor'])
    expect(() => parseChord(text, 'other')).toThrow('is not a shortcut');
});

describe('keymap', () => {
  test('a command added at run time has its chord until it is disposed', () => {
    const { commands, keymap } = startToolkit();
    const added = commands.add({ id: 'mine', label: 'Mine', category: 'Test', keys: ['b'] });
    expect([keymap.keysOf('mine'), keymap.keysOf('B')]).toEqual([['B'], []]);
    added.dispose();
    expect(keymap.keysOf('B')).toEqual(['B']);
  });

  test('choices last across visits, and through export and import', () => {
    const preferences = memoryPreferences();
    startToolkit({ preferences }).keymap.assign('0', 'B');
    const exported = startToolkit({ preferences }).keymap.exportText();
    const { keymap } = startToolkit();
    expect(keymap.importText(exported)).toEqual([]);
    expect([keymap.keysOf('0'), keymap.keysOf('B')]).toEqual([['0', 'B'], []]);
    keymap.reset('B');
    expect([keymap.keysOf('0'), keymap.isCustomized()]).toEqual([['0'], false]);
  });

  test('a version 1 file opens, with notes on what cannot be used', () => {
    const { keymap } = startToolkit();
    const notes = keymap.importText(
      '{"format":"ithaca-keymap","version":1,"keys":{"B":["F6","Mod+T"],"[":["F6"],"gone":["F9"]}}',
    );
    expect([keymap.keysOf('B'), keymap.keysOf('[')]).toEqual([['F6'], []]);
    expect(notes).toEqual([
      'Ctrl+T cannot be used: browsers keep it for opening a tab.',
      'F6 is listed twice and stays with B.',
      'Kept for commands that are not installed: gone.',
    ]);
  });

  test.each([
    ['{', 'not valid JSON'],
    ['[]', 'not a shortcuts file'],
    ['{"format":"ithaca-keymap","version":2}', 'needs a newer Ithaca'],
    ['{"format":"ithaca-keymap","version":1,"keys":{"B":"F6"}}', 'is damaged'],
  ])('%s is refused, and changes nothing', (text, cause) => {
    const { keymap } = startToolkit();
    keymap.assign('B', 'F6');
    expect(() => keymap.importText(text)).toThrow(cause);
    expect(keymap.keysOf('B')).toEqual(['B', 'F6']);
  });
});
