import { type DrawContext, defineScene, type Plugin, transitions } from 'ttycade';
import { COLORS, heading, night, WIDTH } from './look.ts';
import { Best, catchStars, dropStar, keepScore, launchBoat, Round, sinkStars, steer } from './rules.ts';

/** A plugin holds what scenes have in common. */
const seascape: Plugin = {
  name: 'seascape',
  enter: launchBoat,
  draw: { phase: 'background', run: ({ screen }) => screen.pixels.blit(night, 0, 0) },
};

export const title = defineScene({
  plugins: [seascape],
  on: {
    enter: ({ scenes }) => scenes.switch('play'),
    escape: ({ scenes }) => scenes.quit(),
  },
  draw: drawTitle,
});

export const play = defineScene({
  plugins: [seascape],
  transition: transitions.dissolve(0.3),
  bindings: { left: ['left', 'a'], right: ['right', 'd'] },
  on: { escape: ({ scenes }) => scenes.switch('title') },
  systems: [steer, { run: dropStar, every: 1.2 }, catchStars, sinkStars, keepScore],
  draw: drawStatus,
});

function drawTitle({ world, screen, saves }: DrawContext): void {
  const { score, lives } = world.resource(Round);
  const best = saves.get(Best).score;
  const detail = lives > 0 ? 'Catch the stars before they sink' : `Game over   Score ${score}   Best ${best}`;
  screen.pixels.blit(heading, (WIDTH - heading.width) / 2, 6);
  screen.text(WIDTH / 2, 10, detail, { color: COLORS.text, align: 'center' });
  screen.text(WIDTH / 2, 12, 'Press Enter to play', { color: COLORS.gold, bold: true, align: 'center' });
  screen.text(WIDTH / 2, 14, '← → steer   Esc leaves', { color: COLORS.hint, align: 'center' });
}

function drawStatus({ world, screen }: DrawContext): void {
  const { score, lives } = world.resource(Round);
  screen.text(1, 0, `Score ${score}`, { color: COLORS.text, bold: true });
  screen.text(WIDTH - 1, 0, ''.padEnd(lives * 2, ' ♥'), { color: COLORS.heart, align: 'right' });
}
