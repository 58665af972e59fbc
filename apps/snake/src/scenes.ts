import { defineScene, Panel, ui } from 'ttycade';
import { drawBoard, drawSnake, drawTitle } from './draw.ts';
import { digest, pace, Score, serveFood, slither, steer } from './rules.ts';
import { music } from './sounds.ts';

export const title = defineScene({
  plugins: [music],
  on: {
    enter: ({ scenes }) => scenes.switch('play'),
    escape: ({ scenes }) => scenes.quit(),
  },
  draw: drawTitle,
});

export const play = defineScene({
  plugins: [music],
  bindings: { up: ['up', 'w'], down: ['down', 's'], left: ['left', 'a'], right: ['right', 'd'] },
  on: { escape: ({ scenes }) => scenes.push('pause') },
  enter: serveFood,
  systems: [steer, { run: slither, every: pace }, digest],
  draw: [{ run: drawBoard, phase: 'background' }, drawSnake],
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
  enter({ world, scenes }) {
    const { apples, won } = world.resource(Score);
    const menu = ui.menu({ 'Play again': () => scenes.switch('play'), 'Back to title': () => scenes.switch('title') });
    world.spawn(Panel({ title: won ? 'You win!' : 'Game over', items: ['', `Score ${apples}`, '', menu, ''] }));
  },
});
