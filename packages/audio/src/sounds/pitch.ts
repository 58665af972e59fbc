import { quote } from '@ttycade/core';
import { checkRange } from './checks.ts';

/** From the A of the same octave. */
const SEMITONES: Readonly<Record<string, number>> = { C: -9, D: -7, E: -5, F: -4, G: -2, A: 0, B: 2 };
const CONCERT_A = 440;

export const NOTE_HELP = 'A note is a letter from A to G, # or b if needed, and an octave from 0 to 8: C4, F#3, Bb5.';

/** In hertz, or undefined if this is no note's name. */
export function pitchOfNote(name: string): number | undefined {
  const [, letter, accidental, octave] = /^([A-Ga-g])([#♯b♭]?)([0-8])$/.exec(name) ?? [];
  if (letter === undefined) return undefined;
  const shift = accidental === '' ? 0 : '#♯'.includes(accidental) ? 1 : -1;
  return CONCERT_A * 2 ** (Number(octave) - 4 + (SEMITONES[letter.toUpperCase()] + shift) / 12);
}

export function toHertz(what: string, pitch: number | string): number {
  if (typeof pitch !== 'string') return checkRange(what, pitch, 1, 20_000);
  const hertz = pitchOfNote(pitch);
  if (hertz === undefined) throw new Error(`${what} is ${quote(pitch)}, which is no note. ${NOTE_HELP}`);
  return hertz;
}
