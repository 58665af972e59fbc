import { type Context, Platformer, type Plugin, sfx, synth, tune } from 'ttycade';

export const squash = synth({ wave: 'triangle', pitch: 420, slideTo: 110, seconds: 0.14, volume: 0.25 });

const theme = tune(
  [
    `G4 .  B4 D5 .  B4 E5 D5 | C5 .  E5 G5 -  .  E5 .  | D5 .  B4 G4 .  B4 D5 B4 | A4 -  F#4 A4 D5 -  .  .
     G4 .  B4 D5 .  G5 F#5 G5 | E5 .  C5 E5 A5 -  G5 E5 | D5 -  G5 D5 B4 .  A4 B4 | A4 .  F#4 .  G4 -  .  .`,
    {
      notes: 'G2 . D3 . G3 . D3 . | C3 . G3 . E3 . G3 . | G2 . D3 . B2 . D3 . | D3 . A2 . D3 . B2 A2',
      wave: 'triangle',
      volume: 0.11,
    },
    { notes: '. . C8 .', wave: 'noise', volume: 0.015, decay: 0.04, sustain: 0 },
  ],
  { wave: 'pulse', step: 0.16, volume: 0.045, decay: 0.15, sustain: 0.5 },
);

function soundJumps({ world, audio }: Context): void {
  world.each([Platformer], ({ jumped }) => {
    if (jumped) audio.play(sfx.jump, { volume: 0.6 });
  });
}

/** Every scene that has this asks for the same tune, so it carries on from one to the next. */
export const soundtrack: Plugin = {
  name: 'soundtrack',
  enter: ({ audio }) => audio.play(theme, { loop: true }),
  systems: [{ run: soundJumps, phase: 'late' }],
};
