import { COURSE, type Digest, quote } from '@ttycade/core';
import { CHECK_LENGTH, type Recording } from './format.ts';
import { partsThatDiffer } from './part-checks.ts';
import { RELEASE } from './release.ts';

const MOST_PARTS_NAMED = 8;
const IMPURE =
  'depends on more than its seed and input: Math.random(), the clock, or a draw step that changes the world';

/** Where a replay stands. */
interface Moment {
  readonly tick: number;
  readonly digest: Digest;
  readonly runtime: string;
}

/** A replay has left the course of its recording. */
export class Drift extends Error {
  override name = 'Drift';

  constructor(recording: Recording, moment: Moment) {
    const where = `The replay drifted from the recording at tick ${moment.tick} of ${recording.ticks}.`;
    super([where, ...difference(recording, moment), ...causes(recording, moment)].join('\n'));
  }
}

function difference({ checks, partLines }: Recording, { tick, digest }: Moment): string[] {
  const isOnRecord = partLines.length > 0 && tick < checks.length / CHECK_LENGTH;
  const names = isOnRecord ? partsThatDiffer(partLines, tick, digest.parts) : [];
  if (names.length === 0) return [];
  const shown = names
    .slice(0, MOST_PARTS_NAMED)
    .map((name) => (name === COURSE ? 'the open scenes or the exit status' : quote(name)));
  const rest = names.length > shown.length ? `, and ${names.length - shown.length} more` : '';
  return [`What differs: ${shown.join(', ')}${rest}.`];
}

function causes({ madeWith }: Recording, { runtime }: Moment): string[] {
  if (!madeWith) {
    return [
      'The recording is of version 1, from ttycade 0.1.0. It also checks looks, such as titles and colours, and does ' +
        `not name its runtime. This is ${runtime}, and runtimes may differ in ** and Math functions.`,
      `A later ttycade may have corrected a fault that the game met. Otherwise the game has changed, or it ${IMPURE}.`,
    ];
  }
  const outside: string[] = [];
  if (madeWith.runtime !== runtime) {
    outside.push(
      `It was recorded on ${quote(madeWith.runtime)}, and this is ${quote(runtime)}. Runtimes may differ in the last ` +
        'digit of ** and Math functions, so first replay it on the one that it was recorded on.',
    );
  }
  if (madeWith.ttycade !== RELEASE) {
    outside.push(
      `It was recorded with ttycade ${quote(madeWith.ttycade)}, and this is ${quote(RELEASE)}. ` +
        'The later of the two may have corrected a fault that the game met.',
    );
  }
  const lead = outside.length > 0 ? 'Otherwise' : 'The runtime and ttycade are the same as then, so';
  return [...outside, `${lead} the game has changed, or it ${IMPURE}.`];
}
