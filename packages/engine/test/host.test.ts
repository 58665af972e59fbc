import { Loop, Session, Viewer } from '@ttycade/engine';
import { Surface } from '@ttycade/render';
import { defineGame, defineResource } from 'ttycade';
import { expect, test } from 'vitest';

const Typed = defineResource('Typed', { keys: '' });
const game = defineGame({
  name: 'hosted',
  width: 10,
  height: 2,
  scenes: {
    play: {
      systems: [
        ({ world, input }) =>
          Object.assign(world.resource(Typed), { keys: world.resource(Typed).keys + [...input.heldKeys] }),
      ],
      draw: ({ screen, world, time }) => screen.text(0, 0, `${time.tick} ${world.resource(Typed).keys}`),
    },
  },
});

function fakeClock() {
  let time = 0;
  const after = (seconds, call) => {
    time += seconds;
    queueMicrotask(call);
    return () => {};
  };
  return { now: () => time, after };
}

function fakeDisplay(columns, key, busy = false) {
  const surface = new Surface({ columns, rows: 3 });
  const frames: string[] = [];
  const listen = (onInput) => {
    for (const type of ['press', 'release']) onInput({ type, key });
    return () => {};
  };
  return {
    frames,
    busy,
    listen,
    releases: true,
    reset: () => surface,
    flush: () => frames.push(surface.lines()[1]) > 0,
  };
}

test('one session plays on any clock, for several viewers, each at its own size and pace', async () => {
  const [wide, slow, stuck] = [fakeDisplay(14, 'a'), fakeDisplay(10, 'b'), fakeDisplay(10, 'c', true)];
  const session = new Session(game, { seed: 1, releases: true, columns: 10, rows: 3 });
  const clock = fakeClock();
  const viewers = [new Viewer(game, wide), new Viewer(game, slow, 10), new Viewer(game, stuck)];
  await new Loop(session, clock, viewers).play(new AbortController().signal, 60);
  expect(clock.now()).toBeCloseTo(1);
  expect([wide, slow, stuck].map(({ frames }) => frames.length)).toEqual([60, 11, 0]);
  expect(wide.frames.at(-1)).toBe('  59 a,b,c    ');
  expect(slow.frames[1]).toMatch(/^\d a,b,c {3}$/);
});

test('a room runs on while a terminal is too small, and viewers come and go', () => {
  const draw = ({ screen, time, player }) => screen.text(0, 0, `${time.tick} p${player.id}`);
  const room = defineGame({ ...game, players: 2, scenes: { play: { draw } } });
  const session = new Session(room, { seed: 1, releases: true, columns: 4, rows: 3 });
  const [tiny, wide] = [fakeDisplay(4, 'a'), fakeDisplay(20, 'b')];
  let time = 0;
  const loop = new Loop(session, { now: () => time, after: () => () => {} }, [new Viewer(room, tiny)]);
  const runSecond = () => {
    for (const end = time + 1; time < end; time += 1 / 64) loop.pass();
  };
  runSecond();
  expect(session.ticks).toBe(59);
  const viewer = new Viewer(room, wide, 30, 1);
  loop.send({ type: 'join', player: 1, name: 'bob', columns: 20, rows: 3, releases: true });
  loop.add(viewer);
  runSecond();
  expect(wide.frames.at(-1)).toMatch(/11\d p1/);
  loop.remove(viewer);
  loop.send({ type: 'leave', player: 1 });
  runSecond();
  expect([session.ticks, session.players.length]).toEqual([179, 1]);
});

test('in a pass, a player who has pressed a key is shown first, and everyone once', () => {
  const room = defineGame({ ...game, players: 3 });
  const size = { releases: true, columns: 10, rows: 3 };
  let time = 0;
  const loop = new Loop(new Session(room, { seed: 1, ...size }), { now: () => time, after: () => () => {} });
  const shown: number[] = [];
  const viewers = [0, 1, 2].map((player) => {
    if (player > 0) loop.send({ type: 'join', player, name: 'guest', ...size });
    return new Viewer(room, { ...fakeDisplay(10, 'a'), flush: () => shown.push(player) > 0 }, 30, player);
  });
  const pass = () => {
    time += 1 / 30;
    loop.pass();
    return shown.splice(0);
  };
  for (const viewer of viewers) loop.add(viewer);
  pass();
  expect(pass()).toEqual([0, 1, 2]);
  viewers[2].pending.push({ type: 'press', key: 'a' });
  expect(pass()).toEqual([2, 0, 1]);
});
