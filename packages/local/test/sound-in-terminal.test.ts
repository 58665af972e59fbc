import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Pty, typescript } from '../../../test/support/pty.ts';
import { program } from '../../../test/support/quick-build.ts';
import { amplitude, fakeDevice, until } from './recorder.ts';

const GAME = new URL('fixtures/game.ts', import.meta.url);

/** A container may have nothing that reaps an orphan, so a zombie counts as gone. */
const isGone = (pid: number) =>
  /^Z?$/.test(spawnSync('ps', ['-o', 'state=', '-p', `${pid}`], { encoding: 'utf8' }).stdout.trim());

test.each(['quitting', 'SIGKILL'])('a game is heard, shows nothing of it, and is silent after %s', async (way) => {
  const { env, heard, pids } = fakeDevice();
  // One run is from source and one is built, since each finds the sound process in its own way.
  const pty = new Pty(way === 'quitting' ? typescript(GAME) : program(GAME), { env });
  await until(() => heard().length > 4800);
  expect(amplitude(heard().slice(0, 4800), 500)).toBeGreaterThan(0.15);
  await pty.waitFor('humming');
  expect(pty.screen.text().trim()).toBe('humming');
  expect(isGone(pids()[0])).toBe(false);
  if (way === 'quitting') pty.type('q');
  else await pty.signal('SIGKILL');
  await pty.exited();
  await until(() => isGone(pids()[0]));
});

test.each([
  ['--mute', ['--mute'], {}],
  ['SSH', [], { SSH_CONNECTION: 'set' }],
])('with %s no sound process starts', async (_, flags, extra) => {
  const { env, log } = fakeDevice();
  const pty = new Pty(program(GAME, ...flags, '--ticks', '90'), { env: { ...env, ...extra } });
  expect(await pty.exited()).toBe(0);
  expect(log()).toBe('');
});
