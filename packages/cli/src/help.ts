import type { parseFlags } from '@ttycade/local';
import { type Cell, styled, tableLines } from './output.ts';

/** What help says of a command. */
export interface About {
  readonly usage: string;
  readonly summary: string;
}

export const INDENT = '  ';
/** In a pipe a row stays on one line, for `grep`. */
const PIPE_COLUMNS = 1000;

export const HELP_FLAG = { help: { help: 'Show this' } };

/** Prints a command's help, and gives the exit status. */
export function showHelp(
  { usage, summary }: About,
  flags: Parameters<typeof parseFlags>[0],
  sections: Readonly<Record<string, string>> = {},
): number {
  const rows = Object.entries(flags).map(
    ([name, { value = '', help }]) => [`--${name} ${value}`.trim(), help] as const,
  );
  const blocks = Object.entries({ ...sections, Flags: table(rows) }).map(
    ([title, body]) => `${styled('bold', `${title}:`)}\n${body}`,
  );
  console.log([`${styled('bold', 'Usage:')} ttycade ${usage}`, `${summary}.`, ...blocks].join('\n\n'));
  return 0;
}

/** The width that a table may take. */
export function tableColumns(): number {
  const { isTTY, columns } = process.stdout;
  return (isTTY ? columns || 80 : PIPE_COLUMNS) - INDENT.length - 1;
}

/** Names and what is said of them, as an indented table as wide as the window. */
export function table(rows: readonly (readonly [name: string, ...about: Cell[]])[]): string {
  const named = rows.map(([name, ...about]): Cell[] => [{ text: name, style: 'cyan' }, ...about]);
  return tableLines(named, tableColumns())
    .map((line) => INDENT + line)
    .join('\n');
}
