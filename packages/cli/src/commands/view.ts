import { basename } from 'node:path';
import { loadAssets } from '@ttycade/assets';
import { UsageError } from '@ttycade/core';
import { GAME_FLAGS, oneOf, parseFlags } from '@ttycade/engine';
import { withTerminal } from '@ttycade/terminal';
import { type About, HELP_FLAG, showHelp, table } from '../help.ts';
import { DITHERS } from '../view/fit.ts';
import { savePng } from '../view/save-png.ts';
import { Viewer } from '../view/viewer.ts';

const FLAGS = {
  out: { value: 'FILE.png', read: String, help: 'Write the first frame, one pixel for one, and show nothing' },
  mode: GAME_FLAGS.mode,
  color: GAME_FLAGS.color,
  dither: { value: 'D', read: oneOf(DITHERS), help: DITHERS.join(', ') },
  ...HELP_FLAG,
};

const KEYS = [
  ['m, d', 'The next mode, the next dither; with Shift, the one before'],
  ['left, right', "A sheet's other clips"],
  ['escape, q', 'Leave'],
] as const;

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, 1);
  const [file] = words;
  if (flags.help) return showHelp(about, FLAGS, { Keys: table(KEYS) });
  if (!file) throw new UsageError('view needs a file to show: ttycade view FILE.');
  const { sheet } = await loadAssets('.', (load) => ({ sheet: load.sheet(file) }));
  if (flags.out !== undefined) await savePng(sheet.frames[0], flags.out, file);
  else if (process.stdin.isTTY && process.stdout.isTTY) {
    await withTerminal({}, (terminal, signal) => new Viewer(terminal, basename(file), sheet, flags).show(signal));
  } else throw new UsageError('view needs a terminal, with no pipe or redirection. Without one, add --out FILE.png.');
  return 0;
}
