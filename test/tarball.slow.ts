// These tests share one build and one install.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeApi } from '../scripts/api.mjs';
import { install, testInstallation } from './support/installed.ts';
import { binIn, demosIn, filesIn, manifestIn, ROOT, runIn, tarball, workingTree } from './support/package.ts';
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

test('the types offer as values exactly what the library has', async () => {
  const dist = join(host, 'node_modules', 'ttycade', 'dist');
  const [, list] = /^export \{ (.*) \};$/m.exec(readFileSync(join(dist, 'ttycade.d.ts'), 'utf8'));
  const values = list.split(', ').filter((name) => !name.startsWith('type '));
  expect(values.sort()).toEqual(Object.keys(await import('ttycade')).sort());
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
