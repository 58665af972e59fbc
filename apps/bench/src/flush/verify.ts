import xterm, { type IBufferCell, type Terminal } from '@xterm/headless';
import { HEIGHT, WIDTH } from './scenes.ts';

const NO_COLOR = -1;

type Size = { columns: number; rows: number };
const USUAL: Size = { columns: WIDTH, rows: HEIGHT / 2 };

const open = ({ columns, rows }: Size): Terminal =>
  new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, scrollback: 0 });
const play = (terminal: Terminal, bytes: Uint8Array): Promise<void> =>
  new Promise((resolve) => terminal.write(bytes, resolve));

/** Plays one or more rounds of half-block frames into xterm.js, and counts the wrong pixels after every frame. */
export async function verify(
  outputs: readonly Uint8Array[],
  frames: readonly Uint8Array[],
  size = USUAL,
): Promise<number> {
  const terminal = open(size);
  let wrong = 0;
  for (const [at, output] of outputs.entries()) {
    await play(terminal, output);
    wrong += countWrongPixels(terminal, frames[at % frames.length]);
  }
  terminal.dispose();
  return wrong;
}

/** Plays the same frames, sent in two ways, into xterm.js, and counts the frames that then look different. */
export async function compare(one: readonly Uint8Array[], other: readonly Uint8Array[], size = USUAL): Promise<number> {
  const terminals = [open(size), open(size)];
  let wrong = 0;
  for (let at = 0; at < one.length; at++) {
    await Promise.all([play(terminals[0], one[at]), play(terminals[1], other[at])]);
    if (!looksAlike(terminals[0], terminals[1])) wrong++;
  }
  for (const terminal of terminals) terminal.dispose();
  return wrong;
}

function looksAlike(one: Terminal, other: Terminal): boolean {
  const cells = [one, other].map((terminal) => terminal.buffer.active.getNullCell());
  for (let row = 0; row < one.rows; row++) {
    const lines = [one, other].map((terminal) => terminal.buffer.active.getLine(row));
    for (let column = 0; column < one.cols; column++) {
      lines[0]?.getCell(column, cells[0]);
      lines[1]?.getCell(column, cells[1]);
      if (!isSameLook(cells[0], cells[1])) return false;
    }
  }
  return true;
}

/** A block may be sent as its complement with the colours swapped. Which glyph that is, the tests check. */
function isSameLook(one: IBufferCell, other: IBufferCell): boolean {
  const [glyph, otherGlyph] = [one.getChars() || ' ', other.getChars() || ' '];
  if (one.isInverse() !== other.isInverse()) return false;
  if (glyph === otherGlyph) {
    return one.getBgColor() === other.getBgColor() && (glyph === ' ' || one.getFgColor() === other.getFgColor());
  }
  const areBlocks = glyph >= '▀' && otherGlyph >= '▀';
  return areBlocks && one.getFgColor() === other.getBgColor() && one.getBgColor() === other.getFgColor();
}

function countWrongPixels(terminal: Terminal, rgba: Uint8Array): number {
  const wanted = (x: number, y: number): number => {
    const at = (y * terminal.cols + x) * 4;
    return (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
  };
  const cell = terminal.buffer.active.getNullCell();
  let wrong = 0;
  for (let row = 0; row < terminal.rows; row++) {
    const line = terminal.buffer.active.getLine(row);
    for (let x = 0; x < terminal.cols; x++) {
      line?.getCell(x, cell);
      const glyph = cell.getChars() || ' ';
      const front = cell.isFgRGB() ? cell.getFgColor() : NO_COLOR;
      const back = cell.isBgRGB() ? cell.getBgColor() : NO_COLOR;
      const readable = ' ▀▄█'.includes(glyph) && !cell.isInverse();
      if (!readable || ('▀█'.includes(glyph) ? front : back) !== wanted(x, row * 2)) wrong++;
      if (!readable || ('▄█'.includes(glyph) ? front : back) !== wanted(x, row * 2 + 1)) wrong++;
    }
  }
  return wrong;
}
