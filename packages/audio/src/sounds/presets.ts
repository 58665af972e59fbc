import type { Sound } from './sound.ts';
import { synth } from './synth.ts';
import { tune } from './tune.ts';

type Preset = 'blip' | 'select' | 'jump' | 'coin' | 'laser' | 'hit' | 'explosion' | 'powerUp' | 'win' | 'lose';

/**
 * Ready-made effects.
 *
 * @example
 * audio.play(sfx.coin);
 */
export const sfx: Readonly<Record<Preset, Sound>> = {
  blip: synth({ pitch: 'A5', seconds: 0.05, volume: 0.08 }),
  select: tune('E5 A5 -', { step: 0.05, volume: 0.09 }),
  jump: synth({ pitch: 220, slideTo: 620, seconds: 0.16, release: 0.12, volume: 0.1 }),
  coin: tune('A5 E6 - - -', { step: 0.055, decay: 0.2, sustain: 0.15, release: 0.01, volume: 0.1 }),
  laser: synth({ wave: 'saw', pitch: 1500, slideTo: 220, seconds: 0.18, release: 0.14, volume: 0.16 }),
  hit: synth(
    { wave: 'noise', pitch: 900, slideTo: 200, seconds: 0.14, release: 0.13, volume: 0.16 },
    { wave: 'triangle', pitch: 200, slideTo: 60, seconds: 0.16, release: 0.12, volume: 0.2 },
  ),
  explosion: synth(
    { wave: 'noise', pitch: 500, slideTo: 30, seconds: 0.8, release: 0.75, volume: 0.25 },
    { wave: 'sine', pitch: 100, slideTo: 35, seconds: 0.4, release: 0.35, volume: 0.2 },
  ),
  powerUp: tune('C5 G5 D5 A5 E5 B5 E6 - -', { wave: 'pulse', step: 0.05, volume: 0.1 }),
  win: tune(['G4 C5 E5 G5 - E5 A5 B5 C6 - - -', { notes: 'C3 - - E3 - - F3 G3 C4 - - -', wave: 'triangle' }], {
    step: 0.08,
    volume: 0.1,
  }),
  lose: tune('E4 - C4 - B3 - A3 - - - -', { wave: 'triangle', step: 0.09, decay: 0.45, sustain: 0.3, volume: 0.25 }),
};
