import { unknownName } from '../errors/messages.ts';
import { KEY_NAMES } from './key-names.ts';

const MODIFIERS = ['shift', 'ctrl', 'alt', 'meta'] as const;
const BUTTONS = ['mouse-left', 'mouse-middle', 'mouse-right', 'wheel-up', 'wheel-down', 'wheel-left', 'wheel-right'];

const BINDABLE_NAMES: readonly string[] = [...KEY_NAMES, ...BUTTONS];

/** A key or mouse button with the modifiers that go with it: what `ctrl+s` means. */
export interface Chord {
  readonly key: string;
  readonly shift?: boolean;
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  readonly meta?: boolean;
}

/** Reads `a`, `up`, `ctrl+s` or `ctrl++`. `otherNames` are offered as suggestions too. */
export function parseChord(text: string, otherNames: readonly string[] = []): Chord {
  const parts = String(text).split(/\+(?=.)/);
  const key = parts.pop() ?? '';
  if (key === ' ') throw new Error('The space bar is called "space".');
  const isCharacter = [...key].length === 1;
  if (isCharacter && key !== key.toLowerCase()) {
    throw new Error(`Key names are lower case: write "${key.toLowerCase()}" or "shift+${key.toLowerCase()}".`);
  }
  if (!isCharacter && !BINDABLE_NAMES.includes(key)) {
    throw new Error(
      unknownName(otherNames.length > 0 ? 'action or key' : 'key', key, [...otherNames, ...BINDABLE_NAMES]),
    );
  }
  for (const part of parts) {
    if (!MODIFIERS.some((modifier) => modifier === part)) throw new Error(unknownName('modifier', part, MODIFIERS));
  }
  return { key, ...Object.fromEntries(parts.map((modifier) => [modifier, true])) };
}

export const isButton = (key: string): boolean => BUTTONS.includes(key);

/** Whether a binding could name the key. A terminal may report others. */
export const isBindable = (key: string): boolean =>
  BINDABLE_NAMES.includes(key) || ([...key].length === 1 && key !== ' ' && key === key.toLowerCase());

/** Whether `stroke` has the chord's key and at least its modifiers. */
export function covers(stroke: Chord, chord: Chord): boolean {
  return stroke.key === chord.key && MODIFIERS.every((modifier) => stroke[modifier] || !chord[modifier]);
}
