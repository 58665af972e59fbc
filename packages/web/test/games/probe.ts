import { defineGame, defineScene, loadImage, Panel, ui } from 'ttycade';

const seen = { events: [], held: [], ticks: 0, size: '', name: '' };
Object.assign(globalThis, { seen });

const play = defineScene({
  bindings: { left: ['left', 'a'], fireLaser: ['space'] },
  on: {
    n: ({ scenes }) => scenes.push('form'),
    e: () => {
      throw new Error('<b>out of order</b>');
    },
    l: () => void loadImage('late.png'),
  },
  systems: [
    function note({ input, view }) {
      seen.events.push(...input.events);
      seen.held = ['left', 'fireLaser'].filter((action) => input.held(action));
      seen.size = `${view.columns}x${view.rows}`;
      seen.ticks++;
    },
  ],
  draw: ({ screen, time }) => screen.text(0, 0, `אב\n${time.tick}`),
});

const form = defineScene({
  enter({ world }) {
    world.spawn(Panel({ items: [ui.textField('Name', { submit: (name) => void Object.assign(seen, { name }) })] }));
  },
});

export default defineGame({ name: 'probe', mouse: true, scenes: { play, form } });
