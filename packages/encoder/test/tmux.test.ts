import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Screen } from '@ttycade/encoder';
import { expect, onTestFinished, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';
import { looksOf, showWorld } from './moving-world.ts';

const SIZE = { columns: 60, rows: 20 };
const hasTmux = spawnSync('tmux', ['-V']).status === 0;
if (!hasTmux) console.warn('tmux is not installed, so the pictures are not compared in it.');

/** Plays bytes in a tmux server of its own, and gives the final screen as text with colours. */
async function throughTmux(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'tmux-'));
  const tmux = (...args) => execFileSync('tmux', ['-u', '-S', 'socket', ...args], { cwd: folder, encoding: 'utf8' });
  writeFileSync(join(folder, 'settings'), 'set -g status off\n');
  // The title is set last, so it tells that all before it has been read.
  writeFileSync(join(folder, 'frames'), Buffer.concat([...bytes, Buffer.from('\x1b]2;played\x07')]));
  tmux('-f', 'settings', 'new-session', '-d', '-x', SIZE.columns, '-y', SIZE.rows, 'cat frames -');
  onTestFinished(() => {
    tmux('kill-server');
    rmSync(folder, { recursive: true });
  });
  await expect.poll(() => tmux('display-message', '-p', '#T'), { timeout: 20_000 }).toContain('played');
  return tmux('capture-pane', '-p', '-e', '-N');
}

test.skipIf(!hasTmux).each([
  { margin: 0, seamless: false },
  { margin: 3, seamless: true, split: 7, words: ['ab', '漢'], hud: 'Score 10' },
])('tmux ends with the right screen after a camera has roamed: %o', async ({ seamless, ...world }) => {
  const [screen, fresh] = [0, 1].map(() => new Screen({ ...SIZE, seamless }));
  const viewAt = (frame) => ({
    ...world,
    x: Math.round(9 * Math.sin(frame / 3)),
    y: Math.round(4 * Math.cos(frame / 2)),
  });
  const frames = Array.from({ length: 30 }, (_, frame) => {
    showWorld(screen, viewAt(frame));
    return screen.flush();
  });
  for (const final of 'P@LM') expect(Buffer.concat(frames).toString()).toMatch(new RegExp(`\\[\\d*${final}`));
  showWorld(fresh, viewAt(29));

  const [captured, reference] = [0, 1].map(() => new Emulator(SIZE.columns, SIZE.rows));
  await captured.write((await throughTmux(frames)).replace(/\n$/, '').replaceAll('\n', '\r\n'));
  await reference.write(fresh.flush());
  expect(looksOf(captured, 'half-block')).toEqual(looksOf(reference, 'half-block'));
});
