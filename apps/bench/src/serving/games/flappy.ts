import { type Context, defineGame, defineScene } from 'ttycade';
import flappy from '../../../../flappy/src/game.ts';
import { flap } from '../../../../flappy/src/rules.ts';
import { play } from '../../../../flappy/src/scenes.ts';
import { flappyPilot } from '../../flush/pilots.ts';
import { frameCount } from './frame-count.ts';

const pilot = flappyPilot();

/** A crashed bird would cost nothing to show. */
function keepFlying(context: Context): void {
  if (pilot.keys(context.world, context.time.tick).length > 0) flap(context);
}

export default defineGame({
  ...flappy,
  plugins: [{ name: 'autopilot', systems: [keepFlying] }, frameCount],
  scenes: { play, over: defineScene({ enter: ({ scenes }) => scenes.switch('play') }) },
});
