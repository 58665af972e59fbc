import { basename } from 'node:path';
import { isTiledFile, levelNames, loadAssets, OutputFile, PNG_FILE } from '@ttycade/assets';
import { quote, UsageError } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import { GAME_FLAGS, oneOf, parseFlags } from '@ttycade/local';
import { encodePng } from '@ttycade/pictures';
import type { TileMap } from '@ttycade/render';
import { withTerminal } from '@ttycade/terminal';
import { type About, HELP_FLAG, showHelp, table } from '../help.ts';
import { DITHERS } from '../view/fit.ts';
import { LevelsSubject } from '../view/levels-subject.ts';
import { mapPicture } from '../view/map-picture.ts';
import { MapSubject } from '../view/map-subject.ts';
import { printFitted } from '../view/print-fitted.ts';
import { sheetSubject } from '../view/sheet-subject.ts';
import { Viewer } from '../view/viewer.ts';

const FLAGS = {
  out: { value: 'FILE.png', read: String, help: "Write the first frame, or a map's tiles, and show nothing" },
  level: { value: 'NAME', read: String, help: 'The level of an LDtk project to show' },
  levels: { help: "List an LDtk project's levels, and show nothing" },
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
  ['l', "An LDtk project's next level; with Shift, the one before"],
  ['escape, q', 'Leave'],
] as const;

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, 1);
  const [file] = words;
  if (flags.help) return showHelp(about, FLAGS, { Keys: table(KEYS) });
  if (!file) throw new UsageError('view needs a file to show: ttycade view FILE.');
  const path = file.replaceAll('\\', '/');
  const levels = await levelNames(path);
  const isProject = levels.length > 0;
  if (flags.levels || flags.level !== undefined) {
    if (!isProject) throw new UsageError(`${quote(file)} is not an LDtk project. Leave out --level and --levels.`);
    if (flags.levels) {
      for (const name of levels) console.log(name.replace(/\p{Cc}/gu, '?'));
      return 0;
    }
  }
  const out =
    flags.out === undefined
      ? undefined
      : new OutputFile(
          flags.out,
          { flag: '--out', ...PNG_FILE, allowsPipe: true },
          { 'it is the file being read': file },
        );
  const isMap = isProject || (await isTiledFile(path));
  const loadLevel = async (level: string): Promise<TileMap> =>
    (await loadAssets('.', (load) => ({ map: load.map(file, { level }) }))).map;
  const { asset } = await loadAssets('.', (load) => ({
    asset: isMap ? load.map(file, { level: flags.level }) : load.sheet(file),
  }));
  const still = (): Bitmap => ('layers' in asset ? mapPicture(asset) : asset.frames[0]);
  if (out) {
    out.write(encodePng(still()));
    out.close();
  } else if (process.stdin.isTTY && process.stdout.isTTY) {
    const subject = !('layers' in asset)
      ? sheetSubject(asset)
      : levels.length > 1
        ? new LevelsSubject(levels, asset, loadLevel)
        : new MapSubject(asset);
    await withTerminal({ ascii: flags.mode === 'ascii' }, (terminal, signal) =>
      new Viewer(terminal, basename(file), subject, flags).show(signal),
    );
  } else printFitted(still(), flags);
  return 0;
}
