import { readFileSync, renameSync } from 'node:fs';
import { defineGame, defineSave } from 'ttycade';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runWith, scratch } from './in-process.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync), readFileSync: vi.fn(fs.readFileSync) };
});

const Tally = defineSave('tally', { runs: 0, odd: null });
const gameThat = (system) => defineGame({ name: 'game', scenes: { play: { systems: [system] } } });

function home() {
  const path = scratch();
  vi.stubEnv('XDG_DATA_HOME', path(''));
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => JSON.parse(readFileSync(path('ttycade/game/tally.json'), 'utf8')).data.runs;
}

test.each(['EBUSY', 'EPERM', 'EACCES'])('a save that is held with %s is still read and written', async (code) => {
  const runs = home();
  const game = gameThat(({ saves }) => void saves.get(Tally).runs++);
  const refuse = () => {
    throw Object.assign(new Error('held'), { code });
  };
  await runWith(game, '--headless', '--ticks', '1');
  vi.mocked(readFileSync).mockImplementationOnce(refuse);
  vi.mocked(renameSync).mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  await runWith(game, '--headless', '--ticks', '1');
  expect(runs()).toBe(2);
});

test('data that cannot be saved does not hide the crash that ended the game', async () => {
  home();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const game = gameThat(({ saves }) => {
    saves.get(Tally).odd = () => {};
    throw new Error('the real fault');
  });
  expect((await runWith(game, '--headless')).output).toContain('the real fault');
  expect(String(logged.mock.calls[0])).toContain('Cannot save tally.odd');
});
