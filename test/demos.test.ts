import { expect, test } from 'vitest';
import { Pty, typescript } from './support/pty.ts';

test('Snake plays through a pty, and Ctrl+C leaves the terminal as it was', async () => {
  const pty = new Pty(typescript('apps/snake/src/main.ts'));
  await pty.waitFor('Press Enter');
  pty.type('\r');
  await pty.waitFor('Score 0');
  pty.type('\x1b[A');
  await pty.waitFor('Game over');
  pty.type('\x03');
  expect(await pty.exited()).toBe(130);
  expect(pty.leftChanged()).toEqual([]);
});
