import { styleText } from 'node:util';
import { describeFlags } from '@ttycade/local';

/** What help says of a command. */
export interface About {
  readonly usage: string;
  readonly summary: string;
}

export const HELP_FLAG = { help: { help: 'Show this' } };

/** Prints a command's help, and gives the exit status. */
export function showHelp(
  { usage, summary }: About,
  flags: Parameters<typeof describeFlags>[0],
  sections: Readonly<Record<string, string>> = {},
): number {
  const blocks = Object.entries({ ...sections, Flags: describeFlags(flags) }).map(
    ([title, body]) => `${styleText('bold', `${title}:`)}\n${body}`,
  );
  console.log([`${styleText('bold', 'Usage:')} ttycade ${usage}`, `${summary}.`, ...blocks].join('\n\n'));
  return 0;
}

/** Names and what they mean, in two columns. */
export function table(rows: readonly (readonly [name: string, meaning: string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, meaning]) => `  ${styleText('cyan', name.padEnd(width))}  ${meaning}`).join('\n');
}
