import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { filesIn } from '../../../../test/support/package.ts';
import { folderOf, png } from '../../../assets/test/files.ts';
import { layer, level, projectOf } from '../../../assets/test/ldtk.ts';
import { bundleGames } from '../../src/export/bundle-games.ts';
import { exportPage } from '../../src/export/page.ts';
import { ownModule } from '../../src/export/target.ts';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const TARGET = { host: here('host.ts'), library: ownModule('entry/src/portable'), options: { platform: 'browser' } };
const IMPORTS = `import { defineGame, defineScene, loadAssets, loadImage, run } from 'ttycade';`;
const gameOf = (name: string, description = "''") =>
  `defineGame({ name: ${JSON.stringify(name)}, description: ${description}, scenes: { only: defineScene({}) } })`;

/** Runs a bundle in a process and a folder of its own, and gives the value of an expression there. */
function ask(code: string, expression: string) {
  const main = `await import('./bundle.mjs'); const { games, decoders } = exported;
    const opened = await Promise.all(games.map((game) => game.open())); console.log(JSON.stringify(${expression}));`;
  const cwd = folderOf({ 'bundle.mjs': code, 'main.mjs': main });
  return JSON.parse(execFileSync(process.execPath, ['main.mjs'], { cwd, encoding: 'utf8' }));
}

test('every kind of load gives what it gave from files, with no path of the author and only the decoder needed', async () => {
  const demo = [
    'meadow.tmx',
    'tiles.tsx',
    'tiles.png',
    'sprites.json',
    'sprites.png',
    'clouds.png',
    'hills.png',
    'peaks.png',
    'lift.png',
    'stars.png',
  ];
  const tiles = layer('Tiles', { __tilesetDefUid: 3, gridTiles: [{ px: [2, 0], src: [0, 0] }] });
  const folder = folderOf({
    ...Object.fromEntries(
      demo.map((name) => [`my art/${name}`, readFileSync(here(`../../../../apps/platformer/assets/${name}`))]),
    ),
    'my art/set.png': await png('abe.', 'cd.h'),
    'my art/world.ldtk': JSON.stringify(projectOf({ levels: [level('One', [tiles]), level('Two', [tiles])] })),
    'my art/tones.mp3': readFileSync(here('../../../assets/test/fixtures/tones.mp3')),
    'src/deep/assets.ts': `${IMPORTS}
      export const assets = await loadAssets(new URL('../../my art', import.meta.url), (load) => [
        load.image('set.png'),
        load.image('./set.png', { width: 8 }),
        load.sheet('set.png', { width: 2, height: 2, clips: { hold: { frames: [1, 0], seconds: Infinity } } }),
        load.sheet(['set.png', 'set.png']),
        load.sheet('sprites.json'),
        ['meadow.tmx'].map(load.map),
        load.levels('world.ldtk'),
        load.map('world.ldtk', { level: 'Two' }),
        load.sound('tones.mp3'),
      ]);
      assets[0].set(0, 0, assets[0].get(0, 0) ^ 0xff00);
      export const again = [
        await loadImage(import.meta.dirname + '/../../my art/set.png'),
        await loadImage(new URL(import.meta.resolve('../../my art/lift.png'))),
      ];`,
    'src/game.ts': `${IMPORTS} import { again, assets } from './deep/assets.ts';
      const ids = new Map();
      function spell(value) {
        if (typeof value !== 'object' || !value) return typeof value + String(value);
        if (ArrayBuffer.isView(value)) return value.BYTES_PER_ELEMENT + ':' + value.reduce((sum, each) => (sum * 31 + each) | 0, 0);
        if (ids.has(value)) return '#' + ids.get(value);
        ids.set(value, ids.size);
        const fields = Object.entries(value).filter(([key]) => key !== 'version');
        return typeof value.clone + '{' + fields.map(([key, item]) => key + '=' + spell(item)) + '}';
      }
      globalThis.late = () => loadImage(new URL('late.png', import.meta.url)).catch((error) => error.message);
      export default ${gameOf('loads', 'spell([assets, again])')};`,
  });
  const { code, games } = await bundleGames([folder], TARGET);
  Reflect.deleteProperty(globalThis, 'late');
  rmSync(join(folder, 'my art'), { recursive: true });
  const [description, late, decoder] = ask(
    code,
    '[opened[0].game.description, await late(), typeof (await decoders.mp3())]',
  );
  expect(games[0].description).toContain('seconds=numberInfinity');
  expect(description).toBe(games[0].description);
  expect(late).toMatch(/^"late.png" was not packed.*top of a module/);
  expect(decoder).toBe('function');
  for (const secret of [basename(folder), `${tmpdir()}/`, here('../../..'), 'sharp', 'fast-xml-parser', 'stb-vorbis 0'])
    expect(code.includes(secret), secret).toBe(false);
  expect(code).toMatch(/minimp3-wasm \d.*ttycade|ttycade \d.*Permission is hereby.*minimp3-wasm \d/s);
});

