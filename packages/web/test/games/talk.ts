// A game with no mouse, which notes what its panel and its scene hear.
import { defineGame, defineScene, Panel, ui } from 'ttycade';

const seen: string[] = [];
Object.assign(globalThis, { seen });

const talk = defineScene({
  enter({ world, scripts }) {
    scripts.run(function* ask() {
      const speech = ui.speech('Ready?', { speed: Number.POSITIVE_INFINITY });
      const panel = world.spawn(Panel({ columns: Number.POSITIVE_INFINITY, items: [speech] }));
      yield () => speech.done;
      seen.push('read');
      world.get(panel, Panel).items = [ui.menu({ One: () => seen.push('one'), Two: () => seen.push('two') })];
      yield () => seen.length > 1;
      yield;
      world.despawn(panel);
    });
  },
  systems: [
    function listen({ world, input }) {
      if (input.events.some(({ type }) => type === 'mouse') && !world.first([Panel])) seen.push('stray');
    },
  ],
});

export default defineGame({ name: 'talk', width: 20, height: 8, scenes: { talk } });
