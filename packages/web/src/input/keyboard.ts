import { KEY_NAMES } from '@ttycade/core';
import type { HeldKeys, Stroke } from './held-keys.ts';

const RENAMED: Record<string, string> = { ' ': 'space', control: 'ctrl', os: 'meta' };
/** The key code of all that goes to an input method. */
const COMPOSING = 229;

/** Undefined for a key that no game can name, such as Caps Lock. */
function strokeOf(event: KeyboardEvent): Stroke | undefined {
  const isCharacter = [...event.key].length === 1;
  const lower = event.key.toLowerCase().replace(/^arrow/, '');
  // In a layout with other letters, WASD must still be somewhere.
  const place = isCharacter && /[^ -~]/.test(lower) ? /^Key(.)$/.exec(event.code)?.[1].toLowerCase() : undefined;
  const key = place ?? RENAMED[lower] ?? lower;
  if (!isCharacter && !KEY_NAMES.includes(key)) return undefined;
  const isAltGraph = event.getModifierState('AltGraph');
  const [ctrl, alt] = [event.ctrlKey && !isAltGraph, event.altKey && !isAltGraph];
  // A Mac's Option key types characters of its own.
  const types = isCharacter && !ctrl && !event.metaKey && !(alt && /^[a-z\d ]$/.test(lower));
  return {
    key,
    ...(types && { text: event.key }),
    ...(event.shiftKey && { shift: true }),
    ...(ctrl && { ctrl }),
    ...(alt && { alt }),
    ...(event.metaKey && { meta: true }),
  };
}

export interface KeyboardUse {
  /** Keys that the game binds, which the browser then does not act on. */
  readonly bound: readonly string[];
  quit(): void;
}

export function listenToKeyboard(keys: HeldKeys, { bound, quit }: KeyboardUse, signal: AbortSignal): void {
  const onDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing || event.keyCode === COMPOSING) return;
    const stroke = strokeOf(event);
    if (!stroke) return;
    if (!isForBrowser(stroke, bound)) event.preventDefault();
    if (stroke.ctrl && stroke.key === 'c') {
      if (!event.repeat) quit();
    } else if (event.repeat) keys.repeat(event.code, stroke);
    else keys.press(event.code, stroke);
  };
  const onUp = (event: KeyboardEvent): void => {
    // A Mac reports no release of a key while Command is down.
    if (event.key === 'Meta') keys.releaseAll();
    else keys.release(event.code);
  };
  addEventListener('keydown', onDown, { signal });
  addEventListener('keyup', onUp, { signal });
}

/** Reloading, pasting, zooming and the like. */
function isForBrowser({ key, ctrl, meta, shift }: Stroke, bound: readonly string[]): boolean {
  if (ctrl || meta) {
    return (
      key.length === 1 && !bound.some((name) => name.endsWith(`+${key}`) && name.includes(ctrl ? 'ctrl+' : 'meta+'))
    );
  }
  return (/^f\d/.test(key) && !bound.includes(key)) || (key === 'insert' && shift === true);
}
