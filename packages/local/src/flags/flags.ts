import { parseArgs } from 'node:util';
import { quote, UsageError, unknownName } from '@ttycade/core';

/** One flag of a command. With no `read` it is a switch. */
export interface Flag<T = unknown> {
  readonly help: string;
  /** What stands for its value in the help: `N`, `FILE`. */
  readonly value?: string;
  readonly read?: (text: string, flag: string) => T;
}

export type FlagValues<Flags> = {
  readonly [Name in keyof Flags]?: Flags[Name] extends { read: (...args: never[]) => infer T } ? T : true;
};

/** Reads a command line. Any mistake is a `UsageError` that names the flag. */
export function parseFlags<Flags extends Record<string, Flag>>(
  flags: Flags,
  args: readonly string[],
  mostWords = 0,
): { values: FlagValues<Flags>; words: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { read }]) => [name, { type: read ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const values: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = token.rawName === '-h' ? 'help' : token.name;
    if (!Object.hasOwn(flags, name)) {
      const known = Object.keys(flags).map((flag) => `--${flag}`);
      throw new UsageError(unknownName('flag', token.rawName, known));
    }
    values[name] = readValue(flags[name], `--${name}`, token.value);
  }
  if (positionals.length > mostWords) {
    throw new UsageError(`Unexpected argument ${quote(positionals[mostWords])}. See --help for what this takes.`);
  }
  return { values: values as FlagValues<Flags>, words: positionals };
}

function readValue({ read, value }: Flag, flag: string, text: string | undefined): unknown {
  if (!read && text !== undefined) throw new UsageError(`${flag} takes no value. Write just ${flag}.`);
  if (!read) return true;
  if (!text || text.startsWith('--')) throw new UsageError(`${flag} needs a value: ${flag} ${value}.`);
  return read(text, flag);
}

/** The flags as lines of help. */
export function describeFlags(flags: Record<string, Flag>): string {
  const rows = Object.entries(flags).map(([name, { value, help }]) => [`--${name} ${value ?? ''}`, help]);
  const width = Math.max(...rows.map(([usage]) => usage.length));
  return rows.map(([usage, help]) => `  ${usage.padEnd(width)}  ${help}`).join('\n');
}

export function wholeNumber(least: number, most: number): (text: string, flag: string) => number {
  return (text, flag) => {
    const number = Number(text);
    if (/^-?\d+$/.test(text) && number >= least && number <= most) return number;
    throw new UsageError(`${flag} takes a whole number from ${least} to ${most}, but got ${quote(text)}.`);
  };
}

export function oneOf<Name extends string>(names: readonly Name[]): (text: string, flag: string) => Name {
  return (text, flag) => {
    const name = names.find((candidate) => candidate === text.toLowerCase());
    if (name === undefined) throw new UsageError(unknownName(flag, text, names));
    return name;
  };
}
