import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../../test/support/package.ts';
import { Pty } from '../../../test/support/pty.ts';
import { ttycade } from '../../../test/support/quick-build.ts';

const [F2, F3, F4, F5, F6, F7, F8, F9] = [12, 13, 14, 15, 17, 18, 19, 20].map((code) => `\x1b[${code}~`);
const [DOWN, RIGHT] = ['\x1b[B', '\x1b[C'];

const image = (width) => `P1 ${width} 1 ${'1 '.repeat(width)}`;

const PROJECT = {
  'assets/bar.pbm': image(3),
  'node_modules/motto/package.json': '{ "main": "index.js" }',
  'node_modules/motto/index.js': "module.exports = 'borrowed';",
  'src/main.ts': "import { run } from 'ttycade';\nimport game from './game.ts';\nawait run(game);\nprocess.exit(9);",
  'src/art/assets.ts': `import { loadAssets } from 'ttycade';
export const { bar } = await loadAssets(new URL('../../assets', import.meta.url), (load) => ({ bar: load.image('bar.pbm') }));`,
  'src/rules.ts': `import { type Context, defineResource } from 'ttycade';
export const Score = defineResource('Score', { points: 0, luck: 0 });
export function score({ world, input, random, time }: Context): void {
  if (!input.pressed('a')) return;
  world.resource(Score).points += 1;
  world.resource(Score).luck = random.int(100000, 999999) + time.tick;
  console.log('scored', world.resource(Score).points);
}`,
  'src/game.ts': `import { Collider, defineComponent, defineGame, defineScene, Position } from 'ttycade';
import motto from 'motto';
import { bar } from './art/assets.ts';
import { Score, score } from './rules.ts';
const Crate = defineComponent('Crate', { apples: 17, name: 'red' });
const play = defineScene({
  bindings: { a: ['a'], b: ['b'] },
  on: { q: ({ scenes }) => scenes.quit() },
  enter({ world, camera }) {
    camera.x = 100;
    world.spawn(Crate(), Position({ x: 110, y: 20 }), Collider({ width: 6, height: 6 }));
  },
  systems: [score],
  draw({ screen, world, time, input }) {
    const { points, luck } = world.resource(Score);
    screen.text(0, 0, \`points \${points} luck \${luck} bar \${bar.width} \${motto}\`);
    screen.text(0, 1, \`at \${time.tick}. \${input.held('b') ? 'holding' : 'free'}\`);
  },
});
export default defineGame({ name: 'probe', width: 80, height: 46, scenes: { play } });`,
};

function develop(args, files = {}, options = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'ttycade dév 100% '));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  writeFiles(cwd, { ...PROJECT, ...files });
  const pty = new Pty(ttycade('dev', ...args), { cwd, ...options });
  const read = (name) => Number(pty.screen.text().match(new RegExp(`\\b${name} (\\d+)`))?.[1]);
  return {
    pty,
    read,
    write: (more) => writeFiles(cwd, more),
    /** Saves by rename, as many editors do. */
    edit(path, from, to) {
      writeFileSync(join(cwd, 'draft'), readFileSync(join(cwd, path), 'utf8').replace(from, to));
      renameSync(join(cwd, 'draft'), join(cwd, path));
    },
    async press(key, wanted) {
      pty.type(key);
      await pty.waitFor(wanted);
    },
    async pause() {
      pty.type(F8);
      await pty.waitFor(() => read('Paused') === read('at'));
      return read('at');
    },
  };
}

test('a save brings back the same moment with the new code and assets, and F5 starts again', async () => {
  const { pty, read, edit, write, press, pause } = develop(['src/main.ts']);
  await pty.waitFor('points 0 luck 0 bar 3 borrowed');
  await press('a', 'points 1');
  const moment = `at ${await pause()}.`;
  const luck = read('luck');

  edit('src/rules.ts', '+= 1', '+= 10');
  await pty.waitFor(`points 10 luck ${luck} bar 3`);
  write({ 'assets/bar.pbm': image(5) });
  await pty.waitFor(`points 10 luck ${luck} bar 5`);

  edit('src/rules.ts', /^(.*)\+= 10/s, "import { WORTH } from './new/worth.ts'; $1+= WORTH");
  await pty.waitFor(/Error in src\/rules.ts:1:23.*Could not resolve/s);
  write({ 'src/new/worth.ts': 'export const WORTH: number = 7;' });
  await pty.waitFor('points 7');
  edit('src/new/worth.ts', '7', '8');
  await pty.waitFor(`points 8 luck ${luck}`);
  expect(pty.screen.text()).toContain(moment);

  edit('src/game.ts', 'height: 46', "height: 92, mode: 'braille'");
  await press(F4, /[⠁-⣿]/);
  await press(F5, /points 0 luck 0.*at 0\./s);
  pty.type('\x03');
  expect(await pty.exited()).toBe(130);
  expect(pty.leftChanged()).toEqual([]);
});

