import { basename } from 'node:path';
import { isTiledFile, loadAssets, OutputFile, PNG_FILE } from '@ttycade/assets';
import { UsageError } from '@ttycade/core';
import { GAME_FLAGS, oneOf, parseFlags } from '@ttycade/local';
import { encodePng } from '@ttycade/pictures';
import { withTerminal } from '@ttycade/terminal';
import { type About, HELP_FLAG, showHelp, table } from '../help.ts';
import { DITHERS } from '../view/fit.ts';
import { mapPicture } from '../view/map-picture.ts';
import { MapSubject } from '../view/map-subject.ts';
import { sheetSubject } from '../view/sheet-subject.ts';
import { Viewer } from '../view/viewer.ts';

const FLAGS = {
  out: { value: 'FILE.png', read: String, help: "Write the first frame, or a map's tiles, and show nothing" },
  mode: GAME_FLAGS.mode,
  color: GAME_FLAGS.color,
  dither: { value: 'D', read: oneOf(DITHERS), help: DITHERS.join(', ') },
  ...HELP_FLAG,
};

const KEYS = [
  ['m, d', 'The next mode, the next dither; with Shift, the one before'],
  ['left, right', "A sheet's other clips"],
  ['arrows', 'Scroll a map; with Shift, by a screenful'],
  ['-, +', 'Zoom a map out and in'],
  ['escape, q', 'Leave'],
] as const;

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, 1);
  const [file] = words;
  if (flags.help) return showHelp(about, FLAGS, { Keys: table(KEYS) });
  if (!file) throw new UsageError('view needs a file to show: ttycade view FILE.');
  const out =
    flags.out === undefined
      ? undefined
      : new OutputFile(
          flags.out,
          { flag: '--out', ...PNG_FILE, allowsPipe: true },
          { 'it is the file being read': file },
        );
  const isMap = await isTiledFile(file.replaceAll('\\', '/'));
  const { asset } = await loadAssets('.', (load) => ({ asset: isMap ? load.map(file) : load.sheet(file) }));
  if (out) {
    out.write(encodePng('layers' in asset ? mapPicture(asset) : asset.frames[0]));
    out.close();
  } else if (process.stdin.isTTY && process.stdout.isTTY) {
    const subject = 'layers' in asset ? new MapSubject(asset) : sheetSubject(asset);
    await withTerminal({ ascii: flags.mode === 'ascii' }, (terminal, signal) =>
      new Viewer(terminal, basename(file), subject, flags).show(signal),
    );
  } else throw new UsageError('view needs a terminal, with no pipe or redirection. Without one, add --out FILE.png.');
  return 0;
}
