import type { Note, Samples } from '../sounds/sound.ts';
import { addNotes, addSamples, RATE } from './render.ts';

const BLOCK_FRAMES = RATE / 100;
const MOST_EFFECTS = 32;
/** Above this, a mix is bent toward full scale rather than cut off. */
const KNEE = 0.8;

export interface Track {
  readonly source: { readonly notes: readonly Note[] } | Samples;
  readonly seconds: number;
  readonly loop: boolean;
  volume: number;
  paused: boolean;
}

interface Voice extends Track {
  frame: number;
  /** What the last block ended on. Any change is spread over a block, or it would click. */
  gain: number;
  stopped: boolean;
}

/** Sums the sounds under way into blocks of 16-bit stereo. */
export class Mixer {
  volume = 1;
  readonly #voices = new Map<number, Voice>();
  readonly #sum = new Float32Array(BLOCK_FRAMES * 2);
  readonly #solo = new Float32Array(BLOCK_FRAMES * 2);

  get isSilent(): boolean {
    return [...this.#voices.values()].every(({ paused, stopped, gain }) => (paused || stopped) && gain === 0);
  }

  start(id: number, track: Track): void {
    const effects = [...this.#voices].filter(([, { loop, stopped }]) => !loop && !stopped);
    if (!track.loop && effects.length >= MOST_EFFECTS) this.stop(effects[0][0]);
    this.#voices.set(id, { ...track, frame: 0, gain: track.paused ? 0 : track.volume * this.volume, stopped: false });
  }

  adjust(id: number, volume: number, paused: boolean): void {
    const voice = this.#voices.get(id);
    if (voice) Object.assign(voice, { volume, paused });
  }

  stop(id: number): void {
    const voice = this.#voices.get(id);
    if (voice && voice.gain > 0 && voice.frame > 0) voice.stopped = true;
    else this.#voices.delete(id);
  }

  nextBlock(): Int16Array {
    const sum = this.#sum.fill(0);
    for (const [id, voice] of this.#voices) {
      if (!(voice.paused && voice.gain === 0)) this.#add(voice);
      if (voice.stopped || (!voice.loop && voice.frame >= framesOf(voice))) this.#voices.delete(id);
    }
    const block = new Int16Array(sum.length);
    for (let at = 0; at < sum.length; at++) block[at] = Math.round(limit(sum[at]) * (2 ** 15 - 1));
    return block;
  }

  #add(voice: Voice): void {
    const [solo, sum] = [this.#solo.fill(0), this.#sum];
    const { source, gain } = voice;
    const length = framesOf(voice);
    for (let done = 0; done < BLOCK_FRAMES && (voice.loop || voice.frame < length); ) {
      const first = voice.frame % length;
      const count = Math.min(BLOCK_FRAMES - done, length - first);
      const out = solo.subarray(done * 2, (done + count) * 2);
      if ('notes' in source) addNotes(source.notes, first, out);
      else addSamples(source, first, out);
      voice.frame += count;
      done += count;
    }
    voice.gain = voice.paused || voice.stopped ? 0 : voice.volume * this.volume;
    const slope = (voice.gain - gain) / BLOCK_FRAMES;
    for (let at = 0; at < sum.length; at++) sum[at] += solo[at] * (gain + slope * (at >> 1));
  }
}

function framesOf({ seconds }: Track): number {
  return Math.max(1, Math.round(seconds * RATE));
}

function limit(sample: number): number {
  const excess = Math.abs(sample) - KNEE;
  return excess <= 0 ? sample : Math.sign(sample) * (KNEE + (1 - KNEE) * Math.tanh(excess / (1 - KNEE)));
}
