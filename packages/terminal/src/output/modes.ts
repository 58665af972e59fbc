const set = (...modes: number[]): string => modes.map((mode) => `\x1b[?${mode}h`).join('');
const reset = (...modes: number[]): string => modes.map((mode) => `\x1b[?${mode}l`).join('');

const [AUTO_WRAP, CURSOR, MARGINS, FOCUS, ALTERNATE_SCREEN] = [7, 25, 69, 1004, 1049];
const [PASTE, SYNCHRONIZED_OUTPUT, WIN32_INPUT] = [2004, 2026, 9001];
/** Buttons, drags, all motion, and the SGR encoding. A terminal keeps the best of the first three that it knows. */
const MOUSE = [1000, 1002, 1003, 1006];

export const MOUSE_ON = set(...MOUSE);
export const MOUSE_OFF = reset(...MOUSE);
/** In two steps, since iTerm2 copies the screen to its history when all of it is erased at once. */
export const CLEAR = '\x1b[0m\x1b[1;2H\x1b[J\x1b[H\x1b[K';
/** Undoes what stray output may have done to drawing: a scrolling region, another character set, the cursor, wrapping. */
export const STEADY = `\x1b[r\x1b(B\x0f${reset(CURSOR, AUTO_WRAP)}`;
/** Read byte by byte, UTF-8 may open a control string, or mark cells as protected so that they cannot be erased. */
export const UNDO_MISREADING = '\x1b\\\x1bW\x1b[0"q';

export const ENTER = `${set(ALTERNATE_SCREEN)}${reset(CURSOR, AUTO_WRAP)}`;

/** Each screen has its own stack of kitty flags, so they are pushed after the switch and popped before it. */
export const RICH_INPUT_ON = `${set(FOCUS, PASTE, WIN32_INPUT)}\x1b[>31u`;

/** Also undoes what a frame that was cut short may have left on: a synchronized update, margins, colours. */
export const LEAVE = [
  reset(SYNCHRONIZED_OUTPUT, MARGINS, WIN32_INPUT, PASTE, FOCUS),
  MOUSE_OFF,
  '\x1b[<u\x1b[r',
  CLEAR,
  reset(ALTERNATE_SCREEN),
  set(AUTO_WRAP, CURSOR),
].join('');
