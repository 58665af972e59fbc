import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../../assets/test/files.ts';

const COMMAND = ['--import', 'tsx', 'packages/cli/src/main.ts'];

test.each([
  ['setInterval(() => {}, 100);', 0, /Wrote/],
  ["setInterval(() => {}, 100); throw new Error('It broke');", 1, /^Error: It broke\n +at .*game\.ts:1:\d+\n$/],
  ['process.exit(0);', 1, /game\.ts ended before it gave a game/],
  ['await new Promise(() => {});', 1, /game\.ts ended before it gave a game/],
])('exporting a module with %s ends, and says how', (line, status, message) => {
  const folder = folderOf({
    'game.ts': `import { defineGame, defineScene } from 'ttycade'; ${line}
      export default defineGame({ name: 'odd', scenes: { only: defineScene({}) } });`,
  });
  const [game, page] = [join(folder, 'game.ts'), join(folder, 'game.html')];
  const ran = spawnSync(process.execPath, [...COMMAND, 'export', game, '--out', page], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(ran.stdout + ran.stderr).toMatch(message);
  expect([ran.status, existsSync(page)]).toEqual([status, status === 0]);
});
