import { vec } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import { BOARD, SQUARES } from '../src/board.ts';
import snake from '../src/game.ts';
import { Food, Score, Snake } from '../src/rules.ts';

const head = (game: TestGame) => game.world.resource(Snake).body[0];

function step(game: TestGame) {
  const from = head(game);
  game.until(() => game.scene !== 'play' || head(game) !== from);
}

test('Enter starts, the wall ends the game, and Enter starts again', async () => {
  const game = await startGame(snake);
  expect(game.text()).toContain('Press Enter');
  game.press('enter');
  game.until(() => game.scene === 'over');
  expect(game.text()).toContain('Game over');
  game.press('enter');
  expect(head(game)).toEqual({ x: 5, y: 5 });
});

test('Escape freezes the game and lets it go on', async () => {
  const game = await startGame(snake, { scene: 'play' });
  game.press('escape');
  game.wait(10);
  expect(game.text()).toContain('Paused');
  game.press('escape');
  step(game);
  expect(head(game)).toEqual({ x: 6, y: 5 });
});

test('two turns in one tick are both taken, and a reversal is not', async () => {
  const game = await startGame(snake, { scene: 'play' });
  game.press('left', 'up', 'left');
  step(game);
  step(game);
  expect(head(game)).toEqual({ x: 4, y: 4 });
});

test('biting itself ends the game', async () => {
  const game = await startGame(snake, { scene: 'play' });
  game.world.resource(Snake).body.push({ x: 2, y: 5 }, { x: 1, y: 5 });
  game.press('up', 'left', 'down');
  game.wait(0.7);
  expect(game.scene).toBe('over');
});

test('a tour of the board wins: it speeds up, and food never lands on the snake', async () => {
  // To and fro along the rows, and back up the first column.
  const keyAt = ({ x, y }: { x: number; y: number }) => {
    if (x === 0) return y === 0 ? 'right' : 'up';
    if (y % 2 === 0) return x === BOARD.width - 1 ? 'down' : 'right';
    return x === 1 && y < BOARD.height - 1 ? 'down' : 'left';
  };
  const game = await startGame(snake, { scene: 'play' });
  game.press('down');
  step(game);
  const stepTimes: number[] = [];
  while (game.scene === 'play') {
    const { body, steppedAt } = game.world.resource(Snake);
    const [food] = game.world.first([Food]) ?? [];
    if (!food || body.some((square) => vec.equals(square, food))) expect.unreachable('No food is free of the snake.');
    stepTimes.push(steppedAt);
    game.press(keyAt(head(game)));
    step(game);
  }
  expect(game.world.resource(Score)).toEqual({ apples: SQUARES.length - 3, won: true });
  expect(game.text()).toContain('You win!');
  const [first, last] = [stepTimes.slice(0, 2), stepTimes.slice(-2)].map(([from, to]) => to - from);
  expect(last).toBeLessThan(first * 0.6);
});
