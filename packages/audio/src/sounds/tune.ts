import { checkKeys, quote } from '@ttycade/core';
import { checkRange, LONGEST_SOUND } from './checks.ts';
import { NOTE_HELP, pitchOfNote } from './pitch.ts';
import { type Note, Sound } from './sound.ts';
import { completeTimbre, TIMBRE_KEYS, type Timbre } from './timbre.ts';

const [HOLD, REST] = ['-', '.'];
const MOST_STEPS = 10_000;

export interface TuneVoice extends Timbre {
  readonly notes: string;
}

/** Its timbre is that of every voice that does not give its own. */
export interface TuneOptions extends Timbre {
  /** Seconds for each note, hold or rest: 0.15 unless given. */
  readonly step?: number;
}

/**
 * Makes a tune from notes parted by spaces. `-` holds the last note, `.` is a rest, and `|` is only for the eye.
 * Several voices play together, and a shorter one repeats.
 *
 * @example
 * const won = tune('C5 E5 G5 . | C6 - - -', { step: 0.1 });
 * const duet = tune(['E5 - D5 C5', { notes: 'C3 G3', wave: 'triangle' }]);
 */
export function tune(voices: string | readonly (string | TuneVoice)[], options: TuneOptions = {}): Sound {
  checkKeys('tune option', options, ['step', ...TIMBRE_KEYS]);
  const step = checkRange('step', options.step ?? 0.15, 0.001, LONGEST_SOUND);
  const parts = [voices].flat().map((voice) => (typeof voice === 'string' ? { notes: voice } : voice));
  const words = parts.map(wordsOf);
  const steps = Math.max(0, ...words.map(({ length }) => length));
  checkRange("A tune's count of steps", steps, 1, MOST_STEPS);
  checkRange("A tune's length in seconds", steps * step, 0, LONGEST_SOUND);
  const notes = parts.flatMap((part, index) => {
    const own = words[index];
    const name = parts.length > 1 ? `voice ${index + 1}` : 'the tune';
    if (steps % own.length !== 0) {
      throw new Error(`The ${own.length} steps of ${name} do not repeat evenly in ${steps}. Add rests (.) to fill up.`);
    }
    const repeated = Array.from({ length: steps }, (_, at) => own[at % own.length]);
    return readVoice(name, repeated, step, completeTimbre({ ...options, ...part }));
  });
  return new Sound(steps * step, { notes });
}

function wordsOf(voice: TuneVoice): string[] {
  if (typeof voice?.notes !== 'string') throw new Error("A tune's voice is 'C4 E4 G4' or { notes: 'C4 E4 G4' }.");
  checkKeys('voice option', voice, ['notes', ...TIMBRE_KEYS]);
  return voice.notes.match(/[^\s|]+/g) ?? [];
}

function readVoice(name: string, words: readonly string[], step: number, timbre: Note['timbre']): Note[] {
  return words.flatMap((word, at) => {
    if (word === REST || (word === HOLD && at > 0)) return [];
    const pitch = pitchOfNote(word);
    if (pitch === undefined) {
      const help = word === HOLD ? 'There is no note yet to hold.' : `${NOTE_HELP} Use - to hold and . to rest.`;
      throw new Error(`Bad note ${quote(word)} at step ${at + 1} of ${name}. ${help}`);
    }
    let length = 1;
    while (words[at + length] === HOLD) length++;
    return [{ start: at * step, seconds: length * step, from: pitch, to: pitch, timbre }];
  });
}
