import { defineGame } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import { arcade } from '../src/index.ts';

const listed = (name: string) => ({ name, game: defineGame({ name, description: 'A game', scenes: { only: {} } }) });

test.each([40, 61, 80])('in %i columns, the bar shows whole names and marks where there are more', async (columns) => {
  const names = Array.from({ length: 23 }, (_, index) => `<${'x'.repeat(index % 7)}${index}>`);
  const game = await startGame(
    arcade(names.map(listed), 0, () => {}),
    { columns },
  );
  for (const name of names) {
    const bar = game.lines().find((line) => line.includes(`►${name}`));
    const shown = bar.match(/[^│ ►‹›]+/g);
    const first = names.indexOf(shown[0]);
    expect(shown).toEqual(names.slice(first, first + shown.length));
    expect([bar.includes('‹'), bar.includes('›')]).toEqual([first > 0, shown.at(-1) !== names.at(-1)]);
    game.press('right');
  }
});

test('games that share a name, or are named by a number, keep their places', async () => {
  const chosen: number[] = [];
  const game = await startGame(arcade(['twin', 'twin', '2048'].map(listed), 0, (index) => chosen.push(index)));
  expect(game.text()).toMatch(/twin +twin +2048/);
  game.press('right');
  game.press('enter');
  expect(chosen).toEqual([1]);
});

test('a click on an arrow turns the page, and starts no game', async () => {
  const chosen: number[] = [];
  const names = Array.from({ length: 20 }, (_, index) => `game${index}`);
  const game = await startGame(arcade(names.map(listed), 0, (index) => chosen.push(index)));
  const row = game.lines().findIndex((line) => line.includes('›'));
  const firstAfter = (arrow: string): string => {
    game.moveMouse(game.lines()[row].indexOf(arrow), row);
    game.click(game.lines()[row].indexOf(arrow), row);
    return game.lines()[row].match(/game\d+/)[0];
  };
  expect([...'››‹‹'].map(firstAfter)).toEqual(['game10', 'game19', 'game10', 'game0']);
  expect(chosen).toEqual([]);
});

test('in 80 columns, the demos and "More games" share one page', async () => {
  const names = ['arena', 'asteroids', 'flappy', 'gallery', 'platformer', 'rogue', 'snake', 'More games'];
  const game = await startGame(arcade(names.map(listed), 0, () => {}));
  expect(game.text()).toContain(`►${names.join('  ')}`);
});