test('games that export, games that run, and modules that await in a circle each give their own game', async () => {
  const folder = folderOf({
    'exports.ts': `${IMPORTS} import { name } from './one.ts'; export default ${gameOf('first', 'name')};`,
    'one.ts': `import './wait.ts'; import './two.ts'; export const name = 'circle';`,
    'two.ts': `import { name } from './one.ts'; export const get = () => name;`,
    'wait.ts': 'await null; export {};',
    'runs.ts': `${IMPORTS} if (import.meta.main) await run(${gameOf('second')}); throw new Error('too soon');`,
  });
  const { code } = await bundleGames([join(folder, 'exports.ts'), join(folder, 'runs.ts')], TARGET);
  expect(ask(code, 'opened.map(({ game }) => game.name + game.description)')).toEqual(['firstcircle', 'second']);
});

test.each([
  ["import { readFileSync } from 'node:fs'; readFileSync('x');", /cannot import "node:fs".*\n {2}at .*part\.ts:2$/],
  ["await import('os');", /cannot import "os".*\n {2}at .*part\.ts:2$/],
  ["import { Sprit } from 'ttycade'; Sprit();", /"ttycade" for import "Sprit"\n {2}at .*part\.ts:2$/],
])('%s is refused with its file and line', async (line, message) => {
  const folder = folderOf({ 'game.ts': "import './part.ts';", 'part.ts': `import.meta.url;\n${line}` });
  await expect(exportPage([join(folder, 'game.ts')])).rejects.toThrow(message);
});

test("a game's words stay text in the page", async () => {
  const words = '"></title><!--<SCRIPT>alert(1)</script>';
  const folder = folderOf({ 'game.ts': `${IMPORTS} await run(${gameOf(words, JSON.stringify(words))});` });
  const page = await exportPage([join(folder, 'game.ts')]);
  expect(page.match(/<\/?script[\s/>]/gi)).toEqual(['<script ', '</script>']);
  expect(page.split('<script ')[0].match(/<\/?title|<!--/gi)).toEqual(['<title', '</title']);
  expect(page).toContain('content="&#34;&#62;&#60;/title');
});

test.each([
  ['ui.slider("A")', "import { ui } from 'ttycade';"],
  ['widgets.slider("A")', "import { ui as widgets } from 'ttycade';"],
  ['ui[["sli", "der"].join("")]("A")', "import { ui } from 'ttycade';"],
  ['(({ slider }) => slider("A"))(ui)', "import { ui } from 'ttycade';"],
  ['ui.valueOf().slider("A")', "import { ui } from 'ttycade';"],
  ['all.ui.log()', "import * as all from 'ttycade';"],
  ['all["ui ".trim()].log()', "import * as all from 'ttycade';"],
  ['ui.speech("A")', "const { ui } = await import('ttycade');"],
  ['ui.progress("A")', "import { ui } from './barrel.ts';"],
  ['make()', "import { make } from './helper.cjs';"],
])('a widget that is made by %s after %s is not left out', async (maker, imports) => {
  const description = `String(Object.getOwnPropertyNames(${maker}.constructor.prototype))`;
  const folder = folderOf({
    'barrel.ts': "export * from 'ttycade';",
    'helper.cjs': "exports.make = () => require('ttycade').ui.textField('A');",
    'game.ts': `${IMPORTS} ${imports} export default ${gameOf('widgets', description)};`,
  });
  const { code, games } = await bundleGames([join(folder, 'game.ts')], TARGET);
  expect(ask(code, 'opened[0].game.description')).toBe(games[0].description);
  expect(games[0].description).not.toBe('constructor');
});

test.each([
  [/\bui\.(textField|speech|log|slider|progress)\(|new (TextField|Speech|Log|ProgressBar)\(/, ['ui/src/ui.ts']],
  [/\bmagnifyText\(/, ['render/src/surface/magnify-text.ts', 'render/src/surface/present.ts']],
  [/\bhasAmbiguousWidth\b/, ['graphics/src/index.ts', 'graphics/src/text/width.ts', 'terminal/src/display.ts']],
])('the engine has no use of %s but those that leave-out.ts reckons with', (use, known) => {
  const packages = here('../../..');
  const exported = readdirSync(packages).filter((name) => !['cli', 'create-app', 'server'].includes(name));
  const files = exported.flatMap((name) => filesIn(join(packages, name, 'src')).map((file) => `${name}/src/${file}`));
  const codeOf = (file: string) => readFileSync(join(packages, file), 'utf8').replace(/\/\*.*?\*\//gs, '');
  expect(files.filter((file) => use.test(codeOf(file))).sort()).toEqual(known);
});
