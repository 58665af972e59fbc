import { synth } from 'ttycade';

export const zap = synth({ wave: 'pulse', pitch: 1100, slideTo: 260, seconds: 0.12, release: 0.09, volume: 0.07 });
export const rumble = synth({ wave: 'noise', pitch: 110, seconds: 0.16, attack: 0.04, release: 0.06, volume: 0.09 });
export const siren = synth({ wave: 'triangle', pitch: 700, slideTo: 1150, seconds: 0.3, volume: 0.12 });

/** One for each size of rock, smallest first. */
export const cracks = [900, 420, 180].map((pitch, size) =>
  synth({ wave: 'noise', pitch, slideTo: pitch / 3, seconds: 0.25 + size * 0.15, release: 0.22 }),
);

export const beats = ['A2', 'G2'].map((pitch) => synth({ wave: 'triangle', pitch, seconds: 0.11, volume: 0.25 }));
