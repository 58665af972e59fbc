import { defineGame, defineSave, defineScene } from 'ttycade';

const Best = defineSave<{ score: number; extra: unknown }>(
  'best',
  { score: 0, extra: null },
  { version: 2, migrations: { 1: ({ tens }) => ({ score: Number(tens) * 10 }) } },
);
const Visits = defineSave('visits', { count: 0 });

const play = defineScene({
  on: {
    space: ({ saves }) => saves.get(Best).score++,
    s: ({ saves }) => saves.get(Best, 'a/b#%2F é').score++,
    f: ({ saves }) => Object.assign(saves.get(Best), { extra: () => 0 }),
    escape: ({ scenes }) => scenes.quit(),
  },
  systems: [({ saves }) => Object.assign(globalThis, { score: saves.get(Best).score, slots: saves.slots(Best) })],
  exit: ({ saves }) => saves.get(Visits).count++,
});

// So small that the room for its border would let it be magnified, for which a page has no code.
export default defineGame({ name: 'keeper', width: 2, height: 4, border: true, magnify: true, scenes: { play } });
