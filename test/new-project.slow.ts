// What `create` makes from an installed package, once it has been cloned elsewhere.
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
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

  test("packed, it plays on its own copy of ttycade, or on its host's", async () => {
    const [{ filename }] = JSON.parse(await runIn(project, 'npm', 'pack', '--json', '--ignore-scripts=false'));
    await runIn(project, 'tar', '-xzf', filename, '-C', scratch);
    const alone = join(scratch, 'package');
    const { dependencies, bin, keywords } = manifestIn(alone);
    // Only what it declares is within its reach.
    for (const name of Object.keys(dependencies)) {
      mkdirSync(dirname(join(alone, 'node_modules', name)), { recursive: true });
      symlinkSync(join(host, 'node_modules', name), join(alone, 'node_modules', name));
    }
    await playBriefly(alone, join(alone, bin['star-fall']));

    const guest = join(host, 'node_modules', 'star-fall');
    renameSync(alone, guest);
    rmSync(join(guest, 'standalone'), { recursive: true });
    expect(await runIn(host, join(guest, bin['star-fall']), '--headless', '--ticks', '1')).toContain('Press Enter');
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
      'src/main.ts': `import { two } from '@/deep/two.js';
console.log(two, (await import('#one')).one, "from '#one'");`,
    });
    await runIn(copy, 'npm', 'run', 'build');
    rmSync(join(copy, 'src'), { recursive: true });
    for (const folder of ['dist', 'standalone']) {
      expect(await runIn(copy, process.execPath, `${folder}/main.js`)).toMatch(/2.*1.* from '#one'/);
    }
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
  });
});
