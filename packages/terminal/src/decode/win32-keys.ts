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
const [VK_0, VK_9, VK_A, VK_Z, VK_F1, VK_F24] = [48, 57, 65, 90, 112, 135];
const [ALT_KEYS, CTRL_KEYS, SHIFT_KEYS, ALT_GR] = [0x03, 0x0c, 0x10, 0x09];

export function win32Record(body: string): Win32Record | undefined {
  if (!/^\[[\d;]*_$/.test(body)) return undefined;
  const [virtualKey, , unit = 0, down = 0, controlState = 0] = body.slice(1, -1).split(';').map(Number);
  return { virtualKey, character: unit ? String.fromCharCode(unit) : '', down: down === 1, controlState };
}

export function win32Key({ virtualKey, character, down, controlState }: Win32Record): Keystroke {
  const printable = isText(character);
  // Windows reports AltGr as left Ctrl with right Alt. What it types is text, not a shortcut.
  const state = printable && (controlState & ALT_GR) === ALT_GR ? controlState & ~ALT_GR : controlState;
  const modifiers = (state & SHIFT_KEYS ? SHIFT : 0) | (state & ALT_KEYS ? ALT : 0) | (state & CTRL_KEYS ? CTRL : 0);
  return {
    type: down ? 'press' : 'release',
    key: nameOfVirtualKey(virtualKey, printable ? character : '', modifiers),
    modifiers,
    text: printable && !(modifiers & (ALT | CTRL)) ? character : undefined,
    form: 'reported',
    code: virtualKey,
  };
}

/** Empty for a key with no name, such as Caps Lock. */
function nameOfVirtualKey(code: number, typed: string, modifiers: number): string {
  if (code in NAMED) return NAMED[code];
  if (code >= VK_F1 && code <= VK_F24) return `f${code - VK_F1 + 1}`;
  const letter = code >= VK_A && code <= VK_Z;
  if (typed && (!letter || (typed < '\x7f' && !(modifiers & CTRL)))) return nameOf(typed);
  return letter || (code >= VK_0 && code <= VK_9) ? nameOf(String.fromCharCode(code)) : '';
}
