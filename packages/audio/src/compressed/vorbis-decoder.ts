import { clamp } from '@ttycade/core';
import type { Decoder } from './layout.ts';

const FULL_SCALE = 2 ** 15;

export async function loadVorbisDecoder(): Promise<Decoder> {
  const { StbVorbis } = await import('stb-vorbis');
  await StbVorbis.ready;
  return (file) => {
    const all = StbVorbis.decode(file).channels;
    // With a centre channel, Vorbis puts it between front left and right.
    const kept = all.length === 1 ? all : [all[0], all[all.length === 2 || all.length === 4 ? 1 : 2]];
    const channels = kept.length;
    const samples = new Int16Array(kept[0].length * channels);
    kept.forEach((values, channel) => {
      for (let frame = 0; frame < values.length; frame++) {
        samples[frame * channels + channel] = clamp(
          Math.round(values[frame] * FULL_SCALE),
          -FULL_SCALE,
          FULL_SCALE - 1,
        );
      }
    });
    return { channels, samples };
  };
}
