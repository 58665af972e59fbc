import { Position } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { describe, expect, test } from 'vitest';
import platformer from '../src/game.ts';
import { Checkpoint, Hero, Progress, Slime } from '../src/state.ts';
import { playerOf } from './player.ts';

const ROUTES: ((player: ReturnType<typeof playerOf>) => void)[] = [
  (player) => {
    player.jumpAt(27.5, 45.5, 60, 70.5);
    player.climbAt(89.2);
  },
  (player) => {
    player.ride(0, { x: 13, y: 12 }, { x: 23, y: 12 });
    player.jumpAt(38.5, 46.5, 61);
    player.ride(1, { x: 78, y: 13 }, { x: 78, y: 5 });
    player.jumpAt(92.5);
  },
  (player) => {
    player.jumpAt(6);
    player.climbAt(22.2);
    player.jumpAt(29, 37.5, 46.5);
    player.ride(0, { x: 58, y: 8 }, { x: 70, y: 11 });
    player.jumpAt(78, 94.5, 102.5, 107.5);
  },
];

describe.each([true, false])('with real releases: %s', (releases) => {
  test.each([0, 1, 2])('level %d can be finished without losing a life', async (level) => {
    const game = await startGame(platformer, { scene: 'play', resources: [Progress({ level })], releases });
    const { world } = game;
    const player = playerOf(game, releases);
    game.wait(0.2);
    ROUTES[level](player);
    player.runTo(Infinity);
    expect(world.resource(Progress).lives).toBe(3);
    game.until(() => game.world !== world, 2);
    expect([game.scene, game.world.resource(Progress).level]).toEqual(level < 2 ? ['play', level + 1] : ['ending', 2]);
    expect(game.world.resource(Progress).coins).toBeGreaterThan(0);
  });
});

async function meadow() {
  const game = await startGame(platformer);
  game.press('enter');
  const place = (at: { x: number; y: number }) => {
    Object.assign(game.world.get(game.world.query([Hero])[0], Position), at);
    game.wait(0.1);
  };
  return { game, place, progress: game.world.resource(Progress) };
}

test('a slime is stomped from above and hurts from the side', async () => {
  const { game, place, progress } = await meadow();
  const [first, second] = game.world.query([Slime]).map((slime) => game.world.get(slime, Position));
  place({ x: first.x, y: first.y - 5 });
  game.wait(1);
  expect([game.world.query([Slime]).length, progress.lives]).toEqual([1, 3]);
  place({ x: second.x, y: second.y });
  expect(progress.lives).toBe(2);
});

test('spikes send the hero back to the checkpoint, until the lives run out', async () => {
  const { game, place, progress } = await meadow();
  const flag = { ...game.world.get(game.world.query([Checkpoint])[0], Position) };
  place(flag);
  for (const lives of [2, 1]) {
    place({ x: 252, y: 52 });
    game.wait(1.5);
    expect([progress.lives, game.world.first([Hero, Position])?.[0]]).toEqual([lives, flag]);
  }
  place({ x: 252, y: 52 });
  game.until(() => game.scene === 'over', 2);
  game.press('enter');
  game.wait(1);
  expect(game.lines()[0]).toContain('♥ ♥ ♥');
});

test('it uses all of a larger terminal', async () => {
  const { game } = await meadow();
  game.resize(150, 50);
  expect(game.pixels()).toMatchObject({ width: 150, height: 100 });
});
