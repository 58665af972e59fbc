import type { Note, Samples } from '../sounds/sound.ts';
import { OSCILLATORS } from './waves.ts';

/** Frames a second. A frame is a left and a right sample. */
export const RATE = 48_000;

/** Adds a stretch of a sound, from its frame `first`, to `out`. Nothing is rendered ahead or kept. */
export function addNotes(notes: readonly Note[], first: number, out: Float32Array): void {
  for (const { start, seconds, from, to, timbre } of notes) {
    const offset = first - Math.round(start * RATE);
    const end = Math.min(out.length / 2, Math.round(seconds * RATE) - offset);
    if (end <= 0 || -offset >= end) continue;
    const { wave, volume, attack, decay, sustain, release } = timbre;
    const oscillate = OSCILLATORS[wave];
    // A slide is even in octaves, as the ear hears it.
    const climb = Math.log(to / from) / seconds;
    for (let frame = Math.max(0, -offset); frame < end; frame++) {
      const time = (offset + frame) / RATE;
      const cycles = from * (climb === 0 ? time : Math.expm1(climb * time) / climb);
      const held = time < attack ? time / attack : 1 - (1 - sustain) * progress(time - attack, decay);
      const level = volume * held * progress(seconds - time, release);
      const sample = level * oscillate(cycles, (from + climb * cycles) / RATE);
      out[frame * 2] += sample;
      out[frame * 2 + 1] += sample;
    }
  }
}

/** The same for samples of any rate. */
export function addSamples({ rate, channels, samples }: Samples, first: number, out: Float32Array): void {
  const last = samples.length / channels - 1;
  for (let at = 0; at < out.length; at++) {
    const position = Math.min(last, ((first + (at >> 1)) * rate) / RATE);
    const index = Math.floor(position);
    const before = samples[index * channels + (at % channels)];
    const after = samples[Math.min(last, index + 1) * channels + (at % channels)];
    out[at] += (before + (after - before) * (position - index)) / 2 ** 15;
  }
}

function progress(time: number, span: number): number {
  return time >= span ? 1 : time / span;
}
