import { channels, Position, Velocity } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import flappy from '../src/game.ts';
import { Bird, Flight, Gate, Pipe } from '../src/rules.ts';

/** Flaps when low in the gap, looking twenty times a second and tapping no faster than a person can. */
function flyTo(game: TestGame, score: number) {
  const flight = game.world.resource(Flight);
  let floor = 30;
  game.press('space');
  while (flight.score < score && flight.state === 'flying') {
    const [bird, velocity] = game.world.first([Bird, Position, Velocity]) ?? expect.fail('No bird.');
    const pipes = game.world.query([Pipe]).map((pipe) => game.world.get(pipe, Position));
    floor = pipes.filter(({ x }) => x + 15 > bird.x)[1]?.y ?? floor;
    if (bird.y + Math.max(0, velocity.y) * 0.05 > floor - 4.5) {
      game.press('space');
      game.wait(0.1);
    } else game.tick();
    game.tick(2);
  }
  return flight;
}

test('the bird waits for the first flap, falls without more, and Enter starts again', async () => {
  const game = await startGame(flappy);
  game.press('enter');
  game.wait(5);
  expect(game.text()).toContain('Space flaps');
  game.press('space');
  game.until(() => game.scene === 'over', 3);
  expect(game.text()).toContain('Best 0');
  game.press('enter');
  expect(game.world.resource(Flight)).toEqual({ state: 'ready', score: 0 });
});

test.each([1, 2, 3])('with seed %d a hundred pipes can be passed, and are cleared away', async (seed) => {
  const game = await startGame(flappy, { scene: 'play', seed, releases: seed === 1 });
  expect(flyTo(game, 100)).toEqual({ state: 'flying', score: 100 });
  expect(game.world.query([Pipe]).length + game.world.query([Gate]).length).toBeLessThan(12);
});

test('there is no way over the pipes, and a crash flashes', async () => {
  const game = await startGame(flappy, { scene: 'play' });
  game.hold('space');
  for (let tick = 0; tick < 300 && game.world.resource(Flight).state !== 'falling'; tick++) game.press('space');
  expect([game.world.resource(Flight), game.pixels().get(70, 30)]).toEqual([{ state: 'falling', score: 0 }, 0xffffff]);
});

test('night falls', async () => {
  const game = await startGame(flappy);
  const sky = () => channels(game.pixels().get(0, 0)).blue;
  const day = sky();
  game.wait(30);
  expect(sky()).toBeLessThan(day * 0.6);
});
