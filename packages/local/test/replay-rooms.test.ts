import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { digester, Recorder, RecordingWriter, Session, type SessionEvent } from '@ttycade/engine';
import { defineComponent, defineGame, defineSave, OwnedBy } from 'ttycade';
import { replayGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import { runtimeName } from '../src/capture/runtime.ts';
import { runWith, scratch } from './in-process.ts';

const Purse = defineSave('purse', { coins: 0 });
const Rich = defineComponent('Rich', { coins: 0 });
const game = defineGame({
  name: 'market',
  players: 4,
  scenes: {
    play: {
      join: ({ world, player }) => void world.spawn(Rich({ coins: player.saves.get(Purse).coins }), OwnedBy(player)),
      on: {
        a: ({ player }) => void player.saves.get(Purse).coins++,
        q: ({ player }) => player.leave(),
      },
      draw({ screen, world, player, view }) {
        if (player.name === 'unlucky') throw new Error('no luck');
        screen.text(0, 0, `${player.name} has ${player.saves.get(Purse).coins} in ${view.columns}`);
        screen.text(0, 1, `${world.query([Rich]).length} here`);
      },
    },
  },
});
const purse = (coins: number) => [{ name: 'purse', slot: '', version: 1, data: { coins } }];
const join = (player: number, name: string, coins: number): SessionEvent => {
  return { type: 'join', player, name, columns: 30 + player, rows: 3, releases: true, saves: purse(coins) };
};
const TICKS: SessionEvent[][] = [
  [],
  [join(1, 'bob', 20), join(2, 'cat', 30)],
  [{ type: 'press', key: 'a', player: 2 }],
  [{ type: 'leave' }],
];

function record(ticks = TICKS): string {
  const file = scratch()('room.rec');
  const start = { seed: 1, columns: 30, rows: 3, releases: true, player: { name: 'ann', saves: purse(10) } };
  const writer = new RecordingWriter(
    { write: (bytes) => appendFileSync(file, bytes) },
    game.name,
    start,
    runtimeName(),
  );
  const session = new Session(game, start);
  const recorder = new Recorder(session, writer, digester(session));
  for (const events of ticks) recorder.tick(events);
  writer.close();
  return file;
}

const replay = (file: string, ...args: string[]) => runWith(game, '--headless', '--replay', file, ...args);

test.each([
  [[], 0, /bob has 20 in 31.*--player: 0 "ann", 1 "bob", 2 "cat"/s],
  [['--player', '2'], 0, /cat has 31 in 32/],
  [['--player', '0', '--ticks', '3'], 0, /ann has 10 in 30/],
  [['--player', '0'], 0, /ann has 10 in 30/],
  [['--player', '7'], 2, /no player 7. It has 0 "ann", 1 "bob"/],
  [['--player', '1', '--ticks', '1'], 2, /joins at tick 2/],
])('a room replays with %j', async (args, status, output) => {
  expect(await replay(record(), ...args)).toEqual({ status, output: expect.stringMatching(output) });
});

test.each<SessionEvent>([{ type: 'leave' }, { type: 'press', key: 'q' }])(
  'a player who went by %j is replayed up to their last screen',
  async (going) => {
    const file = record([...TICKS.slice(0, 3), [{ ...going, player: 2 }], [join(3, 'dan', 0), join(4, 'eve', 0)]]);
    const last = /cat has 31 in 32\s+3 here/;
    expect(await replay(file, '--player', '2')).toEqual({ status: 0, output: expect.stringMatching(last) });
    const cat = (await replayGame(game, file)).as(2);
    expect(cat.text()).toMatch(last);
    expect(() => cat.press('a')).toThrow('id 2 is not in the room');
  },
);

test("a crash in one player's draw step is replayed, whoever is watched", async () => {
  const file = record([[join(1, 'unlucky', 0)]]);
  expect(await replay(file)).toEqual({ status: 1, output: expect.stringContaining('no luck') });
});

test('--player needs a replay', async () => {
  expect(await runWith(game, '--player', '1')).toEqual({ status: 2, output: expect.stringContaining('Add --replay') });
});

test('a test reads any screen of a recorded room, and plays on', async () => {
  const cat = (await replayGame(game, record())).as(2);
  cat.release('a');
  cat.press('a');
  expect(cat.lines()[0]).toBe('cat has 32 in 32');
});

test.each([
  ['"coins":30', '"coins":31', 1, 'drifted from the recording at tick 2'],
  ['"key":"a","player":2', '"key":"a","player":"2"', 2, 'damaged at line 3'],
  ['"name":"bob"', '"name":1', 2, 'damaged at line 2'],
])('changing %s to %s is noticed', async (from, to, status, output) => {
  const file = record();
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  expect(await replay(file)).toEqual({ status, output: expect.stringContaining(output) });
});
