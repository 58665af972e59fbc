import { quote } from '@ttycade/core';
import type { Tag } from '../image/aseprite/document.ts';
import { MOST_FRAMES } from '../image/limits.ts';
import type { ClipOptions, ClipTable } from './clips.ts';

/** Aseprite's tags as clips. */
export function clipsOfTags(tags: readonly Tag[], frameCount: number): ClipTable {
  const clips = new Map<string, ClipOptions>();
  let shown = 0;
  for (const tag of tags) {
    const { name, from, to, repeat } = tag;
    if (clips.has(name)) throw new Error(`Two tags are named ${quote(name)}. Rename one.`);
    if (from > to || to >= frameCount) {
      throw new Error(
        `The tag ${quote(name)} runs from frame ${from} to ${to}, but the frames run from 0 to ${frameCount - 1}. Export all frames, with Ignore Empty off.`,
      );
    }
    shown += (to - from + 1) * Math.max(1, repeat);
    if (shown > MOST_FRAMES) {
      throw new Error(`With ${quote(name)} and its repeats, the tags pass the limit of ${MOST_FRAMES} frames.`);
    }
    clips.set(name, clipOfTag(tag));
  }
  return Object.fromEntries(clips);
}

function clipOfTag({ from, to, direction, repeat }: Tag): ClipOptions {
  const pass = Array.from({ length: to - from + 1 }, (_, step) =>
    direction.endsWith('reverse') ? to - step : from + step,
  );
  const bounces = direction.startsWith('pingpong');
  if (repeat === 0) return { frames: pass, play: bounces ? 'ping-pong' : 'loop' };
  // Each way of a ping-pong counts as one repeat, and the frame where it turns shows once.
  const later = (turn: number): number[] => (bounces ? (turn % 2 === 0 ? pass.toReversed() : pass).slice(1) : pass);
  return { frames: [pass, ...Array.from({ length: repeat - 1 }, (_, turn) => later(turn))].flat(), play: 'once' };
}
