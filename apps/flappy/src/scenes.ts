import {
  applyFilters,
  type Context,
  defineScene,
  outline,
  Panel,
  pixelText,
  type Surface,
  transitions,
  ui,
} from 'ttycade';
import { Best, clearPipes, Flight, flap, fly, hatch, layPipes, meetPipes } from './rules.ts';
import { scenery, WIDTH } from './scenery.ts';
import { music } from './sounds.ts';

const INK = '#231a2e';

const isUnderWay = ({ world }: Context): boolean => world.resource(Flight).state !== 'ready';

function banner(screen: Surface, y: number, text: string | number, color: string, scale = 1): void {
  const image = applyFilters(pixelText(text, { color, scale }), [outline(INK, { corners: true })]);
  screen.pixels.blit(image, (WIDTH - image.width) / 2, y);
}

function hint(screen: Surface, row: number, text: string): void {
  screen.text(WIDTH / 2, row, ` ${text} `, { color: 'white', background: INK, align: 'center' });
}

export const title = defineScene({
  plugins: [scenery, music],
  on: {
    enter: ({ scenes }) => scenes.switch('play'),
    escape: ({ scenes }) => scenes.quit(),
  },
  enter: hatch,
  draw({ screen }) {
    banner(screen, 2, 'FLAPPY', '#ffd447', 2);
    hint(screen, 15, 'Press Enter to play');
  },
});

export const play = defineScene({
  plugins: [scenery, music],
  transition: transitions.iris(0.35),
  bindings: { flap: ['space', 'up', 'w', 'enter'] },
  on: { flap, escape: ({ scenes }) => scenes.push('pause') },
  enter: hatch,
  systems: [{ run: fly, when: isUnderWay }, { run: layPipes, when: isUnderWay }, clearPipes, meetPipes],
  // After the tint of night, so that the score stays bright.
  draw: {
    phase: 'effects',
    when: ({ covered }) => !covered,
    run({ world, screen }) {
      const { state, score } = world.resource(Flight);
      banner(screen, 2, state === 'ready' ? 'GET READY' : score, 'white');
      if (state === 'ready') hint(screen, 15, 'Space flaps   Esc pauses');
    },
  },
});

export const pause = defineScene({
  on: { escape: ({ scenes }) => scenes.pop() },
  enter({ world, scenes }) {
    const menu = ui.menu({ Resume: () => scenes.pop(), 'Give up': () => scenes.switch('title') });
    world.spawn(Panel({ title: 'Paused', items: ['', menu, ''] }));
  },
});

export const over = defineScene({
  on: { escape: ({ scenes }) => scenes.switch('title') },
  enter({ world, scenes, saves }) {
    const scores = `Score ${world.resource(Flight).score}   Best ${saves.get(Best).score}`;
    const menu = ui.menu({ 'Play again': () => scenes.switch('play'), 'Back to title': () => scenes.switch('title') });
    world.spawn(Panel({ title: 'Game over', items: ['', scores, '', menu, ''] }));
  },
});