test('each kind of error shows with its place, and the next save recovers with no input lost', async () => {
  const broken = PROJECT['src/rules.ts'].replace('+= 1', '+= = 1');
  const { pty, edit, write, press } = develop(['src/game.ts'], { 'src/rules.ts': broken });
  await pty.waitFor(/Error in src\/rules.ts:5:35.*Unexpected "=".*> 5 │ {3}world.resource\(Score\).points \+= = 1/s);
  edit('src/rules.ts', '+= = 1', '+= missing');
  await pty.waitFor('points 0');
  await press('a', /Error in src\/rules.ts:5:35.*"score" failed.*missing is not defined/s);
  edit('src/rules.ts', 'missing', 'absent');
  await pty.waitFor(/Error in src\/rules.ts:5:35.*absent is not defined/s);
  edit('src/rules.ts', 'absent', '4');
  await pty.waitFor('points 4');

  edit('src/art/assets.ts', /$/, "\nthrow new Error('at the top');");
  await pty.waitFor(/Error in src\/art\/assets.ts:3:7.*at the top/s);
  write({ 'src/art/assets.ts': PROJECT['src/art/assets.ts'].replace('bar.pbm', 'new.pbm') });
  await pty.waitFor('Unknown file "new.pbm"');
  write({ 'assets/new.pbm': image(6) });
  await pty.waitFor(/points 4 luck \d+ bar 6/);

  edit('src/rules.ts', '+= 4;', "+= 4; Promise.reject(new Error('too late'));");
  await pty.waitFor(/Error in src\/rules.ts:5:.*too late/s);
  edit('src/rules.ts', /\+= 4;.*/, '+= 4; for (;;);');
  await pty.waitFor('"score" was stopped');
  edit('src/rules.ts', '+= 4; for (;;);', '+= 5;');
  await pty.waitFor('points 5');

  await press('q', 'The game has quit');
  await press(F7, () => !pty.screen.text().includes('The game has quit'));
  await press(F8, /(F8|\^X) pause/);
  await press('a', 'points 10');
});

test('the inspector shows values, costs, logs and colliders, and steps both ways', async () => {
  const { pty, read, press, pause } = develop(['src/game.ts', '--seed', '5'], {}, { kitty: true });
  const tap = (code) => `\x1b[${code}u\x1b[${code};1:3u`;
  await pty.waitFor('points 0');
  await press(F2, /\d+ fps +\d+ bytes a frame.*seed 5.*Score resource.*Crate red Position Collider/s);
  await press(tap(97), 'points 1');
  await press('\x1b[98u', 'holding');
  const held = read('at');
  await pty.waitFor(() => read('at') > held + 1);
  const moment = await pause();
  const luck = read('luck');
  await press(DOWN + RIGHT, new RegExp(`points +1\\s.*luck +${luck}\\s.*Crate`, 's'));
  await press(DOWN.repeat(3) + RIGHT, /apples +17.*x +110/s);
  await press(tap(9), /Each tick.* score .*\d\.\d{3}/s);
  await press(DOWN.repeat(10), 'Each frame');
  await press(tap(9), 'scored 1');

  const isPainted = (column) => JSON.stringify(pty.screen.cell(column, 11)) !== JSON.stringify(pty.screen.cell(0, 11));
  await press(F4, () => String([9, 10, 12, 15, 16].filter(isPainted)) === '10,15');

  await press(F3.repeat(2), () => !isPainted(10));
  await press(F3, () => isPainted(10));

  await press(F7, `at ${moment - 1}. holding`);
  await pty.waitFor(() => pty.screen.text().match(/scored 1/g)?.length === 1);
  await press(F6.repeat(1 + Math.floor(moment / 60)), /points 0.*at 0\./s);
  await press(F9.repeat(moment), `at ${moment}. holding`);
  expect(read('luck')).toBe(luck);
  await press(tap(97) + F9, new RegExp(`points 2.*at ${moment + 1}\\. holding`, 's'));
  // The key comes up in a future that is then undone.
  await press(`\x1b[98;1:3u${F9}`, `at ${moment + 2}. free`);
  await press(F7, `at ${moment + 1}. holding`);
  await press(F8, 'free');
});

test('a file that is not there is refused', async () => {
  const { pty } = develop(['src/mian.ts']);
  expect(await pty.exited()).toBe(2);
  expect(pty.screen.text()).toContain('There is no file "src/mian.ts"');
});

