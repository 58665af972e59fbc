import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { binIn, demosIn, type Files, filesIn, ROOT, runIn, writeFiles } from './package.ts';
import { Pty } from './pty.ts';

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
export const mistake = (): unknown => Ship({ speed: 'fast' });

const play = defineScene({ enter: ({ world }) => world.spawn(Ship(), Position(), Velocity()), systems: [steer] });
const game = await startGame(defineGame({ name: 'ship', scenes: { play } }));
game.hold('right');
game.wait(1);
export let x = 0;
game.world.each([Position], (position) => { x = Math.round(position.x); });
`;

/** What only the published types can get wrong, as their internal members are stripped. */
const TYPES = `
import { defineFilter, Panel, ui } from 'ttycade';

export const plain = defineFilter({ name: 'plain', settings: () => ({}), color: (old) => old });
Panel({ items: ['Hello', false, ui.textField('Name')] });
// @ts-expect-error
Panel({ items: [{ label: 'Not a widget' }] });
`;

const PROJECT = {
  'package.json': JSON.stringify({ private: true, type: 'module' }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      declaration: true,
      module: 'NodeNext',
      lib: ['ES2022', 'DOM'],
      types: [],
      skipLibCheck: false,
      skipDefaultLibCheck: true,
    },
  }),
  'game.ts': GAME,
  'types.ts': TYPES,
};

/** Installs ttycade, from a tarball or a URL, into a new project with a small game. */
export async function install(project: string, specifier: string): Promise<void> {
  writeFiles(project, PROJECT);
  await runIn(project, 'npm', 'install', '--allow-git=all', '--ignore-scripts=false', specifier);
}

/** Declares the tests that a project from `install` must pass. `sources` are the files that ttycade was built from. */
export function testInstallation(project: string, sources: Files): void {
  const bin = binIn(project);

  test('holds the build, the demos with their assets and the templates, and nothing else', () => {
    const files = filesIn(join(project, 'node_modules', 'ttycade'));
    const under = (folder: string) => Object.keys(sources).filter((path) => path.startsWith(`${folder}/`));
    const template = (name: string, folder: string) =>
      ['src', 'test', 'assets']
        .flatMap((part) => under(`${folder}/${part}`))
        .map((path) => `dist/templates/${name}${path.slice(folder.length)}`);
    const demos = demosIn(sources);
    const built = /^(dist\/[^/]+\.(js|d\.ts)|dist\/modules\/(.+\.js|package\.json)|apps\/[^/]+\/dist\/[^/]+\.js)$/;
    expect(files.filter((file) => !built.test(file))).toEqual(
      [
        ...['LICENSE', 'README.md', 'package.json', 'packages/cli/bin.js', 'dist/libraries.json'],
        ...under('packages/create-app/project'),
        ...template('starter', 'packages/create-app/starter'),
        ...demos.flatMap((demo) => [...under(`apps/${demo}/assets`), ...template(demo, `apps/${demo}`)]),
      ].sort(),
    );
    expect(files).toEqual(expect.arrayContaining(demos.map((demo) => `apps/${demo}/dist/game.js`)));
  });

  test("a game type-checks without Node's types, and runs on the same engine as ttycade/testing", async () => {
    await runIn(project, process.execPath, join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'));
    const print = "import('./game.js').then(({ x }) => process.stdout.write(String(x)))";
    expect(await runIn(project, process.execPath, '--eval', print)).toBe('30');
  });

  test.each(demosIn(sources))('the demo %s finds its files and starts', async (demo) => {
    expect(await runIn(project, bin, 'play', demo, '--headless', '--ticks', '1')).toMatch(/\w{4}/);
  });

  test('it exports a page, and a script that plays', async () => {
    for (const file of ['game.html', 'game.mjs']) await runIn(project, bin, 'export', 'platformer', '--out', file);
    expect(readFileSync(join(project, 'game.html'), 'utf8')).toContain('<title>platformer</title>');
    await playBriefly(project, process.execPath, 'game.mjs');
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
}

/** For a `Pty`, which otherwise points tsx at this checkout's source. */
export const OWN_SETTINGS = { TSX_TSCONFIG_PATH: '' };

/** Plays any template on a pty: Enter starts it, and Ctrl+C leaves the terminal as it was. */
export async function playBriefly(cwd: string, ...command: string[]): Promise<void> {
  const env = { ...OWN_SETTINGS, XDG_DATA_HOME: join(cwd, 'node_modules', '.saves') };
  const pty = new Pty(command, { cwd, env });
  const offers = () =>
    pty.screen
      .text()
      .split('\n')
      .filter((line) => /enter/i.test(line))
      .join();
  await pty.waitFor(/enter/i);
  const before = offers();
  pty.type('\r');
  await pty.waitFor(() => offers() !== before);
  pty.type('\x03');
  expect(await pty.exited()).toBe(130);
  expect(pty.leftChanged()).toEqual([]);
}
