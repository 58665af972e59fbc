// What `create` makes from an installed package, once it has been cloned elsewhere.
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { install, playBriefly } from './support/installed.ts';
import {
  binIn,
  commitAll,
  demosIn,
  filesIn,
  manifestIn,
  ROOT,
  runIn,
  tarball,
  workingTree,
  writeFiles,
} from './support/package.ts';

const INSTALL_TIMEOUT = 300_000;

const scratch = mkdtempSync(join(tmpdir(), 'ttycade install '));
const host = join(scratch, 'host');
const tree = await workingTree();
const create = (...args) => runIn(scratch, binIn(host), 'create', ...args);

beforeAll(async () => install(host, await tarball()), INSTALL_TIMEOUT);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe('a new project, cloned and installed', () => {
  const project = join(scratch, 'clone');

  beforeAll(async () => {
    await create('Star Fall');
    await runIn(scratch, 'git', 'clone', await commitAll(join(scratch, 'Star Fall')), project);
    rmSync(join(scratch, 'Star Fall'), { recursive: true });
    await runIn(project, 'npm', 'install', '--ignore-scripts=false');
  }, INSTALL_TIMEOUT);

  test('passes its tests and plays', async () => {
    expect(await runIn(project, 'npm', 'test')).toContain('passed');
    await playBriefly(project, 'npm', 'start');
  });

  test('it makes its page', async () => {
    await runIn(project, 'npm', 'run', 'page');
    expect(readFileSync(join(project, 'game.html'), 'utf8')).toContain('<title>star-fall</title>');
  });

  test("packed, it installs only the speaker and plays, and its main export uses its host's ttycade", async () => {
    const [{ filename }] = JSON.parse(await runIn(project, 'npm', 'pack', '--json', '--ignore-scripts=false'));
    const player = join(scratch, 'player');
    writeFiles(player, { 'package.json': '{}' });
    await runIn(player, 'npm', 'install', join(project, filename));
    const installed = readdirSync(join(player, 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(installed).toEqual(['@audio', 'star-fall']);
    await playBriefly(player, binIn(player, 'star-fall'));

    const guest = join(host, 'node_modules', 'star-fall');
    renameSync(join(player, 'node_modules', 'star-fall'), guest);
    const { keywords } = manifestIn(guest);
    const print = "import('star-fall').then((game) => process.stdout.write(game.default.name))";
    expect([keywords, await runIn(host, process.execPath, '--eval', print)]).toEqual([['ttycade-game'], 'star-fall']);
  });

  test('with tsconfig paths and package imports, both builds start without the source', async () => {
    const copy = join(scratch, 'aliased é');
    await create(copy);
    symlinkSync(join(project, 'node_modules'), join(copy, 'node_modules'));
    const tsconfig = readFileSync(join(copy, 'tsconfig.json'), 'utf8');
    writeFiles(copy, {
      'package.json': JSON.stringify({ ...manifestIn(copy), imports: { '#*': './src/*.ts' } }),
      'tsconfig.json': tsconfig.replace('"strict"', '"paths": { "@/*": ["./src/*"] }, "strict"'),
      'src/one.ts': 'export const one: number = 1;',
      'src/deep/two.ts': "import { one } from '#one';\nexport const two = one + 1;\nexport * as all from '#one';",
      'src/main.ts': `import { run } from 'ttycade';
import { two } from '@/deep/two.js';
import game from '#game';
console.log(two, (await import('#one')).one, "from '#one'");
await run(game, ['--help']);`,
    });
    await runIn(copy, 'npm', 'run', 'build');
    rmSync(join(copy, 'src'), { recursive: true });
    for (const file of ['dist/main.js', 'game.mjs']) {
      expect(await runIn(copy, process.execPath, file)).toMatch(/2.*1.* from '#one'/);
    }
  });

  test('with the build script of 0.1.0, it still builds, and its copy of ttycade plays', async () => {
    const copy = join(scratch, 'older');
    await create(copy);
    symlinkSync(join(project, 'node_modules'), join(copy, 'node_modules'));
    writeFiles(copy, { 'build.js': readFileSync(join(ROOT, 'test/support/build-of-0.1.0.js')) });
    await runIn(copy, 'npm', 'run', 'build');
    await playBriefly(copy, process.execPath, 'standalone/main.js');
  });

  test.each(demosIn(tree))('%s needs the same packages, passes its checks and tests, and plays', async (demo) => {
    const copy = join(scratch, `my ${demo}`);
    await create(copy, '--template', demo);
    const needs = (folder) => [manifestIn(folder).dependencies, manifestIn(folder).devDependencies];
    expect(needs(copy)).toEqual(needs(project));
    expect(filesIn(join(copy, 'test'))).toEqual([...filesIn(join(ROOT, 'apps', demo, 'test')), 'tsconfig.json'].sort());
    symlinkSync(join(project, 'node_modules'), join(copy, 'node_modules'));
    expect(readFileSync(join(copy, 'src/game.ts'), 'utf8')).toContain(`name: 'my-${demo}'`);
    await runIn(copy, 'npm', 'run', 'check');
    expect(await runIn(copy, 'npm', 'test')).toContain('passed');
    await playBriefly(copy, 'npm', 'start');
    await runIn(copy, 'npm', 'run', 'build');
    await playBriefly(copy, process.execPath, 'game.mjs');
  });
});
