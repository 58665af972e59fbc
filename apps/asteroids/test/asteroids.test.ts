import { Position, Velocity, vec } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';
import { describe, expect, test } from 'vitest';
import { Enemy, Rock, Saucer } from '../src/enemies.ts';
import asteroids from '../src/game.ts';
import { Best, Mission, WAVES } from '../src/rules.ts';
import { Ship, Shot } from '../src/ship.ts';
import { Hull } from '../src/space.ts';
import { pilot } from './pilot.ts';

const shipOf = (game: TestGame) => game.world.query([Ship])[0];
const sizes = (game: TestGame) => game.world.query([Rock]).map((rock) => game.world.get(rock, Rock).size);

/** The first wave, with one rock at rest in that place. The ship is at 80, 48, and faces up. */
async function oneRockAt(x: number, y: number) {
  const game = await startGame(asteroids, { scene: 'play' });
  game.until(() => sizes(game).length > 0);
  const [rock, ...others] = game.world.query([Rock]);
  for (const other of others) game.world.despawn(other);
  game.world.add(rock, Position({ x, y }), Velocity({ x: 0, y: 0 }));
  return game;
}

describe.each([true, false])('with releases: %s', (releases) => {
  test('keys alone win every wave', async () => {
    const size = releases ? { columns: 180, rows: 50 } : { columns: 80, rows: 24 };
    const game = await startGame(asteroids, { releases, ...size });
    expect(game.text()).toContain('Press Enter');
    game.press('enter');
    pilot(game, releases, 400);
    expect(game.text()).toContain('You win!');
    const { wave, score } = game.world.resource(Mission);
    expect([wave, game.saves.get(Best).score]).toEqual([WAVES, score]);
  });

  test('the ship thrusts, turns and fires at once, and Down stops it', async () => {
    const game = await startGame(asteroids, { scene: 'play', releases });
    game.tick();
    game.world.add(shipOf(game), Ship({ shield: 99 }));
    for (const key of ['up', 'space', 'right']) {
      game.hold(key);
      game.wait(0.1);
    }
    game.wait(3);
    expect(game.world.get(shipOf(game), Ship).thrusting).toBe(true);
    expect(game.world.get(shipOf(game), Hull).spin).toBeGreaterThan(4);
    expect(game.world.query([Shot]).length).toBeGreaterThan(0);
    for (const key of ['up', 'space', 'right']) game.release(key);
    game.hold('down');
    game.wait(1);
    expect(vec.length(game.world.get(shipOf(game), Velocity))).toBeLessThan(1);
  });

  test('a new ship thrusts only if the key is really held', async () => {
    const game = await startGame(asteroids, { scene: 'play', releases });
    game.tick();
    game.hold('up');
    game.tick(2);
    if (!releases) game.release('up');
    game.wait(1);
    expect(game.world.get(shipOf(game), Ship).thrusting).toBe(true);
    game.world.despawn(shipOf(game));
    game.wait(2);
    expect(game.world.get(shipOf(game), Ship).thrusting).toBe(releases);
  });
});

test('a shot splits a rock in two', async () => {
  const game = await oneRockAt(80, 15);
  game.press('space');
  game.wait(0.3);
  expect(sizes(game)).toEqual([1, 1]);
  expect(game.lines()[0]).toContain('00020');
});

test('a rock that hangs over an edge wrecks a ship at the other, once the shield is down', async () => {
  const game = await oneRockAt(158, 48);
  game.world.add(shipOf(game), Position({ x: 3 }));
  game.wait(1);
  expect(game.world.resource(Mission).ships).toBe(3);
  game.wait(1);
  expect(game.world.resource(Mission).ships).toBe(2);
});

test('saucers shoot down a ship that sits still, until the game is over', async () => {
  const game = await oneRockAt(0, 0);
  game.until(() => game.world.query([Saucer]).length > 0);
  game.until(() => game.scene === 'over', 900);
  expect(game.text()).toContain('Game over');
  game.press('enter');
  expect(game.world.resource(Mission)).toMatchObject({ ships: 3, score: 0 });
});

test('Escape freezes the game and lets it go on', async () => {
  const game = await startGame(asteroids, { scene: 'play' });
  game.press('escape');
  game.wait(10);
  expect(game.text()).toContain('Paused');
  game.press('escape');
  expect(game.world.query([Enemy])).toEqual([]);
  game.wait(2);
  expect(sizes(game)).toEqual([2, 2, 2]);
});
