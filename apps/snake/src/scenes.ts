import { defineScene } from 'ttycade';
import { drawBoard, drawNotice, drawSnake, drawTitle } from './draw.ts';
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
  bindings: { resume: ['escape', 'enter'] },
  on: {
    resume: ({ scenes }) => scenes.pop(),
    q: ({ scenes }) => scenes.switch('title'),
  },
  draw: ({ screen }) => drawNotice(screen, 'Paused', 'Take your time', 'Enter resumes   Q gives up'),
});

export const over = defineScene({
  on: {
    enter: ({ scenes }) => scenes.switch('play'),
    escape: ({ scenes }) => scenes.switch('title'),
  },
  draw({ world, screen }) {
    const { apples, won } = world.resource(Score);
    drawNotice(screen, won ? 'You win!' : 'Game over', `Score ${apples}`, 'Enter plays again   Esc goes back');
  },
});
