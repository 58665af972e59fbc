import { type FileKind, OutputFile, PNG_FILE } from '@ttycade/assets';
import type { GameFlags } from '../flags/game-flags.ts';
import { isRecording } from './read-recording.ts';

const KINDS = {
  record: { flag: '--record', name: 'a recording', matches: isRecording },
  screenshot: { flag: '--screenshot', ...PNG_FILE },
  gif: {
    flag: '--gif',
    name: 'a GIF',
    extension: '.gif',
    matches: (start) => start.toString('latin1').startsWith('GIF8'),
  },
} satisfies Record<string, FileKind>;

export type Outputs = { -readonly [Flag in keyof typeof KINDS]?: OutputFile };

/** The files that the flags ask for, each known to be writable and to be no other flag's. */
export function checkOutputs(flags: GameFlags): Outputs {
  const outputs: Outputs = {};
  const taken: Record<string, string | undefined> = { '--replay has the same file': flags.replay };
  for (const name of Object.keys(KINDS) as (keyof Outputs)[]) {
    const path = flags[name];
    if (path === undefined) continue;
    outputs[name] = new OutputFile(path, KINDS[name], taken);
    taken[`${KINDS[name].flag} has the same file`] = path;
  }
  return outputs;
}
