import { UsageError, unknownName } from '@ttycade/core';
import { parseFlags, reportErrors } from '@ttycade/local';
import { COMMANDS } from './commands.ts';
import { demoNames } from './demos.ts';
import { HELP_FLAG, showHelp, table } from './help.ts';
import { version } from './installation.ts';

const FLAGS = { version: { help: 'Show the version' }, ...HELP_FLAG };

async function main(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined && process.stdout.isTTY) return main(['play']);
  if (name === undefined || name.startsWith('-')) return withoutCommand(args);
  if (name === 'help') return main([...rest.slice(0, 1), '--help']);
  if (Object.hasOwn(COMMANDS, name)) return (await COMMANDS[name].load()).run(rest, COMMANDS[name]);
  if (demoNames().includes(name)) throw new UsageError(`"${name}" is a demo. Play it with: ttycade play ${name}`);
  throw new UsageError(unknownName('command', name, Object.keys(COMMANDS)));
}

function withoutCommand(args: readonly string[]): number {
  if (parseFlags(FLAGS, args).values.version) {
    console.log(version());
    return 0;
  }
  const commands = table(Object.values(COMMANDS).map(({ usage, summary }) => [usage, summary]));
  const about = { usage: 'COMMAND', summary: 'Games in the terminal. Each command has its own --help' };
  return showHelp(about, FLAGS, { Commands: commands, Demos: `  ${demoNames().join(', ')}` });
}

await reportErrors(() => main(process.argv.slice(2)));
