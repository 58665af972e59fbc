import type { KeyEvent } from '@ttycade/core';

/** Modifier bits, as xterm and kitty number them. */
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
/** Super (the Windows or Command key) and Meta proper. */
export const META = 8 | 32;

/** A key as one of the protocols reported it. */
export interface Keystroke {
  readonly type: KeyEvent['type'];
  readonly key: string;
  readonly modifiers: number;
  readonly text?: string;
  /**
   * Whether a release follows: never after a `plain` key, always after a `reported` one.
   * An `ambiguous` one, such as `CSI A`, reads the same with and without the kitty protocol.
   * An `exempt` one has no release either, but comes so even where other keys have theirs.
   */
  readonly form: 'plain' | 'exempt' | 'ambiguous' | 'reported';
  /** Stands for the physical key, whose name may differ between press and release (`?`, then `/`). */
  readonly code?: number;
}

const CONTROL_KEYS: Readonly<Record<string, string>> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  '\x1b': 'escape',
  ' ': 'space',
};

/**
 * What may come bare although the kitty protocol is on: Enter, Tab and Backspace, which it keeps usable for a shell,
 * and the text of dead keys and input methods.
 */
const EXEMPT = /[\r\n\t\b^`~'"\x7f-\u{10ffff}]/u;

/** The name of the key that types a character. */
export function nameOf(character: string): string {
  return CONTROL_KEYS[character] ?? [...character.toLowerCase()][0];
}

/** Whether text is fit to be typed: no control codes, half characters or marks of broken UTF-8. */
export function isText(text: string): boolean {
  return /^[^\p{Cc}\p{Cs}\ufffd]+$/u.test(text);
}

/** The key behind a character that came by itself, or after an ESC for Alt. */
export function plainKey(character: string, alt: boolean): Keystroke | undefined {
  const form = EXEMPT.test(character) ? 'exempt' : 'plain';
  const stroke = { type: 'press', form, key: nameOf(character), modifiers: alt ? ALT : 0 } as const;
  if (isText(character)) {
    const shift = character === character.toLowerCase() ? 0 : SHIFT;
    return { ...stroke, modifiers: stroke.modifiers | shift, text: alt ? undefined : character };
  }
  if (character in CONTROL_KEYS) return stroke;
  if (character > ' ') return undefined;
  const key = character === '\0' ? 'space' : nameOf(String.fromCharCode(character.charCodeAt(0) + 64));
  return { ...stroke, key, modifiers: stroke.modifiers | CTRL };
}

export function toEvent({ type, key, text, modifiers }: Keystroke): KeyEvent {
  return {
    type,
    key,
    ...(text && type !== 'release' ? { text } : undefined),
    ...(modifiers & SHIFT ? { shift: true } : undefined),
    ...(modifiers & CTRL ? { ctrl: true } : undefined),
    ...(modifiers & ALT ? { alt: true } : undefined),
    ...(modifiers & META ? { meta: true } : undefined),
  };
}
