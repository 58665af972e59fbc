const set = (...modes: number[]): string => modes.map((mode) => `\x1b[?${mode}h`).join('');
const reset = (...modes: number[]): string => modes.map((mode) => `\x1b[?${mode}l`).join('');

const [AUTO_WRAP, CURSOR, MARGINS, FOCUS, ALTERNATE_SCREEN] = [7, 25, 69, 1004, 1049];
const [PASTE, SYNCHRONIZED_OUTPUT, WIN32_INPUT] = [2004, 2026, 9001];
/** Buttons, drags, all motion, and the SGR encoding. A terminal keeps the best of the first three that it knows. */
const MOUSE = [1000, 1002, 1003, 1006];

export const MOUSE_ON = set(...MOUSE);
export const MOUSE_OFF = reset(...MOUSE);
/** Buttons only. */
export const CLICKS_ON = set(1000, 1006);
export const CLICKS_OFF = reset(1000, 1006);
export const BEGIN_UPDATE = set(SYNCHRONIZED_OUTPUT);
const [SAVE_CURSOR, RESTORE_CURSOR] = ['\x1b7', '\x1b8'];
/** In two steps, since iTerm2 copies the screen to its history when all of it is erased at once. */
const CLEAR = '\x1b[0m\x1b[1;2H\x1b[J\x1b[H\x1b[K';
/** Undoes what stray output may have done to drawing: a scrolling region, another character set, the cursor, wrapping. */
const STEADY = `\x1b[r\x1b(B\x0f${reset(CURSOR, AUTO_WRAP)}`;
/** Read byte by byte, UTF-8 may open a control string, or mark cells as protected so that they cannot be erased. */
export const UNDO_MISREADING = '\x1b\\\x1bW\x1b[0"q';

const ENTER = `${set(ALTERNATE_SCREEN)}${reset(CURSOR, AUTO_WRAP)}`;

/** Each screen has its own stack of kitty flags, so they are pushed after the switch and popped before it. */
export const RICH_INPUT_ON = `${set(FOCUS, PASTE, WIN32_INPUT)}\x1b[>31u`;

/** Also undoes what a frame that was cut short may have left on: a synchronized update, margins, colours. */
const LEAVE = [
  reset(SYNCHRONIZED_OUTPUT, MARGINS, WIN32_INPUT, PASTE, FOCUS),
  MOUSE_OFF,
  '\x1b[<u\x1b[r',
  CLEAR,
  reset(ALTERNATE_SCREEN),
  set(AUTO_WRAP, CURSOR),
].join('');

/** The sequences that depend on which part of the terminal is taken. */
export interface Modes {
  enter(columns: number): string;
  /** After `enter`, goes to the first cell. */
  readonly home: string;
  /** Erases what was written to measure the terminal. */
  readonly clear: string;
  readonly steady: string;
  readonly leave: string;
}

export const WHOLE_SCREEN: Modes = { enter: () => ENTER, home: '\x1b[H', clear: CLEAR, steady: STEADY, leave: LEAVE };

/** None of these loses the cursor's place, which is the only record of where the picture is. */
export const INLINE: Modes = {
  // A row of spaces wraps only if the cursor's line has text already, which is so kept.
  enter: (columns) => `${reset(CURSOR)}${' '.repeat(columns)}\r${SAVE_CURSOR}`,
  home: RESTORE_CURSOR,
  clear: `${RESTORE_CURSOR}\x1b[K`,
  steady: `${SAVE_CURSOR}\x1b[r${RESTORE_CURSOR}\x1b(B\x0f${reset(CURSOR)}`,
  leave: `${reset(SYNCHRONIZED_OUTPUT, WIN32_INPUT, PASTE, FOCUS)}${MOUSE_OFF}\x1b[<u\x1b[m${set(AUTO_WRAP, CURSOR)}`,
};
