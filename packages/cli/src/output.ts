import { stripVTControlCharacters } from 'node:util';
import { measureText, splitGraphemes } from '@ttycade/graphics';
import { harmless, hasColor, loadKit, type StyleName, withKit } from '@ttycade/terminal';

export type Cell = string | { readonly text: string; readonly style?: StyleName };

const GAP = '  ';
const LEAST_COLUMNS = 30;
/** The first of the private-use planes. It stands for the second cell of a wide letter. */
const FILLER = 0xf0000;
const ESCAPE = '\x1b';
const PADDING = new RegExp(`( |${ESCAPE}\\[[\\d;]*m)+$`);

/** Text for standard output, which is plain in a pipe and with `NO_COLOR`. */
export function styled(style: StyleName, text: string): string {
  return hasColor() ? withKit((terminal) => terminal.noFormat[style](text)) : text;
}

/** Breaks plain text into lines. */
export function wrap(text: string, columns: number): string[] {
  return loadKit()
    .wordWrapAnsi(text, Math.max(1, columns))
    .map((line) => line.trimEnd());
}

/** The lines of a table with no borders. The widest columns wrap until it fits. */
export function tableLines(rows: readonly (readonly Cell[])[], columns: number): string[] {
  const { hide, reveal } = standIns();
  const cells = rows.map((row) => row.flatMap((cell) => [GAP, textOf(cell, hide)]).slice(1));
  const width = Math.max(LEAST_COLUMNS, columns);
  const drawn = withKit((terminal) => {
    terminal.width = width + 1;
    terminal.table(cells, { width, hasBorder: false, expandToWidth: false, contentHasMarkup: 'ansi' });
  });
  // terminal-kit wraps the gaps too, which gives blank lines. It pads each line, and resets the style even with no colour.
  const lines = reveal(drawn)
    .split('\n')
    .filter((line) => stripVTControlCharacters(line).trim() !== '');
  if (!hasColor()) return lines.map((line) => stripVTControlCharacters(line).trimEnd());
  return lines.map((line) => line.replace(PADDING, `${ESCAPE}[0m`));
}

function textOf(cell: Cell, hide: (text: string) => string): string {
  const { text, style } = typeof cell === 'string' ? { text: cell, style: undefined } : cell;
  const safe = hide(harmless(text));
  return style ? styled(style, safe) : safe;
}

/** terminal-kit drops combining marks and splits joined emoji, so it is given private-use characters of the same width. */
function standIns(): Record<'hide' | 'reveal', (text: string) => string> {
  const letters: string[] = [];
  const hide = (letter: string): string => {
    if (letter.length === 1) return letter;
    const index = letters.includes(letter) ? letters.indexOf(letter) : letters.push(letter) - 1;
    return (
      String.fromCodePoint(FILLER + 1 + index) + (measureText(letter).columns > 1 ? String.fromCodePoint(FILLER) : '')
    );
  };
  return {
    hide: (text) => [...splitGraphemes(text)].map(hide).join(''),
    reveal: (text) =>
      text.replace(/[\u{f0000}-\u{10ffff}]/gu, (code) => letters[Number(code.codePointAt(0)) - FILLER - 1] ?? ''),
  };
}