test('modules act as under Node, aliases are followed, and timers and listeners end at a load', async () => {
  const paths = (folder) => JSON.stringify({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
  const odd = 'a (b) #%41 é?';
  const { pty, write, press } = develop(['main.ts'], {
    'tsconfig.json': paths('one'),
    'node_modules/live/index.mjs': 'export let count = 0; export const add = () => count++;',
    'lib/old.cjs':
      "if (require.main !== module) module.exports = require('node:path').basename(__dirname) + require('motto');",
    'late.mjs': "export default 'late';",
    [`${odd}/word.ts`]: "import.meta.url;\nthrow new Error('odd');",
    'main.ts': `import { env } from 'node:process';
import { defineGame, defineScene } from 'ttycade';
import { add, count } from 'live/index.mjs';
import old from './lib/old.cjs';
import word from '@/word';
add();
const name = './late.mjs';
const late = (await import(name)).default;
process.on('probe', () => {});
(globalThis.timers ??= []).push(setInterval(() => {}, 1000));
const running = globalThis.timers.filter((timer) => !timer._destroyed).length;
const text = [word, old, late, typeof env, count, running, process.listenerCount('probe'), \`
import "x";\`.length].join(' ');
const on = { 'ctrl+t': ({ scenes }) => scenes.quit() };
const play = defineScene({ on, draw: ({ screen }) => screen.text(0, 0, text) });
export default defineGame({ name: 'probe', width: 80, height: 40, scenes: { play } });`,
  });
  await pty.waitFor('Could not resolve "@/word"');
  write({ 'one/word.ts': "export default 'first';" });
  await pty.waitFor('first libborrowed late object 1 1 1 12');
  await press('\x12', 'first libborrowed late object 2 1 1 12');
  await press('\x18', 'Paused');
  await press('\x18', /(F8|\^X) pause/);
  await press('\x14', 'The game has quit');
  write({
    'tsconfig.json': paths(odd),
    [`${odd}/word.ts`]: "export default import.meta.url;\nthrow new Error('odd');",
  });
  await pty.waitFor(`Error in ${odd}/word.ts:2:7`);
});

test('imports are URLs, a package may be optional or for import only, and Ctrl+B goes back', async () => {
  const { pty, press } = develop(['main.ts'], {
    'node_modules/modern/package.json': '{ "exports": { "import": "./index.mjs" } }',
    'node_modules/modern/index.mjs': "export default 'modern';",
    'a b#.ts': "export default 'escaped';",
    'level.json': '7',
    'main.ts': `import { createRequire } from 'node:module';
import { defineGame, defineScene } from 'ttycade';
const require = createRequire(import.meta.url);
const levels = { import(file) { return require(file); } };
const name = 'modern';
const optional = () => import('absent');
const words = [levels.import('./level.json'), (await import('./a%20b%23.ts')).default, (await import(name)).default];
words.push(await optional().catch((error) => error.message.split('\\n')[0]));
const play = defineScene({ draw: ({ screen }) => screen.text(0, 0, words.join(' ')) });
export default defineGame({ name: 'probe', width: 80, height: 40, scenes: { play } });`,
  });
  await pty.waitFor("7 escaped modern Cannot find module 'absent'");
  await press('\x02', 'Paused');
});

test('a loop over a promised interval ends at a load', async () => {
  const { pty, press } = develop(['main.ts'], {
    'main.ts': `import { setInterval } from 'node:timers/promises';
import { defineGame, defineScene } from 'ttycade';
const load = (globalThis.loads = (globalThis.loads ?? 0) + 1);
globalThis.beats = [];
(async () => { for await (const value of setInterval(10, load)) globalThis.beats.push(value); })();
const text = () => (beats.length > 9 ? 'heard ' + [...new Set(beats)] + '.' : '');
const play = defineScene({ draw: ({ screen }) => screen.text(0, 0, text()) });
export default defineGame({ name: 'probe', width: 80, height: 40, scenes: { play } });`,
  });
  await pty.waitFor('heard 1.');
  await press(F5, 'heard 2.');
});

test('an author adds a player, plays as each, keeps both through a reload, and takes one out', async () => {
  const { pty, edit, press } = develop(['src/game.ts'], {
    'src/game.ts': `import { defineGame, defineResource } from 'ttycade';
const Log = defineResource('Log', { text: '' });
export default defineGame({ name: 'room', players: 2, scenes: { play: {
  on: { a: ({ world, player }) => { world.resource(Log).text += player.id; } },
  draw: ({ screen, world, player, players }) => screen.text(0, 0, \`as \${player.id} of \${players.length} log \${world.resource(Log).text}.\`),
} } });`,
  });
  const [ADD, SWITCH, REMOVE] = ['\x10', '\x1b[19;2~', '\x07'];
  await pty.waitFor('Player 1 (1/2)');
  await press(ADD, 'as 1 of 2');
  await press(`${ADD}a`, 'as 1 of 2 log 1.');
  await press(SWITCH, 'as 0 of 2');
  await press('a', 'log 10.');
  edit('src/game.ts', 'log ', 'keys ');
  await pty.waitFor('as 0 of 2 keys 10.');
  await press(REMOVE, 'as 1 of 1');
  await press(F7, 'Paused');
});
