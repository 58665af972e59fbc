import { defineGame, defineSave, flash, invert, OwnedBy, Panel, type Player, Position, type Scene, ui } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';

const Visits = defineSave('visits', { count: 0 });
const room = (scenes: Record<string, Scene>) => defineGame({ name: 'room', players: 3, mouse: true, scenes });

test('each player has their own keyboard and terminal, and all share the clock', async () => {
  const play: Scene = {
    draw: ({ screen, player, input, view, time }) =>
      screen.text(0, 0, `${player.name} ${view.columns} [${[...input.heldKeys]}] ${time.tick}`),
  };
  const ann = await startGame(room({ play }));
  const bob = ann.join({ name: 'bob', columns: 30, releases: false });
  bob.hold('a');
  ann.hold('b');
  ann.wait(2);
  expect([ann.lines()[0], bob.lines()[0]]).toEqual(['Player 1 80 [b] 121', 'bob 30 [a] 121']);
  bob.resize(20, 5);
  ann.leave();
  expect(ann.as(1).lines()[0]).toBe('bob 20 [a] 123');
  expect(() => ann.press('a')).toThrow('id 0 is not in the room');
  expect(() => bob.join({ name: 5 as never })).toThrow('The name in join() is text');
  expect(bob.join().player.id).toBe(2);
  bob.join();
  expect(() => bob.join()).toThrow('is full');
});

test('join runs again in each new scene, and what a player owns leaves every open scene with them', async () => {
  const log: string[] = [];
  const scene = (name: string, on: Scene['on']): Scene => ({
    on,
    join({ world, player }) {
      log.push(`${name}+${player.id}`);
      world.spawn(Position(), OwnedBy(player));
    },
    leave: ({ player }) => void log.push(`${name}-${player.id}`),
  });
  const ann = await startGame(
    room({
      a: scene('a', { p: ({ scenes }) => scenes.push('b') }),
      b: scene('b', { p: ({ scenes }) => scenes.pop() }),
    }),
  );
  const bob = ann.join();
  bob.press('p');
  const cat = ann.join();
  bob.leave();
  cat.press('p');
  expect(log.join(' ')).toBe('a+0 a+1 b+0 b+1 a+2 b+2 b-1 a-1');
  expect(ann.world.query([OwnedBy]).map((entity) => ann.world.get(entity, OwnedBy).player)).toEqual(ann.players);
});

test('a system gets the longest seated player, and a handler the one who pressed', async () => {
  const seen: Record<string, Player> = {};
  const play: Scene = {
    on: { a: ({ player }) => void Object.assign(seen, { handler: player }) },
    systems: [({ player }) => void Object.assign(seen, { system: player })],
  };
  const ann = await startGame(room({ play }));
  const [bob, cat] = [ann.join(), ann.join()];
  cat.press('a');
  expect([seen.system.id, seen.handler.id]).toEqual([0, 2]);
  ann.leave();
  expect(seen.system).toBe(bob.player);
});

test("a player's saves follow them to another room, apart from the room's own of the same name", async () => {
  const play: Scene = {
    join({ player, saves }) {
      player.saves.get(Visits).count++;
      saves.get(Visits).count += 10;
    },
  };
  const ann = await startGame(room({ play }));
  const bob = ann.join({ saves: [Visits({ count: 5 })] });
  const next = await startGame(room({ play }), { saves: ann.saves });
  for (const { player } of [ann, bob]) next.join({ saves: player.saves });
  expect(next.players.map(({ saves }) => saves.get(Visits).count)).toEqual([2, 2, 7]);
  expect(next.saves.get(Visits).count).toBe(50);
});

test('the first player may have a name and bring saves, as a later one does', async () => {
  const play: Scene = {
    draw: ({ screen, player, saves }) =>
      screen.text(0, 0, `${player.name} ${player.saves.get(Visits).count} ${saves.get(Visits).count}`),
  };
  const player = { name: 'ann', saves: [Visits({ count: 5 })] };
  const ann = await startGame(room({ play }), { player, saves: [Visits({ count: 9 })] });
  const later = await startGame(room({ play }), { player: { saves: ann.player.saves } });
  expect([ann.lines()[0], later.lines()[0]]).toEqual(['ann 5 9', 'Player 1 5 0']);
  await expect(startGame(defineGame({ name: 'solo', scenes: { play } }), { player })).rejects.toThrow(
    'one set of saves',
  );
  await expect(startGame(room({ play }), { player: 'ann' as never })).rejects.toThrow("such as { name: 'ada' }");
});

test("a player's screen filter is theirs alone and ends on time, and the scene's is everyone's", async () => {
  const ann = await startGame(room({ play: { background: '#000000' } }), { columns: 4, rows: 2 });
  const bob = ann.join({ columns: 4, rows: 2 });
  const reds = () => [ann, bob].map((game) => game.pixels().data[0]);
  bob.player.filters.add('screen', invert(), 0.5);
  expect(reds()).toEqual([0, 255]);
  ann.filters.add('screen', invert());
  expect(reds()).toEqual([255, 0]);
  ann.wait(0.6);
  expect(reds()).toEqual([255, 255]);
  expect(bob.player.filters.has('screen', flash)).toBe(false);
});

test("one player's dialog and typing hold back no one else's keys", async () => {
  const [fields, fired]: [{ value: string }[], number[]] = [[], []];
  const play: Scene = {
    on: {
      a: ({ player }) => void fired.push(player.id),
      t({ world, player }) {
        const field = ui.textField('Say');
        fields.push(field);
        world.spawn(Panel({ modal: true, items: [field] }), OwnedBy(player));
      },
      q: ({ world, player }) => world.add(ui.dialog(world, 'Leave?', '', { Yes: player.leave }), OwnedBy(player)),
    },
  };
  const ann = await startGame(room({ play }));
  const [bob, cat] = [ann.join(), ann.join()];
  bob.press('t');
  cat.press('q');
  for (const game of [ann, bob, cat]) game.type('a');
  expect([fired, fields[0].value]).toEqual([[0], 'a']);
  expect([ann, bob, cat].map((game) => game.text().match(/Say|Leave/g))).toEqual([null, ['Say'], ['Leave']]);
  cat.press('enter');
  expect(ann.players.map(({ id }) => id)).toEqual([0, 1]);
});

test('a frame for everyone runs each draw step once a player, and a tick each system once', async () => {
  const counts = { draws: 0, systems: 0 };
  const play: Scene = { systems: [() => void counts.systems++], draw: () => void counts.draws++ };
  const first = await startGame(defineGame({ name: 'crowd', players: 32, scenes: { play } }));
  const all = [first, ...Array.from({ length: 31 }, () => first.join())];
  Object.assign(counts, { draws: 0, systems: 0 });
  first.tick();
  for (const game of all) game.text();
  expect(counts).toEqual({ draws: 32, systems: 1 });
});
