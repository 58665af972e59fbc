import { type Plugin, synth, tune } from 'ttycade';

export const gulp = synth({ wave: 'triangle', pitch: 'A4', slideTo: 'A5', seconds: 0.09, volume: 0.25 });

const theme = tune(
  [
    `A4 -  C5 D5 E5 -  .  D5 | C5 -  A4 -  G4 -  .  .  | F4 -  A4 C5 D5 -  .  C5 | B4 -  G4 -  E4 -  .  .
     A4 -  C5 D5 E5 -  .  G5 | E5 -  D5 -  C5 -  .  .  | D5 -  C5 A4 F4 -  A4 -  | G4 -  B4 -  A4 -  -  .`,
    { notes: 'A2 . E3 . A3 . E3 . | C3 . G3 . E3 . G3 . | F2 . C3 . F3 . C3 . | E2 . E3 . A2 . E3 .', volume: 0.1 },
  ],
  { wave: 'triangle', step: 0.2, volume: 0.07, decay: 0.3, sustain: 0.5, release: 0.06 },
);

export const music: Plugin = { name: 'music', enter: ({ audio }) => audio.play(theme, { loop: true }) };
