import { fileURLToPath } from 'node:url';
import { converse, findTemplates } from '@ttycade/create-app';
import { parseFlags } from '@ttycade/local';
import { type About, HELP_FLAG, showHelp, table } from '../help.ts';
import { IS_SOURCE, ROOT } from '../installation.ts';

const FLAGS = {
  template: { value: 'T', read: String, help: 'The game to start from: starter unless given' },
  yes: { help: 'Ask nothing, and take the defaults' },
  ...HELP_FLAG,
};

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, 1);
  const origin = { root: fileURLToPath(ROOT), isSource: IS_SOURCE };
  if (flags.help) {
    const templates = findTemplates(origin).map(({ name, description }) => [name, description] as const);
    return showHelp(about, FLAGS, { Templates: table(templates) });
  }
  // npm runs a script in the checkout's root, wherever it was typed.
  const typedIn = process.env.npm_lifecycle_event === 'create-app' ? process.env.INIT_CWD : undefined;
  return converse(origin, {
    folder: words[0],
    template: flags.template,
    yes: flags.yes,
    cwd: typedIn ?? process.cwd(),
  });
}
