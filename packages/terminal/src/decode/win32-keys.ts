import { ALT, CTRL, isText, type Keystroke, nameOf, SHIFT } from './keystroke.ts';

/** One record of win32-input-mode: `CSI Vk ; Sc ; Uc ; Kd ; Cs ; Rc _`. */
export interface Win32Record {
  readonly virtualKey: number;
  readonly character: string;
  readonly down: boolean;
  readonly controlState: number;
}

const NAMED: Readonly<Record<number, string>> = {
  ...{ 8: 'backspace', 9: 'tab', 13: 'enter', 16: 'shift', 17: 'ctrl', 18: 'alt', 27: 'escape', 32: 'space' },
  ...{ 33: 'pageup', 34: 'pagedown', 35: 'end', 36: 'home', 37: 'left', 38: 'up', 39: 'right', 40: 'down' },
  ...{ 45: 'insert', 46: 'delete', 91: 'meta', 92: 'meta' },
};
/** Punctuation keys as on a US keyboard, for when Ctrl leaves a record with no character. */
const PUNCTUATION: Readonly<Record<number, string>> = {
  ...{ 186: ';', 187: '=', 188: ',', 189: '-', 190: '.', 191: '/', 192: '`' },
  ...{ 219: '[', 220: '\\', 221: ']', 222: "'" },
};
const [VK_ALT, VK_PACKET] = [18, 231];
const [VK_0, VK_9, VK_A, VK_Z, VK_F1, VK_F24] = [48, 57, 65, 90, 112, 135];
const [ALT_KEYS, CTRL_KEYS, SHIFT_KEYS, ALT_GR] = [0x03, 0x0c, 0x10, 0x09];

const isSurrogate = (unit: string): boolean => /^\p{Cs}$/u.test(unit);

export function win32Record(body: string): Win32Record | undefined {
  if (!/^\[[\d;]*_$/.test(body)) return undefined;
  const [virtualKey, , unit = 0, down = 0, controlState = 0] = body.slice(1, -1).split(';').map(Number);
  return { virtualKey, character: unit ? String.fromCharCode(unit) : '', down: down === 1, controlState };
}

/** Whether a record only carries a character: from an input method, half of an emoji, or part of a wrapped sequence. */
export function isKeyless({ virtualKey, character }: Win32Record): boolean {
  return virtualKey === 0 || virtualKey === VK_PACKET || (virtualKey !== VK_ALT && isSurrogate(character));
}

/** The UTF-16 unit that a record types with no key to show for it. A code typed on the keypad comes as Alt goes up. */
export function keylessText(record: Win32Record): string {
  const { virtualKey, character, down } = record;
  if (isKeyless(record)) return down ? character : '';
  return virtualKey === VK_ALT && !down && (isText(character) || isSurrogate(character)) ? character : '';
}

export function win32Key({ virtualKey, character, down, controlState }: Win32Record): Keystroke {
  const printable = isText(character);
  // Windows reports AltGr as left Ctrl with right Alt. What it types is text, not a shortcut.
  const state = printable && (controlState & ALT_GR) === ALT_GR ? controlState & ~ALT_GR : controlState;
  const modifiers = (state & SHIFT_KEYS ? SHIFT : 0) | (state & ALT_KEYS ? ALT : 0) | (state & CTRL_KEYS ? CTRL : 0);
  return {
    type: down ? 'press' : 'release',
    key: nameOfVirtualKey(virtualKey, character, modifiers),
    modifiers,
    text: printable && !(modifiers & (ALT | CTRL)) ? character : undefined,
    form: 'reported',
    code: virtualKey,
  };
}

/** Empty for a key with no name, such as Caps Lock. */
function nameOfVirtualKey(code: number, character: string, modifiers: number): string {
  if (code in NAMED) return NAMED[code];
  if (code >= VK_F1 && code <= VK_F24) return `f${code - VK_F1 + 1}`;
  const letter = code >= VK_A && code <= VK_Z;
  if (isText(character) && (!letter || (character < '\x7f' && !(modifiers & CTRL)))) return nameOf(character);
  if (letter || (code >= VK_0 && code <= VK_9)) return nameOf(String.fromCharCode(code));
  if (!(modifiers & CTRL) || modifiers & ALT) return '';
  // Ctrl with `[`, `\` or `]` gives a control code, wherever the layout puts them.
  if (character >= '\x1b' && character <= '\x1d') return String.fromCharCode(character.charCodeAt(0) + 64);
  return PUNCTUATION[code] ?? '';
}
