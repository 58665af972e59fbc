import { defineScene, Panel, type Plugin, ui } from 'ttycade';
import { controls, drawHulls, drawStars, drawStatus, drawTitle } from './draw.ts';
import { scatterRocks, spawnRock } from './enemies.ts';
import { COLORS } from './look.ts';
import { collide, Mission, startMission } from './rules.ts';
import { bindings, fly, roar, shoot } from './ship.ts';
import { drift, Hull } from './space.ts';

const space: Plugin = {
  name: 'space',
  systems: [{ run: drift, phase: 'late' }],
  draw: [{ run: drawStars, phase: 'background' }, drawHulls],
};

export const title = defineScene({
  plugins: [space],
  on: {
    enter: ({ scenes }) => scenes.switch('play'),
    escape: ({ scenes }) => scenes.quit(),
  },
  enter(context) {
    scatterRocks(context, 4, 0.6);
    for (let rock = 0; rock < 5; rock++) spawnRock(context, { x: rock * 32, y: 8 }, rock % 2, 0.4, rock);
    // Dim, so that the title can be read over them.
    context.world.each([Hull], (hull) => {
      hull.color = COLORS.distant;
    });
  },
  draw: drawTitle,
});

export const play = defineScene({
  plugins: [space],
  bindings,
  on: { escape: ({ scenes }) => scenes.push('pause') },
  enter: startMission,
  systems: [fly, shoot, collide, { run: roar, every: 0.1 }],
  draw: drawStatus,
});

export const pause = defineScene({
  on: { escape: ({ scenes }) => scenes.pop() },
  enter({ world, scenes, input }) {
    const menu = ui.menu({ Resume: () => scenes.pop(), 'Give up': () => scenes.switch('title') });
    world.spawn(Panel({ title: 'Paused', items: ['', menu, '', controls(input.hasReleases), ''] }));
  },
});

export const over = defineScene({
  on: { escape: ({ scenes }) => scenes.switch('title') },
  enter({ world, scenes }) {
    const { score, won } = world.resource(Mission);
    const menu = ui.menu({ 'Play again': () => scenes.switch('play'), 'Back to title': () => scenes.switch('title') });
    world.spawn(Panel({ title: won ? 'You win!' : 'Game over', items: ['', `Score ${score}`, '', menu, ''] }));
  },
});
