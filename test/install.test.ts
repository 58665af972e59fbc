// One build and two installs. What needs more of either is in install.slow.ts.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeApi } from '../scripts/api.mjs';
import { install, playBriefly, testInstallation } from './support/installed.ts';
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
} from './support/package.ts';
import { Pty } from './support/pty.ts';

const INSTALL_TIMEOUT = 300_000;

const scratch = mkdtempSync(join(tmpdir(), 'ttycade install '));
const host = join(scratch, 'host');
const tree = await workingTree();
const create = (...args) => runIn(scratch, binIn(host), 'create', ...args);

beforeAll(async () => install(host, await tarball()), INSTALL_TIMEOUT);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("the root package repeats exactly the packages' runtime dependencies", () => {
  const wanted = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) => Object.entries(manifestIn(join(ROOT, 'packages', name)).dependencies ?? {}))
    .map(([name, range]) => `${name} ${range}`)
    .filter((dependency) => !dependency.includes('workspace:'));
  const listed = Object.entries(manifestIn(ROOT).dependencies).map(([name, range]) => `${name} ${range}`);
  expect(listed.sort()).toEqual([...new Set(wanted)].sort());
});

test('the public API is as reported: after a change that is meant, run `npm run api`', () => {
  for (const [path, text] of Object.entries(describeApi(join(host, 'node_modules', 'ttycade', 'dist')))) {
    expect(readFileSync(join(ROOT, path), 'utf8'), path).toBe(text);
  }
});

describe('installed from the tarball', () => testInstallation(host, tree));

describe('create', () => {
  test('asks on a terminal, and asks again after a folder that holds files', async () => {
    const pty = new Pty([binIn(host), 'create'], { cwd: scratch });
    await pty.waitFor('In which folder?');
    pty.type('host\r');
    await pty.waitFor('already holds files');
    pty.type("'s Game\r");
    await pty.waitFor('● starter');
    pty.type('\x1b[B\r');
    expect(await pty.exited()).toBe(0);
    expect(pty.screen.text()).toContain(`from the ${demosIn(tree)[0]} template`);
    expect(pty.screen.text()).toContain("cd 'host'\\''s Game'");
    expect(manifestIn(join(scratch, "host's Game")).name).toBe('hosts-game');
    expect(pty.leftChanged()).toEqual([]);
  });

  test('Ctrl+C at a question makes nothing', async () => {
    const pty = new Pty([binIn(host), 'create', 'cancelled'], { cwd: scratch });
    await pty.waitFor('● starter');
    pty.type('\x03');
    expect([await pty.exited(), pty.leftChanged(), existsSync(join(scratch, 'cancelled'))]).toEqual([130, [], false]);
  });

  test('with no terminal it needs a folder, or --yes', async () => {
    await expect(create()).rejects.toThrow('ttycade create DIR');
    expect(await create('--yes')).toContain('"my-game" from the starter template');
  });

  test('no file, even in the copy of ttycade, names this machine or a registry', async () => {
    await create('plain');
    const leaks = filesIn(join(scratch, 'plain')).filter((path) => {
      const bytes = readFileSync(join(scratch, 'plain', path));
      const text = String(path.endsWith('.tgz') ? gunzipSync(bytes) : bytes);
      return text.includes(ROOT) || text.includes(scratch) || /\/\/registry\./.test(text);
    });
    expect(leaks).toEqual([]);
  });
});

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

  test.each(demosIn(tree))('%s needs the same packages, has its tests, and plays', async (demo) => {
    const copy = join(scratch, `my ${demo}`);
    await create(copy, '--template', demo);
    const needs = (folder) => [manifestIn(folder).dependencies, manifestIn(folder).devDependencies];
    expect(needs(copy)).toEqual(needs(project));
    expect(filesIn(join(copy, 'test'))).toEqual(filesIn(join(ROOT, 'apps', demo, 'test')));
    symlinkSync(join(project, 'node_modules'), join(copy, 'node_modules'));
    expect(readFileSync(join(copy, 'src/game.ts'), 'utf8')).toContain(`name: 'my-${demo}'`);
    await playBriefly(copy, 'npm', 'start');
  });
});
