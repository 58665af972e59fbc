import type { KeyEvent } from '@ttycade/core';

/**
 * Function keys, as games seldom use them. F1 and F10 to F12 belong to terminals and desktops. VS Code keeps some more,
 * and a Mac needs Fn for all, so each has a letter to press with Ctrl: none that VS Code, screen or a text field
 * takes. That leaves too few to spare tmux's Ctrl+B, which it passes on when pressed twice.
 */
export const KEYS = [
  { key: 'f2', letter: 't', command: 'inspect', label: 'inspect', help: 'Open or close the inspector' },
  { key: 'f4', letter: 'o', command: 'outline', label: 'outlines', help: 'Outline colliders and solid tiles' },
  { key: 'f5', letter: 'r', command: 'restart', label: 'restart', help: 'Load again and start from the beginning' },
  { key: 'f6', letter: 'b', command: 'leap', label: '-1s', help: 'Go back a second' },
  { key: 'f7', letter: 'y', command: 'back', label: 'back', help: 'Go back a tick' },
  { key: 'f8', letter: 'x', command: 'pause', label: 'pause', help: 'Pause, or play on from here' },
  { key: 'f9', letter: 'n', command: 'step', label: 'step', help: 'Go forward a tick' },
] as const;

/** For a game with `players`. No plain function key is left, and VS Code keeps some of these letters. */
export const ROOM_KEYS = [
  { key: 'f9', letter: 'p', command: 'add', label: 'add', help: 'Add a player, and play as them' },
  { key: 'f8', letter: 's', command: 'switch', label: 'switch', help: 'Play as the next player' },
  { key: 'f7', letter: 'g', command: 'remove', label: 'remove', help: 'Take this player out of the room' },
] as const;

export type Command = (typeof KEYS | typeof ROOM_KEYS)[number]['command'];

export function isEither({ key, letter }: { key: string; letter: string }, event: KeyEvent): boolean {
  return event.key === key || (event.key === letter && Boolean(event.ctrl) && !event.alt);
}

export function commandOf(event: KeyEvent, isRoom: boolean): Command | undefined {
  const known = isRoom && (event.shift || event.ctrl) ? [...ROOM_KEYS, ...KEYS] : KEYS;
  return known.find((keys) => isEither(keys, event))?.command;
}
