import { defineGame } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { describe, expect, test } from 'vitest';
import { EXTREMES, faultsAtExtremes } from '../../../test/support/extremes.ts';

const play = { draw: ({ screen, input }) => screen.text(0, 0, `${input.mouse.column}`) };

describe.each([
  ['of a fixed size', defineGame({ name: 'fixed', width: 8, height: 4, mouse: true, scenes: { play } })],
  ['that fills the terminal', defineGame({ name: 'filling', mouse: true, scenes: { play } })],
])('a game %s', (_, subject) => {
  test.each([
    ['tick', (game, value) => game.tick(value)],
    ['wait', (game, value) => game.wait(value)],
    ['until', (game, value, calls = [1, 2, 3]) => game.until(() => !calls.pop(), value)],
    ['click', (game, value) => [game.click(value, 0), game.click(0, value)]],
    ['moveMouse', (game, value) => game.moveMouse(value, value)],
    ['resize across', (game, value) => game.resize(value, 4)],
    ['resize down', (game, value) => game.resize(8, value)],
  ])('survives extremes in %s, and refuses NaN', async (_, use) => {
    const game = await startGame(subject);
    expect(faultsAtExtremes((value) => [use(game, value), game.text()])).toEqual([]);
    expect(() => use(game, Number.NaN)).toThrow('not NaN');
  });

  test.each(['seed', 'columns', 'rows'])('starts or is refused plainly with extremes as its %s', async (option) => {
    for (const value of EXTREMES) {
      const outcome = await startGame(subject, { [option]: value })
        .then((game) => game.pixels() && 'Started')
        .catch((error) => error.name);
      expect(Number.isNaN(value) ? ['Error'] : ['Started', 'Error'], `${value}`).toContain(outcome);
    }
  });
});
