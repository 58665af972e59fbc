import { warn } from '@ttycade/core';
import { Session } from '@ttycade/engine';
import { expect, test, vi } from 'vitest';
import { play } from '../../../test/support/play.ts';

const systems = [{ name: 'careless', run: () => warn('That does nothing.') }];

test('a warning fails a test, and names the system', async () => {
  const { game } = await play({ systems });
  expect(() => game.tick()).toThrow(/"careless" failed.*That does nothing/);
});

test('in play a warning stops nothing, and is printed once for each game', () => {
  const printed = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const _ of ['first', 'second']) {
    const session = new Session(
      { name: 'g', scenes: { play: { systems } } },
      { seed: 1, releases: true, columns: 9, rows: 9 },
    );
    for (const _ of [1, 2, 3]) session.tick([]);
  }
  expect(printed.mock.calls.flat()).toEqual(Array(2).fill('Warning from "careless": That does nothing.'));
  printed.mockRestore();
});
