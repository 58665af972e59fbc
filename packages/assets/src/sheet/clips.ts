import { checkKeys, quote, unknownName } from '@ttycade/core';
import { type Clip, checkClip, type Sheet } from '@ttycade/render';
import { type Frame, USUAL_SECONDS } from '../image/frame.ts';

/** A clip, told by which of a sheet's frames it shows. */
export interface ClipOptions extends Partial<Pick<Clip, 'seconds' | 'play'>> {
  /** Numbers from 0, or the names in a sheet's JSON or XML. All the frames unless given. */
  readonly frames?: readonly (number | string)[];
}

export type ClipTable = Readonly<Record<string, ClipOptions>>;

export function makeSheet(frames: readonly Frame[], table: ClipTable): Sheet {
  const entries = Object.entries(Object.keys(table).length > 0 ? table : { default: {} });
  return {
    frames: frames.map(({ image }) => image),
    clips: Object.fromEntries(entries.map(([name, options]) => [name, makeClip(name, options, frames)])),
  };
}

function makeClip(name: string, options: ClipOptions, all: readonly Frame[]): Clip {
  if (Array.isArray(options) || (options?.frames !== undefined && !Array.isArray(options.frames))) {
    throw new Error(`Write the clip ${quote(name)} as { frames: [0, 1, 2] }.`);
  }
  checkKeys('clip option', options, ['frames', 'seconds', 'play']);
  const chosen = options.frames?.map((key) => findFrame(name, key, all)) ?? all;
  const { seconds = chosen.map((frame) => frame.seconds ?? USUAL_SECONDS), play = 'loop' } = options;
  const clip = { frames: chosen.map(({ image }) => image), seconds, play };
  checkClip(name, clip);
  return clip;
}

function findFrame(clip: string, key: number | string, all: readonly Frame[]): Frame {
  const frame = typeof key === 'string' ? all.find(({ name }) => name === key) : all[key];
  if (frame) return frame;
  const names = all.flatMap(({ name }) => (name === undefined || /\p{Cc}/u.test(name) ? [] : [name]));
  const problem =
    typeof key === 'string'
      ? unknownName('frame', key, names)
      : `There is no frame ${key}. They run from 0 to ${all.length - 1}.`;
  throw new Error(`Clip ${quote(clip)}: ${problem}`);
}
