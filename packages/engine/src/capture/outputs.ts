import { isRecording } from '../replay/format.ts';
import type { GameFlags } from '../run/game-flags.ts';
import { type FileKind, OutputFile } from './output-file.ts';

const startsWith = (signature: string) => (start: Buffer) => start.toString('latin1').startsWith(signature);

const KINDS = {
  record: { flag: '--record', name: 'a recording', matches: isRecording },
  screenshot: { flag: '--screenshot', name: 'a PNG', extension: '.png', matches: startsWith('\x89PNG') },
  gif: { flag: '--gif', name: 'a GIF', extension: '.gif', matches: startsWith('GIF8') },
} satisfies Record<string, FileKind>;

export type Outputs = { -readonly [Flag in keyof typeof KINDS]?: OutputFile };

/** The files that the flags ask for, each known to be writable and to be no other flag's. */
export function checkOutputs(flags: GameFlags): Outputs {
  const outputs: Outputs = {};
  const taken = flags.replay === undefined ? [] : [{ flag: '--replay', path: flags.replay }];
  for (const name of Object.keys(KINDS) as (keyof Outputs)[]) {
    const path = flags[name];
    if (path === undefined) continue;
    const file = new OutputFile(path, KINDS[name]);
    const clash = taken.find((other) => file.is(other.path));
    if (clash) throw file.refuse(`${clash.flag} has the same file`);
    taken.push({ flag: KINDS[name].flag, path });
    outputs[name] = file;
  }
  return outputs;
}
