import { screenFor } from '@ttycade/terminal';
import { defineGame } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';

const game = defineGame({
  name: 'size',
  scenes: { play: { draw: ({ screen }) => screen.text(0, 0, `${screen.columns}x${screen.rows}`) } },
});

test('a game takes as much of a huge terminal as can be drawn on', async () => {
  const played = await startGame(game, { columns: 65_535, rows: 2 });
  expect(played.lines()[0]).toBe('2000x2');
  played.resize(10, 65_535);
  expect(played.lines()[0]).toBe('10x1000');
});

test("a huge terminal's screen stops at the limit", () => {
  const screen = screenFor({ columns: 2001, rows: 3, capabilities: { color: 'truecolor' } });
  expect([screen.columns, screen.rows]).toEqual([2000, 3]);
});
