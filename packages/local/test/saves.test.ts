import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  ChildOf,
  type Context,
  defineComponent,
  defineGame,
  defineSave,
  NO_ENTITY,
  Position,
  packEntities,
  run,
  Sprite,
  unpackEntities,
} from 'ttycade';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { Pty } from '../../../test/support/pty.ts';
import { program } from '../../../test/support/quick-build.ts';

const Best = defineSave('best', { score: 0 });
const saved = (data: object, version = 1, formatVersion = 1) =>
  JSON.stringify({ format: 'ttycade-save', formatVersion, version, data });

let home: string;
let folder: string;
let told: string[];

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'ttycade saves '));
  folder = join(home, 'ttycade', 'game');
  told = [];
  mkdirSync(folder, { recursive: true });
  vi.stubEnv('XDG_DATA_HOME', home);
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'warn').mockImplementation((message) => told.push(message));
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(home, { recursive: true });
});

/** One whole run of a game that does something with its saves. */
async function visit<T>(use: (saves: Context['saves']) => T, name = 'game', ...flags: string[]) {
  const results: T[] = [];
  const only = { enter: ({ saves }: Context) => results.push(use(saves)) };
  await run(defineGame({ name, scenes: { only } }), ['--headless', '--ticks', '1', ...flags]);
  expect(process.exitCode).toBe(0);
  return results[0];
}
const raise = (saves: Context['saves']) => ++saves.get(Best).score;
const contents = () =>
  Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8').trim()]));

test('a change is there on the next run, and reading alone writes nothing', async () => {
  await visit((saves) => saves.get(Best));
  expect(contents()).toEqual({});
  expect([await visit(raise), await visit(raise)]).toEqual([1, 2]);
  expect([contents(), told]).toEqual([{ 'best.json': saved({ score: 2 }) }, []]);
});

test('a file of format version 1 opens whole, through migrations', async () => {
  copyFileSync(new URL('fixtures/save-v1.json', import.meta.url), join(folder, 'quest.json'));
  const migrations = {
    1: ({ points, ...rest }) => ({ ...rest, score: points }),
    2: (old) => ({ ...old, score: old.score * 10 }),
  };
  const Quest = defineSave('quest', { score: 0, seen: new Set(), added: 'new' }, { version: 3, migrations });
  const wanted = {
    score: 70,
    seen: new Set(['cave']),
    added: 'new',
    record: Infinity,
    bag: new Map([['key', 2]]),
    odd: { $: undefined },
  };
  expect(await visit((saves) => saves.get(Quest))).toStrictEqual(wanted);
  expect(await visit((saves) => saves.get(Quest))).toStrictEqual(wanted);
});

test('a file of format version 2 opens whole, and that version is written only when needed', async () => {
  copyFileSync(new URL('fixtures/save-v2.json', import.meta.url), join(folder, 'house.json'));
  const House = defineSave<Record<string, unknown>>('house', { visits: 0 });
  const hall = { doors: [] as object[] };
  hall.doors.push(hall);
  await visit((saves) => Object.assign(saves.get(House), { visits: 1 }));
  const house = await visit((saves) => saves.get(House));
  expect(house).toEqual({ visits: 1, board: Float32Array.of(1.5, Number.NaN), hall, here: hall, names: { a: 1 } });
  expect(house.here).toBe(house.hall);
  expect(JSON.parse(contents()['house.json']).formatVersion).toBe(2);
  await visit((saves) => Object.assign(saves.get(House), { board: 0, hall: 0, here: 0, names: 0 }));
  expect(JSON.parse(contents()['house.json']).formatVersion).toBe(1);
});

test('a file that an editor saved as UTF-16 is read', async () => {
  writeFileSync(join(folder, 'best.json'), `\ufeff${saved({ score: 4 })}\r\n`, 'utf16le');
  expect(await visit(raise)).toBe(5);
});

