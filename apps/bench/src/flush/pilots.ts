import type { Game } from '@ttycade/engine';
import { Body, Position, Velocity, type World } from 'ttycade';
import flappy from '../../../flappy/src/game.ts';
import { Bird, Flight, Pipe } from '../../../flappy/src/rules.ts';
import platformer from '../../../platformer/src/game.ts';
import { Hero, Slime } from '../../../platformer/src/state.ts';

/** Plays a demo from its `play` scene by looking at the world, so that it outlives small changes to the game. */
export interface Pilot {
  readonly game: Game;
  /** The keys to hold in this tick. */
  keys(world: World, tick: number): string[];
  hasArrived(world: World): boolean;
}

/** Forty seconds or so, which takes in the fall of night. */
const PIPES = 25;
/** In pixels: where the first level needs a jump, and its last ladder. */
const JUMPS = [110, 182, 240, 282];
const LADDER = 356;
const JUMP_TICKS = 18;

export function flappyPilot(): Pilot {
  return {
    game: flappy,
    keys(world, tick) {
      const [bird, velocity] = world.first([Bird, Position, Velocity]) ?? [];
      if (!bird || !velocity || tick % 3 !== 0) return [];
      const pipes = world.query([Pipe]).map((pipe) => world.get(pipe, Position));
      const floor = pipes.filter(({ x }) => x + 15 > bird.x)[1]?.y ?? 30;
      return tick === 0 || bird.y + Math.max(0, velocity.y) * 0.05 > floor - 4.5 ? ['space'] : [];
    },
    hasArrived: (world) => world.resource(Flight).score >= PIPES,
  };
}

export function platformerPilot(): Pilot {
  const jumps = [...JUMPS];
  let jumpEnd = 0;
  const heroOf = (world: World): { x: number; y: number } => world.first([Hero, Position])?.[0] ?? { x: 0, y: 0 };
  return {
    game: platformer,
    keys(world, tick) {
      const hero = heroOf(world);
      const isThreatened = world.query([Slime]).some((slime) => {
        const { x, y } = world.get(slime, Position);
        return Math.abs(y - hero.y) < 2 && x > hero.x && x - hero.x < (world.get(slime, Slime).direction < 0 ? 24 : 13);
      });
      const canJump = tick > jumpEnd && world.first([Hero, Body])?.[0].onGround;
      if (canJump && (isThreatened || hero.x >= jumps[0])) jumpEnd = tick + JUMP_TICKS;
      if (canJump && hero.x >= jumps[0]) jumps.shift();
      return tick < jumpEnd ? ['right', 'space'] : ['right'];
    },
    hasArrived: (world) => heroOf(world).x >= LADDER,
  };
}
