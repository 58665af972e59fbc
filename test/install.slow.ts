// Each test here installs for itself.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { install, OWN_SETTINGS, playBriefly, testInstallation } from './support/installed.ts';
import { binIn, commitAll, manifestIn, runIn, workingTree, writeFiles } from './support/package.ts';
import { Pty } from './support/pty.ts';

const INSTALL_TIMEOUT = 600_000;
const PNPM = ['npx', '--yes', 'pnpm@10.34.10'];

// A demo with assets and a second chunk.
const DEMO_WITH_ASSETS = {
  'apps/extra/assets/deep/words.txt': 'from the assets',
  'apps/extra/src/words.ts': `
    import { readFileSync } from 'node:fs';
    export const words = readFileSync(new URL('../assets/deep/words.txt', import.meta.url), 'utf8');`,
  'apps/extra/src/game.ts': `
    import { defineGame, defineScene, Position, Velocity } from 'ttycade';
    const { words } = await import('./words.ts');
    const play = defineScene({
      enter: ({ world }) => world.spawn(Position(), Velocity({ x: 60 })),
      draw: ({ world, screen }) => world.each([Position], ({ x }) => screen.text(0, 0, words + ' ' + Math.round(x))),
    });
    export default defineGame({ name: 'extra', scenes: { play } });`,
};

const scratch = mkdtempSync(join(tmpdir(), 'ttycade slow '));
const tree = await workingTree();
afterAll(() => rmSync(scratch, { recursive: true, force: true }), INSTALL_TIMEOUT);

async function packAndPlay(project, name, ...manager) {
  await runIn(project, ...manager, 'pack');
  const player = join(scratch, `player of ${name}`);
  writeFiles(player, { 'package.json': '{}' });
  renameSync(join(project, `${name}-0.1.0.tgz`), join(player, 'game.tgz'));
  rmSync(project, { recursive: true });
  await runIn(player, ...manager, 'add', './game.tgz');
  expect(existsSync(join(player, 'node_modules', 'ttycade'))).toBe(false);
  await playBriefly(player, binIn(player, name));
}

describe('installed from git', () => {
  const host = join(scratch, 'host');
  const sources = { ...tree, ...DEMO_WITH_ASSETS };

  beforeAll(async () => {
    writeFiles(join(scratch, 'repository'), sources);
    await install(host, `git+${await commitAll(join(scratch, 'repository'))}`);
  }, INSTALL_TIMEOUT);

  testInstallation(host, sources);

  test("a new demo is found, reads its assets and moves by the command's engine", async () => {
    const screen = await runIn(host, binIn(host), 'play', 'extra', '--headless', '--ticks', '30');
    expect(screen).toContain('from the assets 30');
  });

  // One with assets stands for all: the other templates need the same packages, and are tested on a shared install.
  test.each(['platformer'])('%s is made, installed, tested, packed and played', async (template) => {
    const project = join(scratch, `My ${template}`);
    await runIn(host, binIn(host), 'create', project, '--template', template);
    await runIn(project, 'npm', 'install');
    expect(await runIn(project, 'npm', 'test')).toContain('passed');
    await playBriefly(project, 'npm', 'start');
    await packAndPlay(project, `my-${template}`, 'npm');
  });
});

describe('in a fresh checkout', () => {
  const checkout = join(scratch, 'checkout');
  const lockfile = () => readFileSync(join(checkout, 'pnpm-lock.yaml'), 'utf8');

  beforeAll(async () => {
    writeFiles(checkout, tree);
    await commitAll(checkout);
    await runIn(checkout, process.execPath, 'scripts/setup.mjs');
  }, INSTALL_TIMEOUT);

  test('a project made there and moved works with pnpm, and can make another', async () => {
    mkdirSync(join(scratch, 'typed here'));
    const create = ['--prefix', checkout, 'run', 'create-app', '--', 'With pnpm', '--template', 'flappy'];
    await runIn(join(scratch, 'typed here'), 'npm', ...create);
    const project = join(scratch, 'moved');
    renameSync(join(scratch, 'typed here', 'With pnpm'), project);
    await runIn(project, ...PNPM, 'install', '--config.strictDepBuilds=true');
    expect(await runIn(project, ...PNPM, 'test')).toContain('passed');
    await playBriefly(project, 'npm', 'start');
    await playBriefly(project, 'npm', 'run', 'dev');

    await runIn(project, binIn(project), 'create', '../another');
    const vendored = (folder) => readFileSync(join(folder, 'vendor', `ttycade-${manifestIn(checkout).version}.tgz`));
    expect(vendored(join(scratch, 'another')).equals(vendored(project))).toBe(true);
    await packAndPlay(project, 'with-pnpm', ...PNPM);
  });

  test('Ctrl+C while it joins the workspace leaves no trace', async () => {
    const pty = new Pty(['npm', 'run', 'create-app', '--', 'apps/cancelled', '--yes'], {
      cwd: checkout,
      env: OWN_SETTINGS,
    });
    await pty.waitFor(() => existsSync(join(checkout, 'apps/cancelled/src/main.ts')));
    pty.type('\x03');
    await pty.waitFor('Nothing was made');
    expect(await runIn(checkout, 'git', '-c', 'core.fileMode=false', 'status', '--porcelain')).toBe('');
  });

  test('a project under apps joins the workspace', async () => {
    const name = "Bob's Game (2)";
    const member = join(checkout, 'apps', name);
    await runIn(checkout, 'npm', 'run', 'create-app', `apps/${name}`);
    expect(lockfile()).toContain(`apps/${name}`);
    await runIn(checkout, ...PNPM, 'install', '--frozen-lockfile', '--ignore-scripts');
    await playBriefly(checkout, 'npm', 'start', '--', name);
    await playBriefly(member, 'npm', 'start');
    await playBriefly(member, 'npm', 'run', 'dev');
    expect(await runIn(member, 'npm', 'test')).toContain('passed');
    await runIn(checkout, 'npm', 'test', '--', 'test/imports.test.ts');
    await runIn(member, 'npm', 'run', 'build');
    expect(existsSync(join(member, 'dist/game.js'))).toBe(true);
    await runIn(checkout, 'npm', 'run', 'check');
  });
});
