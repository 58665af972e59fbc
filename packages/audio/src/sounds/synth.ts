import { checkKeys } from '@ttycade/core';
import { checkRange, LONGEST_SOUND } from './checks.ts';
import { toHertz } from './pitch.ts';
import { type Note, Sound } from './sound.ts';
import { completeTimbre, TIMBRE_KEYS, type Timbre } from './timbre.ts';

export interface Tone extends Timbre {
  /** In hertz, or a note such as `C5`: 440 unless given. Noise is brighter the higher it is. */
  readonly pitch?: number | string;
  /** The pitch that it has reached by its end. */
  readonly slideTo?: number | string;
  /** Its whole length, release included: 0.2 unless given. */
  readonly seconds?: number;
}

/**
 * Makes an effect of one tone, or of several that start together.
 *
 * @example
 * const zap = synth({ wave: 'saw', pitch: 1200, slideTo: 200, seconds: 0.2, release: 0.15 });
 */
export function synth(...tones: [Tone, ...Tone[]]): Sound {
  if (tones.length === 0 || tones.some((tone) => typeof tone !== 'object' || !tone)) {
    throw new Error("synth() takes one or more tones: synth({ wave: 'sine', pitch: 440 }).");
  }
  const notes = tones.map(toNote);
  return new Sound(Math.max(...notes.map(({ seconds }) => seconds)), { notes });
}

function toNote(tone: Tone): Note {
  checkKeys('synth option', tone, ['pitch', 'slideTo', 'seconds', ...TIMBRE_KEYS]);
  const { pitch = 440, slideTo = pitch, seconds = 0.2 } = tone;
  return {
    start: 0,
    seconds: checkRange('seconds', seconds, 0.001, LONGEST_SOUND),
    from: toHertz('pitch', pitch),
    to: toHertz('slideTo', slideTo),
    timbre: completeTimbre(tone),
  };
}
