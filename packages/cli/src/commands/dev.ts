import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote, UsageError } from '@ttycade/core';
import { GAME_FLAGS, openSpeaker, parseFlags } from '@ttycade/local';
import { withTerminal } from '@ttycade/terminal';
import { develop } from '../dev/develop.ts';
import { KEYS, ROOM_KEYS } from '../dev/keys.ts';
import { type About, HELP_FLAG, showHelp, table } from '../help.ts';

const { seed, mode, color, fps, mute } = GAME_FLAGS;
const FLAGS = { seed, mode, color, fps, mute, ...HELP_FLAG };
const EXAMPLE = 'ttycade dev src/main.ts';

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, 1);
  const [file] = words;
  if (flags.help) {
    return showHelp(about, FLAGS, {
      Keys: table(KEYS.map(({ key, letter, help }) => [`${key.toUpperCase()}, Ctrl+${letter.toUpperCase()}`, help])),
      'Keys for a game with players': table(
        ROOM_KEYS.map(({ key, letter, help }) => [`Shift+${key.toUpperCase()}, Ctrl+${letter.toUpperCase()}`, help]),
      ),
    });
  }
  if (!file) throw new UsageError(`dev needs the game's file: ${EXAMPLE}`);
  const entry = statSync(file, { throwIfNoEntry: false });
  if (!entry?.isFile()) {
    const cause = entry ? `${quote(file)} is not a file` : `There is no file ${quote(file)}`;
    throw new UsageError(`${cause}. Name the module that runs or exports the game: ${EXAMPLE}`);
  }
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    throw new UsageError('dev needs a terminal, with no pipe or redirection.');
  }
  await withTerminal({ ascii: flags.mode === 'ascii' }, (terminal, signal, logs) => {
    const speaker = flags.mute ? undefined : openSpeaker(signal);
    return develop(resolve(file), { terminal, logs, flags, speaker }, signal);
  });
  return 0;
}
