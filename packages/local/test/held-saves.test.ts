import fs, { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { defineGame, defineSave } from 'ttycade';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runWith, scratch } from './in-process.ts';

const Tally = defineSave('tally', { runs: 0, odd: null });
const gameThat = (system) => defineGame({ name: 'game', scenes: { play: { systems: [system] } } });

function home() {
  const path = scratch();
  vi.stubEnv('XDG_DATA_HOME', path(''));
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => JSON.parse(readFileSync(path('ttycade/game/tally.json'), 'utf8')).data.runs;
}

// Test files share one loaded engine, which `vi.mock` would not reach.
function hold(method, code, times) {
  const real = fs[method];
  let refusals = 0;
  fs[method] = (path, ...rest) => {
    if (!String(path).includes('tally.json') || refusals === times) return real(path, ...rest);
    refusals++;
    throw Object.assign(new Error('held'), { code });
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    fs[method] = real;
    syncBuiltinESMExports();
  });
  return () => refusals;
}

test.each(['EBUSY', 'EPERM', 'EACCES'])('a save that is held with %s is still read and written', async (code) => {
  const runs = home();
  const game = gameThat(({ saves }) => void saves.get(Tally).runs++);
  await runWith(game, '--headless', '--ticks', '1');
  const refusals = [hold('readFileSync', code, 1), hold('renameSync', code, 2)];
  await runWith(game, '--headless', '--ticks', '1');
  expect(refusals.map((count) => count())).toEqual([1, 2]);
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
