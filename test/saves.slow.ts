import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createRandom } from 'ttycade';
import { afterAll, expect, test } from 'vitest';
import { install } from './support/installed.ts';
import { tarball } from './support/package.ts';

const project = mkdtempSync(join(tmpdir(), 'ttycade kills '));
afterAll(() => rmSync(project, { recursive: true }));

// Each run ends in a write, of enough bytes that most of the time goes on saving.
const SCRIBBLER = `
import { defineGame, defineSave, run } from 'ttycade';
const Diary = defineSave('diary', { count: 0, text: '' });
function enter({ saves }) {
  const diary = saves.get(Diary);
  diary.count++;
  diary.text = (diary.count + ';').repeat(100_000);
}
const game = defineGame({ name: 'scribbler', width: 1, height: 1, scenes: { only: { enter } } });
for (;;) await run(game, ['--headless', '--ticks', '0']);
`;

test('killed 200 times while saving, two copies at once, the file is always a whole old or new one', async () => {
  await install(project, await tarball());
  writeFileSync(join(project, 'scribbler.js'), SCRIBBLER);
  const folder = join(project, 'ttycade', 'scribbler');
  const random = createRandom(1);
  const counts = new Set<number>();

  async function killOne() {
    const env = { ...process.env, XDG_DATA_HOME: project };
    const child = spawn(process.execPath, ['scribbler.js'], {
      cwd: project,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    // It prints its screen before each write.
    await once(child.stdout, 'data');
    await once(child.stdout, 'data');
    await setTimeout(random.float(0, 30));
    child.kill('SIGKILL');
    await once(child, 'exit');
    const { count, text } = JSON.parse(readFileSync(join(folder, 'diary.json'), 'utf8')).data;
    expect(text === `${count};`.repeat(100_000)).toBe(true);
    counts.add(count);
  }

  for (let round = 0; round < 100; round++) await Promise.all([killOne(), killOne()]);
  const files = readdirSync(folder);
  expect(counts.size).toBeGreaterThan(50);
  expect(files.filter((file) => !file.endsWith('.tmp'))).toEqual(['diary.json']);
  // What a kill in the middle of a write leaves behind: proof that some landed there.
  expect(files.length).toBeGreaterThan(1);
});
