import { Position, sfx } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import starfall from '../src/game.ts';
import { WIDTH } from '../src/look.ts';
import { Best, Boat, fallingStar, Round } from '../src/rules.ts';

// These need no terminal and no clock: a minute of play takes milliseconds.

test('Enter starts, three lost stars end the round, and Enter starts again', async () => {
  const game = await startGame(starfall);
  expect(game.text()).toContain('Press Enter');
  game.press('enter');
  game.wait(1);
  expect(game.text()).toContain('♥ ♥ ♥');
  game.until(() => game.scene === 'title');
  expect(game.text()).toMatch(/Score (\d+) +Best \1/);
  game.press('enter');
  expect(game.world.resource(Round)).toEqual({ score: 0, lives: 3 });
});

test('a caught star scores, and a missed one costs a life', async () => {
  const game = await startGame(starfall, { scene: 'play' });
  game.world.spawn(fallingStar(WIDTH / 2, 60));
  game.world.spawn(fallingStar(10, 60));
  game.wait(1);
  expect(game.world.resource(Round)).toEqual({ score: 1, lives: 2 });
  expect(game.sounds).toEqual([sfx.coin]);
});

test('the best score outlasts the game', async () => {
  const game = await startGame(starfall, { scene: 'play', resources: [Round({ score: 7 })] });
  game.tick();
  const later = await startGame(starfall, { saves: game.saves });
  expect(later.saves.get(Best).score).toBe(7);
});

test('the boat steers, and stops at the edge', async () => {
  const game = await startGame(starfall, { scene: 'play' });
  game.hold('left');
  game.wait(2);
  const [, position] = game.world.first([Boat, Position]) ?? [];
  expect(position?.x).toBe(6);
});
