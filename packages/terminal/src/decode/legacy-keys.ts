import { KEY_NAMES } from '@ttycade/core';
import { FAMILIES, keymapOf } from './keymaps.ts';
import { ALT, CTRL, type Keystroke, SHIFT } from './keystroke.ts';

const KEYPAD: Readonly<Record<string, string>> = { divide: '/', multiply: '*', minus: '-', plus: '+', delete: '.' };
const MODIFIERS: Readonly<Record<string, number>> = { SHIFT, ALT, CTRL };
const RXVT_ENDINGS: Readonly<Record<string, number>> = { $: SHIFT, '^': CTRL, '@': CTRL | SHIFT };

/** What terminal-kit's tables lack: rxvt's arrows and editing keys with a modifier. */
function rxvtExtras(): [string, string, number][] {
  const arrows = Object.entries({ a: 'up', b: 'down', c: 'right', d: 'left' });
  const editing = Object.entries({ 2: 'insert', 3: 'delete', 5: 'pageup', 6: 'pagedown', 7: 'home', 8: 'end' });
  return [
    ...arrows.map(([letter, key]): [string, string, number] => [`[${letter}`, key, SHIFT]),
    ...arrows.map(([letter, key]): [string, string, number] => [`O${letter}`, key, CTRL]),
    ...editing.flatMap(([number, key]) =>
      Object.entries(RXVT_ENDINGS).map(([end, bits]): [string, string, number] => [`[${number}${end}`, key, bits]),
    ),
  ];
}

function loadTable(term: string): Map<string, Keystroke> {
  const table = new Map<string, Keystroke>();
  const add = (body: string, key: string, modifiers: number): void => {
    table.set(body, { type: 'press', key, modifiers, form: 'exempt', text: key.length === 1 ? key : undefined });
  };
  // A multiplexer may pass on any of these. Where they disagree, the last wins. screen and tmux follow xterm.
  for (const family of term.startsWith('linux') ? FAMILIES : [...FAMILIES].reverse()) {
    for (const [name, codes] of Object.entries(keymapOf(family))) {
      const words = name.split('_');
      const modifiers = words.reduce((bits, word) => bits | (MODIFIERS[word] ?? 0), 0);
      const bare = words
        .filter((word) => !(word in MODIFIERS) && word !== 'KP')
        .join('')
        .toLowerCase();
      const key = (words[0] === 'KP' && KEYPAD[bare]) || bare;
      if (key.length > 1 && !KEY_NAMES.includes(key)) continue;
      for (const code of [codes].flat()) if (typeof code === 'string') add(code.slice(1), key, modifiers);
    }
  }
  for (const extra of rxvtExtras()) add(...extra);
  return table;
}

/**
 * Makes a look-up for keys outside xterm's regular grammar: those of rxvt and the Linux console, and the keypad.
 * terminal-kit's tables take tens of milliseconds to load, so they wait until such a key comes.
 */
export function legacyKeys(term: string): (body: string) => Keystroke | undefined {
  let table: Map<string, Keystroke> | undefined;
  return (body) => {
    // `CSI I` and `CSI O` are changes of focus.
    if (!/^(O.{1,4}|\[\[[A-Z]|\[(?![IO])[A-Za-z]|\[\d\d?(;\d)?[~$^@])$/.test(body)) return undefined;
    table ??= loadTable(term);
    return table.get(body);
  };
}