test.each(['', '{"format":"ttycade-sa', 'null', saved({ score: 'many' }), saved([])])(
  'the damaged file %j is set aside',
  async (text) => {
    writeFileSync(join(folder, 'best.json'), text);
    writeFileSync(join(folder, 'best.json.damaged-1'), 'earlier');
    expect(await visit(raise)).toBe(1);
    expect(contents()).toEqual({
      'best.json': saved({ score: 1 }),
      'best.json.damaged-1': 'earlier',
      'best.json.damaged-2': text,
    });
    expect(told).toEqual([expect.stringContaining('best.json.damaged-2')]);
  },
);

test.each([saved({ score: 9 }, 2), saved({ score: 9 }, 1, 3)])('the newer file %s is left alone', async (text) => {
  writeFileSync(join(folder, 'best.json'), text);
  expect(await visit(raise)).toBe(1);
  expect([contents(), told]).toEqual([{ 'best.json': text }, [expect.stringContaining('newer version')]]);
});

test('so is one that a newer copy writes meanwhile', async () => {
  await visit((saves) => {
    raise(saves);
    writeFileSync(join(folder, 'best.json'), saved({ score: 9 }, 2));
  });
  expect(contents()).toEqual({ 'best.json': saved({ score: 9 }, 2) });
});

test.each([
  ['a table with the key "constructor"', { words: { constructor: 2 } }],
  ['a field that was emptied', { checkpoint: null }],
])("a game's own save is not taken for damaged: %s", async (_, change) => {
  const Run = defineSave('run', { words: {}, checkpoint: { x: 0 } });
  await visit((saves) => Object.assign(saves.get(Run), change));
  expect([await visit((saves) => saves.get(Run)), told]).toMatchObject([change, []]);
});

test('a save that cannot be written does not cost the others', async () => {
  const Diary = defineSave('diary', { when: null });
  const only = { enter: ({ saves }) => [Object.assign(saves.get(Diary), { when: new Date() }), raise(saves)] };
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await run(defineGame({ name: 'game', scenes: { only } }), ['--headless', '--ticks', '1']);
  expect(process.exitCode).toBe(1);
  process.exitCode = 0;
  expect(contents()).toEqual({ 'best.json': saved({ score: 1 }) });
});

test('data that comes back to what an older version held is not migrated twice', async () => {
  const Tenfold = defineSave(
    'best',
    { score: 0 },
    { version: 2, migrations: { 1: (old) => ({ score: old.score * 10 }) } },
  );
  writeFileSync(join(folder, 'best.json'), saved({ score: 5 }));
  await visit((saves) => Object.assign(saves.get(Tenfold), { score: 5 }));
  expect(await visit((saves) => saves.get(Tenfold).score)).toBe(5);
});

test('a damaged file that has gone meanwhile does not stop saving', async () => {
  writeFileSync(join(folder, 'best.json'), saved({ score: 'many' }));
  await visit((saves) => [raise(saves), rmSync(join(folder, 'best.json'))]);
  expect(contents()).toEqual({ 'best.json': saved({ score: 1 }) });
});

test('a folder that cannot be written does not stop the game', async () => {
  rmSync(folder, { recursive: true });
  symlinkSync(join(home, 'no such', 'disk'), folder);
  expect(await visit(raise)).toBe(1);
  expect(told).toEqual([expect.stringMatching(/Could not save to .*best\.json/)]);
});

test('no name leaves the folder or meets another, and slots are listed and reset', async () => {
  const slots = ['../../x', '..', 'A', 'a', 'a.b', 'c:\\d', 'nul', '%41', '漢'].sort();
  await visit(
    (saves) => slots.map((slot, index) => Object.assign(saves.get(Best, slot), { score: index + 1 })),
    '../..',
  );
  expect(
    readdirSync(home, { recursive: true }).filter((path) =>
      /^ttycade.%2e%2e%2f%2e%2e.best\.[%a-z\d]+\.json$/.test(path),
    ),
  ).toHaveLength(9);
  const read = (saves) => saves.slots(Best).map((slot) => [slot, saves.get(Best, slot).score]);
  expect(await visit(read, '../..')).toEqual(slots.map((slot, index) => [slot, index + 1]));
  await visit((saves) => saves.reset(Best, 'A'), '../..');
  expect(await visit((saves) => saves.slots(Best), '../..')).toEqual(slots.filter((slot) => slot !== 'A'));
});

