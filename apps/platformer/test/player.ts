import { Body, Platformer, Position } from 'ttycade';
import type { TestGame } from 'ttycade/testing';
import { expect } from 'vitest';
import { Hero, Lift, Slime } from '../src/state.ts';

const TILE = 4;

/** Plays by pressing keys and watching the hero, as a person would. Places are in tiles. */
export function playerOf(game: TestGame, releases: boolean) {
  const { world } = game;
  const [position, body, controller, hero] = world.first([Hero, Position, Body, Platformer]) ?? expect.fail('No hero.');
  const isOver = () => {
    if (!world.isAlive(hero)) throw new Error(`The hero died at ${position.x / TILE}, ${position.y / TILE}.`);
    return !world.has(hero, Hero);
  };
  const until = (condition: () => boolean) => game.until(() => isOver() || condition(), 15);
  const liftOf = (index: number) => world.get(world.query([Lift])[index], Position);

  function jump() {
    game.hold('space');
    game.wait(0.3);
    game.release('space');
    until(() => body.onGround);
    // Without releases the jump has silenced the run key's auto-repeat, so a player presses it again.
    if (!releases) game.hold('right');
  }

  function stop() {
    game.release('right');
    if (!releases) game.press('down');
    game.wait(0.15);
  }

  function runTo(column: number) {
    game.hold('right');
    while (!isOver() && position.x < column * TILE) {
      const isSlimeAhead = () =>
        world.query([Slime]).some((slime) => {
          const { x, y } = world.get(slime, Position);
          const reach = world.get(slime, Slime).direction < 0 ? 24 : 13;
          return Math.abs(y - position.y) < 2 && x > position.x && x - position.x < reach;
        });
      until(() => position.x >= column * TILE || isSlimeAhead());
      if (position.x < column * TILE) jump();
    }
  }

  return {
    runTo,
    jumpAt(...columns: number[]) {
      for (const column of columns) {
        runTo(column);
        jump();
      }
    },
    climbAt(column: number) {
      runTo(column);
      stop();
      game.hold('up');
      game.wait(0.3);
      until(() => controller.state === 'idle');
      game.release('up');
    },
    ride(index: number, from: { x: number; y: number }, to: { x: number; y: number }) {
      const isNear = ({ x, y }: typeof from) => Math.hypot(liftOf(index).x - x * TILE, liftOf(index).y - y * TILE) < 1;
      runTo(from.x - 1);
      stop();
      until(() => !isNear(from));
      until(() => isNear(from));
      runTo(from.x + 1);
      stop();
      until(() => isNear(to));
    },
  };
}
