import { unknownName } from '@ttycade/core';
import { checkRange, LONGEST_SOUND } from './checks.ts';

const WAVES = ['square', 'pulse', 'triangle', 'saw', 'sine', 'noise'] as const;

export type Wave = (typeof WAVES)[number];

/** How a tone sounds, whatever its pitch and length. */
export interface Timbre {
  /** `square` unless given. */
  readonly wave?: Wave;
  /** From 0 to 1: 0.2 unless given. */
  readonly volume?: number;
  /** Seconds to rise from silence: 0.003 unless given. */
  readonly attack?: number;
  /** Seconds, after the attack, to fall to `sustain`: 0.1 unless given. */
  readonly decay?: number;
  /** The part of the volume that is left after the decay: 1 unless given. */
  readonly sustain?: number;
  /** The last seconds of the tone, in which it fades out: 0.03 unless given. */
  readonly release?: number;
}

export const TIMBRE_KEYS: readonly string[] = ['wave', 'volume', 'attack', 'decay', 'sustain', 'release'];

export function completeTimbre(timbre: Timbre): Required<Timbre> {
  const { wave = 'square', volume = 0.2, attack = 0.003, decay = 0.1, sustain = 1, release = 0.03 } = timbre;
  if (!WAVES.includes(wave)) throw new Error(unknownName('wave', wave, WAVES));
  for (const [name, level] of Object.entries({ volume, sustain })) checkRange(name, level, 0, 1);
  for (const [name, time] of Object.entries({ attack, decay, release })) checkRange(name, time, 0, LONGEST_SOUND);
  return { wave, volume, attack, decay, sustain, release };
}
