import { Position } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import gallery from '../src/game.ts';
import { Hero, Quest } from '../src/pages/dungeon.ts';

function walk(game: TestGame, route: string) {
  for (const [, key, steps] of route.matchAll(/([a-z]+) (\d+)/g)) {
    for (let step = 0; step < Number(steps); step++) game.press(key);
  }
}

test('widgets: the duck can be named, enlarged, fed and sent for a swim', async () => {
  const game = await startGame(gallery, { scene: 'widgets' });
  const yellow = () => game.pixels().data.filter((byte) => byte === 215).length;
  game.type('Mabel');
  game.press('tab');
  const small = yellow();
  game.press('right');
  expect(yellow() / small).toBeCloseTo(16 / 9);
  walk(game, 'down 2 enter 1');
  game.wait(0.5);
  expect(game.text()).toContain('50%');
  walk(game, 'down 2 enter 1');
  expect(game.text()).toContain('Mabel will come back hungry.');
  game.press('enter');
  game.wait(0.5);
  expect(game.text()).toContain(' 0%');
  game.press('ctrl+n');
  expect(game.scene).toBe('particles');
});

test('dungeon: walls stop the hero, and only what the torch has lit is shown', async () => {
  const game = await startGame(gallery, { scene: 'dungeon' });
  const map = () => game.lines().slice(1, -2).join('\n');
  expect(map().match(/\$/g)).toHaveLength(1);
  walk(game, 'up 9');
  expect(map()).toMatch(/#####.*\n.*· @ ·/);
  expect(game.world.first([Hero, Position])?.[0].y).toBe(4);
});

test('dungeon: the view follows the hero to a gate that needs the key, and on to the stairs', async () => {
  const game = await startGame(gallery, { scene: 'dungeon' });
  const quest = game.world.resource(Quest);
  walk(game, 'right 18 down 5 right 1 down 7 right 24 down 5');
  expect(quest).toMatchObject({ gold: 1, key: 0, news: 'The gate is locked.' });
  expect(game.text()).toContain('@');
  walk(game, 'up 2 left 29 down 5 left 19 down 1');
  expect(quest.key).toBe(1);
  walk(game, 'up 1 right 19 up 5 right 29 down 8');
  expect(game.text()).toContain('You find the stairs, with 1 gold');
});

test('cards: a hand is dealt face down, and the deck holds 52 different cards', async () => {
  const game = await startGame(gallery, { scene: 'cards' });
  const faces = () => game.lines()[13].match(/\w+[♠♥♦♣]/g) ?? [];
  game.wait(1);
  expect(faces()).toEqual([]);
  game.click(14, 15);
  game.wait(0.5);
  expect(faces()).toHaveLength(1);
  game.press('1');
  const seen = [];
  for (let hand = 0; hand < 11; hand++) {
    game.press('f');
    game.wait(1);
    seen.push(...faces());
    game.press('space');
  }
  expect([seen.length, new Set(seen).size]).toEqual([52, 52]);
  game.wait(1);
  expect(game.text()).toContain('47 left');
});
