import { NO_ENTITY } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import { Bot, SEATS } from '../src/bots.ts';
import { FIELD, HEADINGS, keyOf, Squares } from '../src/field.ts';
import arena from '../src/game.ts';
import { Best, seatOf } from '../src/players.ts';
import { FIRST_LENGTH, Snake } from '../src/snakes.ts';

const snakeOf = (game: TestGame) => game.world.get(seatOf(game).snake, Snake);
const isPlaying = (game: TestGame) => game.world.isAlive(seatOf(game).snake);

async function playing() {
  const game = await startGame(arena, { seed: 1 });
  game.press('enter');
  return game;
}

function faceWall(game: TestGame, fields: { safeSteps: number; length?: number }) {
  Object.assign(snakeOf(game), { body: [{ x: FIELD.width - 1, y: 0 }], course: [HEADINGS.right], ...fields });
}

test('bots fill the empty seats, and make way for people', async () => {
  const game = await playing();
  expect(game.world.query([Bot])).toHaveLength(SEATS - 1);
  const ada = game.join({ name: 'ada' });
  expect(ada.text()).toContain('Welcome, ada');
  expect(game.world.query([Bot])).toHaveLength(SEATS - 2);
  ada.press('enter');
  ada.tick();
  expect(ada.text()).toMatch(/\d+ ada +6/);
  ada.leave();
  game.tick();
  expect(game.world.query([Snake]).map((snake) => game.world.get(snake, Snake).name)).not.toContain('ada');
  expect(game.world.query([Bot])).toHaveLength(SEATS - 1);
});

test('each player steers their own snake, and two quick taps make a U-turn', async () => {
  const game = await playing();
  const ada = game.join({ name: 'ada' });
  ada.press('enter');
  const [mine, hers] = [snakeOf(game).course[0].x, snakeOf(ada).course[0].x];
  ada.press('up', hers > 0 ? 'left' : 'right');
  game.tick(6);
  expect([snakeOf(game).course[0].x, snakeOf(ada).course[0].x]).toEqual([mine, -hers]);
});

test('a new snake waits at a wall, and later crashes there and leaves a record', async () => {
  const game = await playing();
  faceWall(game, { safeSteps: 5, length: 40 });
  game.tick(9);
  expect(isPlaying(game)).toBe(true);
  game.tick(9);
  expect(game.text()).toContain('You hit the wall at length 40');
  expect(game.text()).toContain('The record is 40, by Player 1');
  expect(game.player.saves.get(Best).length).toBe(40);
  game.press('escape');
  expect(game.text()).toContain('Welcome');
  game.press('enter');
  expect(snakeOf(game).length).toBeLessThanOrEqual(FIRST_LENGTH + 1);
});

test("a menu is one player's own, and the game steers for them meanwhile", async () => {
  const game = await playing();
  const ada = game.join({ name: 'ada' });
  game.press('escape');
  faceWall(game, { safeSteps: 0 });
  game.tick(9);
  expect(isPlaying(game)).toBe(true);
  expect(game.text()).toContain('Resume');
  expect(ada.text()).not.toContain('Resume');
  game.press('down', 'enter');
  expect(ada.players.map(({ name }) => name)).toEqual(['ada']);
});

test('after a minute, the squares hold just the living snakes and the counted food', async () => {
  const game = await playing();
  game.tick(1800);
  const { filled, food } = game.world.resource(Squares);
  const bodies = new Map();
  game.world.each([Snake], ({ body, steps }, snake) => {
    // The square that a snake starts on is never filled.
    for (const square of body.slice(0, steps)) bodies.set(keyOf(square), snake);
  });
  const taken = [...filled].filter(([, { snake }]) => snake !== NO_ENTITY);
  expect(new Map(taken.map(([key, { snake }]) => [key, snake]))).toEqual(bodies);
  expect(filled.size - taken.length).toBe(food);
  expect(bodies.size).toBeGreaterThan(SEATS * FIRST_LENGTH);
});
