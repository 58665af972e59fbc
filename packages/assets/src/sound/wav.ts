import { checkLength, Sound } from '@ttycade/audio';
import { clamp } from '@ttycade/core';
import { readWavLayout, type WavLayout } from './wav-header.ts';

const FULL_SCALE = 2 ** 15;

/** Of more than two channels, the first two are kept: front left and right. */
export function decodeWav(bytes: Buffer): Sound {
  const layout = readWavLayout(bytes);
  const { rate, width, data } = layout;
  const frames = Math.floor(data.length / (width * layout.channels));
  const seconds = frames / rate;
  if (frames === 0) throw new Error('The WAV file holds no sound, or is cut short. Save or copy it again.');
  checkLength(seconds);
  const channels = layout.channels === 1 ? 1 : 2;
  const read = sampleReader(layout);
  const samples = new Int16Array(frames * channels);
  for (let frame = 0; frame < frames; frame++) {
    for (let channel = 0; channel < channels; channel++) {
      const sample = Math.round(read((frame * layout.channels + channel) * width) * FULL_SCALE);
      samples[frame * channels + channel] = clamp(sample, -FULL_SCALE, FULL_SCALE - 1);
    }
  }
  return new Sound(seconds, { rate, channels, samples });
}

/** Reads the sample at a byte, on a scale from -1 to 1. */
function sampleReader({ isFloat, width, bits, data }: WavLayout): (at: number) => number {
  if (isFloat) return width === 4 ? (at) => data.readFloatLE(at) : (at) => data.readDoubleLE(at);
  if (width === 1) return (at) => data[at] / 128 - 1;
  const used = width === 4 && bits === 24 && isPaddedOnTop(data) ? 3 : width;
  const scale = 2 ** (1 - used * 8);
  return (at) => data.readIntLE(at, used) * scale;
}

/** 24 bits belong at the top of their four bytes, but ALSA's recorder and others put them at the bottom. */
function isPaddedOnTop(data: Buffer): boolean {
  let usesBottom = false;
  for (let at = 0; at + 4 <= data.length; at += 4) {
    if (data[at + 3] !== 0 && data[at + 3] !== 0xff) return false;
    usesBottom ||= data[at] !== 0;
  }
  return usesBottom;
}