test('a replay starts from the recorded saves and leaves the real ones alone', async () => {
  const recording = join(home, 'run.rec');
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await visit(raise);
  await visit(raise, 'game', '--record', recording);
  await visit(raise);
  expect(await visit(raise, 'game', '--replay', recording)).toBe(2);
  expect(contents()).toEqual({ 'best.json': saved({ score: 3 }) });
});

test('a test starts from the saves that it gives', async () => {
  const { game } = await play({ enter: ({ saves }) => raise(saves) }, {}, { saves: [Best({ score: 3 })] });
  expect([game.saves.get(Best), contents()]).toEqual([{ score: 4 }, {}]);
});

test('a missing migration and what cannot be saved are refused', () => {
  expect(() => defineSave('a', {}, { version: 2 })).toThrow('no way from version 1');
  expect(() => defineSave('a', { when: [new Date()] })).toThrow('Cannot save a.when.0: it is a Date');
});

test.each([
  ['Ctrl+C', (pty: Pty) => pty.type('\x03'), 1],
  ['SIGTERM', (pty: Pty) => pty.signal('SIGTERM'), 1],
  ['a crash', (pty: Pty) => pty.type('x'), 0],
])('%s still saves', async (_, leave, exits) => {
  const pty = new Pty(program(new URL('fixtures/saver.ts', import.meta.url)));
  await pty.waitFor('run 1');
  await leave(pty);
  await pty.exited();
  expect(readFileSync(join(home, 'ttycade/saver/tally.json'), 'utf8').trim()).toBe(saved({ runs: 1, exits }));
});

describe('entities', () => {
  const Hunter = defineComponent('Hunter', { prey: NO_ENTITY, trophies: ['ear'] });
  const Boss = defineComponent('Boss');
  const KEPT = [Hunter, Boss, Position, ChildOf];

  test('come back by name through a save, with their references', async () => {
    const Dungeon = defineSave('dungeon', { things: [] });
    const { world: old } = await play();
    const [outsider, child, boss] = [old.spawn(), old.spawn(), old.spawn(Boss(), Position({ x: 5 }), Sprite())];
    old.add(child, ChildOf({ parent: boss, y: 2 }), Hunter({ prey: outsider }));
    old.add(boss, Hunter({ prey: child }));
    await visit((saves) => Object.assign(saves.get(Dungeon), { things: packEntities(old, [child, boss], KEPT) }));
    const { game, world } = await play();
    const [newChild, newBoss] = unpackEntities(world, await visit((saves) => saves.get(Dungeon).things), KEPT);
    game.tick();
    expect(world.first([Boss, Hunter])).toEqual([{ prey: newChild, trophies: ['ear'] }, newBoss]);
    expect(world.first([ChildOf, Position, Hunter])).toEqual([
      { parent: newBoss, x: 0, y: 2 },
      { x: 5, y: 2 },
      { prey: NO_ENTITY, trophies: ['ear'] },
      newChild,
    ]);
  });

  test('an image or an unknown component is refused before anything is spawned', async () => {
    const { world } = await play();
    expect(() => unpackEntities(world, [{ Boss: {} }, { Huntr: {} }], KEPT)).toThrow('Did you mean "Hunter"?');
    expect(world.query([])).toEqual([]);
    expect(() => packEntities(world, [world.spawn(Sprite())], [Sprite])).toThrow(
      'Cannot save Sprite.image: it is a Bitmap',
    );
  });
});
