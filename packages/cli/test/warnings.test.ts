import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startGame } from 'ttycade/testing';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../../test/support/package.ts';
import { Pty } from '../../../test/support/pty.ts';
import { program, ttycade } from '../../../test/support/quick-build.ts';
import { careless } from './fixtures/careless.ts';

const WARNING = 'random.chance(NaN)';

test('a warning fails a test', async () => {
  const game = await startGame(careless);
  expect(() => game.press('w')).toThrow(WARNING);
});

test('play goes on after a warning, and prints it once after exit', async () => {
  const pty = new Pty(program(new URL('fixtures/run-careless.ts', import.meta.url), '--mute'));
  await pty.waitFor('slips 0');
  pty.type('w');
  await pty.waitFor('slips 1');
  expect(pty.screen.text()).not.toContain(WARNING);
  pty.type('q');
  expect(await pty.exited()).toBe(0);
  expect(pty.screen.text().split(WARNING)).toHaveLength(2);
});

test('dev shows a warning with the inspector closed, until it is mended', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'ttycade warning '));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const save = (odds: string) =>
    writeFiles(cwd, {
      'game.ts': `import { defineGame } from 'ttycade';
const play = { enter: ({ random }) => void random.chance(${odds}), draw: ({ screen }) => screen.text(0, 0, 'odds ${odds}') };
export default defineGame({ name: 'odds', scenes: { play } });`,
    });
  save('NaN');
  const pty = new Pty(ttycade('dev', 'game.ts', '--mute'), { cwd });
  await pty.waitFor(/odds NaN.*1 warning.*random\.chance\(NaN\)/s);
  save('0.5');
  await pty.waitFor(() => pty.screen.text().includes('odds 0.5') && !pty.screen.text().includes('warning'));
});
