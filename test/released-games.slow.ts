import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { copy } from './support/copy.ts';
import { install } from './support/installed.ts';
import { ROOT, runIn, tarball, writeFiles } from './support/package.ts';

/** Users' programs, written against a release. They are kept beside the checkout, not in it. */
const GAMES = join(ROOT, '../shared/released-games');
if (!existsSync(GAMES)) console.warn(`Skipping the released games: there are none at ${GAMES}.`);

/**
 * In this recording a shell strikes the seam between two bricks. 0.1.0 wrongly gave only one of them in `tilesHit`.
 * Now both break, so the replay rightly drifts at tick 442.
 */
const LEFT_OUT = 'tanks: a whole match with no key releases';

describe.skipIf(!existsSync(GAMES))('games written against 0.1.0', () => {
  const project = mkdtempSync(join(tmpdir(), 'ttycade-released-'));
  const tool = (path, ...args) => runIn(project, process.execPath, join(ROOT, 'node_modules', path), ...args);

  beforeAll(async () => {
    await install(project, await tarball());
    copy(GAMES, project);
    await runIn(project, 'chmod', '-R', 'u+w', '.');
    for (const name of ['vitest', '@types']) {
      symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), 'junction');
    }
    copy(join(ROOT, 'packages/create-app/project/tsconfig.json'), join(project, 'tsconfig.base.json'));
    const compilerOptions = { noEmit: true, rootDir: '.' };
    const config = { extends: './tsconfig.base.json', compilerOptions, include: ['src', 'test', 'stored'] };
    writeFiles(project, { 'tsconfig.json': JSON.stringify(config), 'package.json': '{ "type": "module" }' });
  }, 300_000);
  afterAll(() => rmSync(project, { recursive: true, force: true }));

  test('type-check', async () => {
    expect(await tool('typescript/bin/tsc')).toBe('');
  });

  test('pass their tests and replay their recordings', async () => {
    const flags = ['--reporter', 'json', '--testTimeout', '60000', '--testNamePattern', `^(?!\\s*${LEFT_OUT}$)`];
    const report = JSON.parse(await tool('vitest/vitest.mjs', 'run', ...flags));
    expect(report.numPassedTests).toBeGreaterThan(0);
    expect(report.numFailedTests).toBe(0);
    expect(report.numPendingTests).toBe(1);
  });
});
