import { stripVTControlCharacters } from 'node:util';
import { harmless, hasColor, loadKit, type StyleName, withKit } from '@ttycade/terminal';

export type Cell = string | { readonly text: string; readonly style?: StyleName };

const GAP = '  ';
const LEAST_COLUMNS = 30;
const ESCAPE = '\x1b';
const PADDING = new RegExp(`( |${ESCAPE}\\[[\\d;]*m)+$`);

/** Text for standard output, which is plain in a pipe and with `NO_COLOR`. */
export function styled(style: StyleName, text: string): string {
  return hasColor(process.stdout) ? withKit((terminal) => terminal.noFormat[style](text)) : text;
}

/** Breaks plain text into lines. */
export function wrap(text: string, columns: number): string[] {
  return loadKit()
    .wordWrapAnsi(text, Math.max(1, columns))
    .map((line) => line.trimEnd());
}

/** The lines of a table with no borders. The widest columns wrap until it fits. */
export function tableLines(rows: readonly (readonly Cell[])[], columns: number): string[] {
  const cells = rows.map((row) => row.flatMap((cell) => [GAP, textOf(cell)]).slice(1));
  const width = Math.max(LEAST_COLUMNS, columns);
  const drawn = withKit((terminal) => {
    terminal.width = width + 1;
    terminal.table(cells, { width, hasBorder: false, expandToWidth: false, contentHasMarkup: 'ansi' });
  });
  // terminal-kit pads each line, and resets the style whether or not there is colour.
  const lines = drawn.split('\n').slice(0, -1);
  if (!hasColor(process.stdout)) return lines.map((line) => stripVTControlCharacters(line).trimEnd());
  return lines.map((line) => line.replace(PADDING, `${ESCAPE}[0m`));
}

function textOf(cell: Cell): string {
  const { text, style } = typeof cell === 'string' ? { text: cell, style: undefined } : cell;
  return style ? styled(style, harmless(text)) : harmless(text);
}
