import { defineGame, defineSave, defineScene } from 'ttycade';

const Tally = defineSave('tally', { count: 0 });

const play = defineScene({
  bindings: { add: ['a'] },
  on: { add: ({ saves }) => saves.get(Tally).count++ },
  draw: ({ screen, saves }) => screen.text(0, 0, `count ${saves.get(Tally).count}.`),
});

export default defineGame({ name: 'tally', scenes: { play } });
