import { Position, type Vector, Velocity, vec } from 'ttycade';
import type { TestGame } from 'ttycade/testing';
import { Enemy } from '../src/enemies.ts';
import { SHOT_SPEED, Ship } from '../src/ship.ts';
import { Hull } from '../src/space.ts';

/** Radians to turn, clockwise, for a shot to meet the enemy that is most pressing. */
function turnNeeded({ world }: TestGame): number {
  const [place, hull] = world.first([Position, Hull, Ship]) ?? [];
  if (!place || !hull) return 0;
  let best = { cost: Number.POSITIVE_INFINITY, turn: 0 };
  world.each([Position, Velocity, Hull, Enemy], (position, velocity, { radius }) => {
    const wayIn = (seconds: number): Vector => vec.subtract(vec.add(position, vec.scale(velocity, seconds)), place);
    const aim = vec.angle(vec.rotate(wayIn(vec.length(wayIn(0)) / SHOT_SPEED + 0.1), -hull.angle));
    const cost = vec.length(wayIn(0.6)) - radius + 5 * Math.abs(aim);
    if (cost < best.cost) best = { cost, turn: aim };
  });
  return best.turn;
}

/** Plays by keys alone, and no faster than a person: it looks at the game 7.5 times a second. */
export function pilot(game: TestGame, releases: boolean, seconds: number): void {
  game.hold('space');
  for (let look = 0; look < seconds * 7.5 && game.scene === 'play'; look++) {
    const turn = turnNeeded(game);
    const key = turn < 0 ? 'left' : 'right';
    const ticksDown = Math.abs(turn) < (releases ? 0.04 : 0.14) ? 0 : Math.min(8, Math.ceil(Math.abs(turn) * 14));
    if (ticksDown > 0) game.hold(key);
    game.tick(ticksDown);
    if (ticksDown > 0) game.release(key);
    game.tick(8 - ticksDown);
  }
}
