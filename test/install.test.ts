import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, runIn, tarball, workingTree, writeFiles } from './support/package.ts';
import { Pty } from './support/pty.ts';

const INSTALL_TIMEOUT = 300_000;

const GAME = `
import { type Context, defineComponent, defineGame, defineScene, Position, Velocity } from 'ttycade';
import { startGame } from 'ttycade/testing';

const Ship = defineComponent('Ship', { speed: 30 });

function steer({ world, input }: Context): void {
  world.each([Ship, Velocity], (ship, velocity) => {
    velocity.x = input.axis('left', 'right') * ship.speed;
  });
}

// @ts-expect-error It would pass if the types had fallen back to any.
export const mistake = () => Ship({ speed: 'fast' });

const play = defineScene({ enter: ({ world }) => world.spawn(Ship(), Position(), Velocity()), systems: [steer] });
const game = await startGame(defineGame({ name: 'ship', scenes: { play } }));
game.hold('right');
game.wait(1);
export let x = 0;
game.world.each([Position], (position) => { x = Math.round(position.x); });
`;

const PROJECT = {
  'package.json': JSON.stringify({ private: true, type: 'module' }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'NodeNext',
      lib: ['ES2022', 'DOM'],
      types: [],
      skipLibCheck: false,
      skipDefaultLibCheck: true,
    },
  }),
  'game.ts': GAME,
};

// A demo with assets and a second chunk. It joins only the git repository, as other tests share the tarball.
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

const scratch = mkdtempSync(join(tmpdir(), 'ttycade install '));
const projectFor = (source) => join(scratch, source);
const installedFor = (source) => join(projectFor(source), 'node_modules', 'ttycade');
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const tree = await workingTree();

async function gitUrl() {
  const repository = join(scratch, 'repository');
  writeFiles(repository, { ...tree, ...DEMO_WITH_ASSETS });
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => runIn(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--quiet', '--no-verify', '--message', 'The working tree');
  return `git+${pathToFileURL(repository)}`;
}

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("the root package repeats exactly the packages' runtime dependencies", () => {
  const wanted = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) => Object.entries(manifestIn(join(ROOT, 'packages', name)).dependencies ?? {}))
    .map(([name, range]) => `${name} ${range}`)
    .filter((dependency) => !dependency.includes('workspace:'));
  const listed = Object.entries(manifestIn(ROOT).dependencies).map(([name, range]) => `${name} ${range}`);
  expect(listed.sort()).toEqual([...new Set(wanted)].sort());
});

describe.each([
  ['tarball', tarball, tree],
  ['git', gitUrl, { ...tree, ...DEMO_WITH_ASSETS }],
])('installed from %s', (source, specifier, sources) => {
  const project = projectFor(source);
  const bin = join(project, 'node_modules', '.bin', 'ttycade');

  beforeAll(async () => {
    writeFiles(project, PROJECT);
    await runIn(project, 'npm', 'install', '--allow-git=all', '--ignore-scripts=false', await specifier());
  }, INSTALL_TIMEOUT);

  test('holds the build and each demo with its assets, and nothing else', () => {
    const files = readdirSync(installedFor(source), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(installedFor(source), join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
    const paths = Object.keys(sources);
    const demos = paths.flatMap((path) => path.match(/^apps\/[^/]+(?=\/src\/game\.ts$)/) ?? []);
    const assets = paths.filter((path) => demos.some((demo) => path.startsWith(`${demo}/assets/`)));
    const about = paths.filter((path) => /^(LICENSE|README\.md|package\.json)$/.test(path));
    const built = /^(dist\/[^/]+\.(js|d\.ts)|apps\/[^/]+\/dist\/[^/]+\.js)$/;
    expect(files.filter((file) => !built.test(file)).sort()).toEqual(
      [...about, ...assets, 'packages/cli/bin.js'].sort(),
    );
    expect(files).toEqual(expect.arrayContaining(demos.map((demo) => `${demo}/dist/game.js`)));
  });

  test("a game type-checks without Node's types, and runs on the same engine as ttycade/testing", async () => {
    await runIn(project, process.execPath, join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'));
    const print = "import('./game.js').then(({ x }) => process.stdout.write(String(x)))";
    expect(await runIn(project, process.execPath, '--eval', print)).toBe('30');
  });

  test('the command plays Snake', async () => {
    const pty = new Pty([bin, 'play', 'snake'], { cwd: project });
    await pty.waitFor('Press Enter');
    pty.type('\r');
    await pty.waitFor('Score');
    pty.type('\x03');
    expect(await pty.exited()).toBe(130);
    expect(pty.leftChanged()).toEqual([]);
  });

  test("keys loads terminal-kit's tables", async () => {
    const pty = new Pty([bin, 'keys'], { cwd: project, env: { TERM: 'linux' } });
    await pty.waitFor('Ctrl+C quits');
    pty.type('\x1b[[E');
    await pty.waitFor(/press +f5/);
  });

  if (source !== 'git') return;
  test("a new demo is found, reads its assets and moves by the command's engine", async () => {
    expect(await runIn(project, bin, 'play', 'extra', '--headless', '--ticks', '30')).toContain('from the assets 30');
  });
});
