import { type DrawContext, defineScene, transitions } from 'ttycade';
import { level, levelOf } from './level.ts';
import { collectCoins, dressHero, meetHazards, meetSlimes, patrol, raiseFlags, reachGoal } from './rules.ts';
import { soundtrack } from './sounds.ts';
import { Progress } from './state.ts';

const BAR = '#231a2e';

function drawStatus({ world, screen }: DrawContext): void {
  const { level, lives, coins } = world.resource(Progress);
  screen.pixels.fillRect(0, 0, screen.pixels.width, 2, BAR);
  screen.text(1, 0, '♥ '.repeat(lives), { color: '#ff6b8b' });
  screen.text(screen.columns / 2, 0, `${level + 1}  ${levelOf(world).properties.name}`, {
    color: 'white',
    align: 'center',
  });
  screen.text(screen.columns - 1, 0, `● ${coins}`, { color: '#ffd83d', bold: true, align: 'right' });
}

export const play = defineScene({
  plugins: [level, soundtrack],
  transition: transitions.iris(0.5),
  bindings: { left: ['left', 'a'], right: ['right', 'd'], up: ['up', 'w'], down: ['down', 's'], jump: ['space', 'z'] },
  on: { escape: ({ scenes }) => scenes.push('pause') },
  systems: [patrol, collectCoins, raiseFlags, meetSlimes, meetHazards, reachGoal, dressHero],
  draw: drawStatus,
});
