/** Function keys, as games seldom use them. F1 and F10 to F12 belong to terminals and desktops. */
export const KEYS = [
  { key: 'f2', command: 'inspect', label: 'inspect', help: 'Open or close the inspector' },
  { key: 'f4', command: 'outline', label: 'outlines', help: 'Outline colliders and solid tiles' },
  { key: 'f5', command: 'restart', label: 'restart', help: 'Load again and start from the beginning' },
  { key: 'f6', command: 'leap', label: '-1s', help: 'Go back a second' },
  { key: 'f7', command: 'back', label: 'back', help: 'Go back a tick' },
  { key: 'f8', command: 'pause', label: 'pause', help: 'Pause, or play on from here' },
  { key: 'f9', command: 'step', label: 'step', help: 'Go forward a tick' },
] as const;

export type Command = (typeof KEYS)[number]['command'];
