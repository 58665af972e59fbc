import { TIME_TOLERANCE, unknownName } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';

const PLAYS = ['loop', 'once', 'ping-pong'] as const;

/**
 * Frames to show one after another.
 *
 * @example
 * const walk: Clip = { frames: [step, stride], seconds: 0.15 };
 */
export interface Clip<Frame = Bitmap> {
  readonly frames: readonly Frame[];
  /** How long each frame shows: one number for all, or one for each. `Infinity` holds that frame. */
  readonly seconds: number | readonly number[];
  /** `loop` unless given. `once` stays on its last frame. */
  readonly play?: (typeof PLAYS)[number];
}

/** The frames of one file, and the clips that are made of them. */
export interface Sheet {
  readonly frames: readonly Bitmap[];
  readonly clips: Readonly<Record<string, Clip>>;
}

export function checkClip(name: string, { frames, seconds, play = 'loop' }: Clip<unknown>): void {
  if (!PLAYS.includes(play)) throw new Error(`Clip "${name}": ${unknownName('way to play', play, PLAYS)}`);
  if (!(frames?.length > 0)) throw new Error(`Clip "${name}" has no frames. Give it at least one.`);
  const lengths = typeof seconds === 'number' ? frames.map(() => seconds) : seconds;
  if (lengths?.length !== frames.length || !lengths.every((length) => length > 0)) {
    throw new Error(
      `Clip "${name}" needs "seconds" above 0: one number, or one for each of its ${frames.length} frames.`,
    );
  }
}

/** Which frame shows after `elapsed` seconds, and how many times the clip has come to its end by then. */
export function frameAt(clip: Clip<unknown>, elapsed: number): { frame: number; ends: number } {
  const { frames, play } = clip;
  // Going back, a ping-pong leaves out both end frames, so that neither shows twice in a row.
  const steps = play === 'ping-pong' ? Math.max(1, frames.length * 2 - 2) : frames.length;
  let total = 0;
  for (let step = 0; step < steps; step++) total += lengthOf(clip, steps, step);
  const ends = Math.floor((elapsed + TIME_TOLERANCE) / total);
  if (play === 'once' && ends > 0) return { frame: frames.length - 1, ends: 1 };
  // A frame that lasts for ever makes `total` infinite, and 0 times that is NaN.
  let left = elapsed + TIME_TOLERANCE - (ends === 0 ? 0 : ends * total);
  let step = 0;
  for (; step < steps - 1 && left >= lengthOf(clip, steps, step); step++) left -= lengthOf(clip, steps, step);
  return { frame: frameOf(clip, steps, step), ends };
}

function frameOf({ frames }: Clip<unknown>, steps: number, step: number): number {
  return step < frames.length ? step : steps - step;
}

function lengthOf(clip: Clip<unknown>, steps: number, step: number): number {
  return typeof clip.seconds === 'number' ? clip.seconds : clip.seconds[frameOf(clip, steps, step)];
}
