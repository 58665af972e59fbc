import { type Plugin, synth, tune } from 'ttycade';

export const wingbeat = synth(
  { wave: 'triangle', pitch: 260, slideTo: 520, seconds: 0.1, attack: 0.01, release: 0.07, volume: 0.16 },
  { wave: 'noise', pitch: 400, seconds: 0.09, attack: 0.03, release: 0.06, volume: 0.025 },
);

export const chime = tune('D6 A6 - -', { wave: 'sine', step: 0.07, decay: 0.2, sustain: 0.1, volume: 0.14 });

const theme = tune(
  [
    `F#5 -  A5 F#5 -  D5 | G5 -  B5 G5 -  .  | F#5 E5 D5 A4 -  D5 | E5 -  -  -  .  .
     F#5 -  A5 D6  -  A5 | B5 -  G5 E5 -  G5 | F#5 -  D5 E5 -  C#5 | D5 -  -  -  .  .`,
    { notes: 'D3 A3 F#3 D3 A3 F#3 | G3 D4 B3 G3 D4 B3 | D3 A3 F#3 A2 A3 E3 | A2 E3 A3 D3 - .', wave: 'triangle' },
  ],
  { wave: 'sine', step: 0.19, volume: 0.08, decay: 0.3, sustain: 0.4, release: 0.06 },
);

export const music: Plugin = { name: 'music', enter: ({ audio }) => audio.play(theme, { loop: true }) };
