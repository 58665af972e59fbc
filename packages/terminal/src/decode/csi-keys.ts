import { ALT, CTRL, isText, type Keystroke, META, nameOf, SHIFT } from './keystroke.ts';

const run = (first: number, names: string): [number, string][] =>
  names.split(' ').map((name, index) => [first + index, name]);

/** Kitty reports Caps Lock and Num Lock as modifiers. */
const LOCKS = 64 | 128;

const BY_LETTER: Readonly<Record<string, string>> = {
  ...{ A: 'up', B: 'down', C: 'right', D: 'left', H: 'home', F: 'end' },
  ...{ P: 'f1', Q: 'f2', R: 'f3', S: 'f4' },
};
const BY_NUMBER = new Map([
  ...run(1, 'home insert delete end pageup pagedown home end'),
  ...run(11, 'f1 f2 f3 f4 f5'),
  ...run(17, 'f6 f7 f8 f9 f10'),
  ...run(23, 'f11 f12'),
]);
/** Kitty's numbers for keys that are no character. The keypad takes the names of the main keys. */
const BY_PRIVATE_CODE = new Map([
  ...run(57376, 'f13 f14 f15 f16 f17 f18 f19 f20 f21 f22 f23 f24'),
  ...run(57399, '0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down pageup pagedown home end insert delete'),
  ...run(57441, 'shift ctrl alt meta meta meta shift ctrl alt meta meta meta'),
]);
const EVENT_TYPES = ['press', 'press', 'repeat', 'release'] as const;
const LAST_LATIN_LETTER = 0x24f;
const [HYPER, CAPS_LOCK] = [16, 64];
/** With any of these, a key is a shortcut and types nothing. */
const SHORTCUT = ALT | CTRL | META | HYPER;

const isPrivate = (code: number): boolean => code >= 0xe000 && code <= 0xf8ff;
const characterOf = (code: number): string => (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '');

/** Whether `CSI 1 ; field R` could be F3, and so need not be a cursor report. */
export function couldBeF3(field: number): boolean {
  return field > 1 && ((field - 1) & ~LOCKS) <= 7;
}

/** Decodes the grammar that xterm and the kitty protocol share: `CSI key ; modifiers:event ; text final`. */
export function csiKey(body: string): Keystroke | undefined {
  const match = /^[[O]([\d:;]*)([A-Z~u])$/.exec(body);
  if (!match) return undefined;
  const final = match[2];
  const [codes, [modifierField, event] = [], typed = []] = match[1].split(';').map((f) => f.split(':').map(Number));
  const modifiers = Math.max(0, (modifierField ?? 0) - 1);
  const type = EVENT_TYPES[event ?? 0];
  if (!type) return undefined;
  // xterm's modifyOtherKeys, which tmux also uses: CSI 27 ; modifiers ; character ~
  if (final === '~' && codes[0] === 27) {
    const key = nameOfCodes(typed, 0);
    const text = characterOf(typed[0]);
    const types = isText(text) && !(modifiers & SHORTCUT);
    return key ? { type, key, modifiers, form: 'plain', text: types ? text : undefined } : undefined;
  }
  const text = typed.map(characterOf).join('');
  // Terminals differ on whether the protocol replaces `SS3 P` for F1 and its kin.
  const form = body[0] === 'O' ? 'exempt' : event || text ? 'reported' : 'ambiguous';
  if (final !== 'u') {
    const key = final === '~' ? BY_NUMBER.get(codes[0]) : codes[0] <= 1 ? BY_LETTER[final] : undefined;
    // `CSI 1 ; 40 R` is a cursor position, not F3.
    const cursorReport = final === 'R' && !event && modifierField !== undefined && !couldBeF3(modifierField);
    return key && !cursorReport ? { type, key, modifiers, form } : undefined;
  }
  // Key 0 is text from an input method. No key is behind it, so no release follows.
  if (codes[0] === 0)
    return isText(text) ? { type, key: nameOf([...text][0]), modifiers, text, form: 'exempt' } : undefined;
  const key = nameOfCodes(codes, modifiers);
  const typing = text || impliedText(codes, modifiers);
  return key ? { type, key, modifiers, form, code: codes[0], text: isText(typing) ? typing : undefined } : undefined;
}

/** What a key types when its sequence has no text. xterm and tmux send none, and kitty 0.26 none outside ASCII. */
function impliedText([code, shifted]: number[], modifiers: number): string {
  if (modifiers & SHORTCUT || isPrivate(code)) return '';
  const character = characterOf(modifiers & SHIFT && shifted ? shifted : code);
  if (modifiers & SHIFT && modifiers & CAPS_LOCK) return character.toLowerCase();
  const capital = modifiers & CAPS_LOCK || (modifiers & SHIFT && !shifted) ? character.toUpperCase() : character;
  // The capital of ß is two letters, which no key types.
  return capital.length === character.length ? capital : character;
}

function nameOfCodes([code, shifted, base]: number[], modifiers: number): string | undefined {
  if (isPrivate(code)) return BY_PRIVATE_CODE.get(code);
  // Latin layouts keep their own letters, so that Z on AZERTY is `z`. Others act as the US key in the same place.
  const chosen = code > LAST_LATIN_LETTER && base ? base : modifiers & SHIFT && shifted ? shifted : code;
  const character = characterOf(chosen);
  const name = character && nameOf(character);
  return isText(name) ? name : undefined;
}
