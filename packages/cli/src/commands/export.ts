import { extname } from 'node:path';
import { type FileKind, OutputFile } from '@ttycade/assets';
import { quote, UsageError } from '@ttycade/core';
import { parseFlags } from '@ttycade/local';
import { exitSoon } from '../exit-soon.ts';
import { exportPage, PAGE_FILE } from '../export/page.ts';
import { exportScript, SCRIPT_FILE } from '../export/script.ts';
import { gameNames } from '../games.ts';
import { type About, HELP_FLAG, showHelp } from '../help.ts';

interface Format {
  readonly kind: FileKind;
  make(names: readonly string[]): Promise<string>;
}

const FORMATS: Readonly<Record<string, Format>> = {
  '.html': { kind: PAGE_FILE, make: exportPage },
  '.mjs': { kind: SCRIPT_FILE, make: exportScript },
};
const ENDINGS = Object.keys(FORMATS).join(' or ');

const FLAGS = {
  out: { value: 'FILE', help: 'A web page (.html), or a script for Node (.mjs)', read: (text: string) => text },
  ...HELP_FLAG,
};

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, Number.POSITIVE_INFINITY);
  if (flags.help) {
    const games = "  A demo's name, a file or a project's folder. Several, or none, give the arcade.";
    return showHelp(about, FLAGS, { Names: games });
  }
  if (!flags.out) throw new UsageError('export needs a file to write: ttycade export snake --out snake.html');
  const format = FORMATS[extname(flags.out).toLowerCase()];
  if (!format) throw new UsageError(`Cannot export to ${quote(flags.out)}. Give --out a name that ends in ${ENDINGS}.`);
  const file = new OutputFile(flags.out, format.kind);
  file.write(Buffer.from(await format.make(words.length > 0 ? words : gameNames()).finally(exitSoon)));
  file.close();
  console.log(`Wrote ${flags.out} (${Math.ceil(file.size / 1000)} kB)`);
  return 0;
}
