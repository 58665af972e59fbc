import { Session, type SessionEvent } from '@ttycade/engine';
import { defineGame, defineSave, OwnedBy, Panel, Position, type Scene, TextSprite, textArt, ui } from 'ttycade';
import { expect, test } from 'vitest';

const SIZE = { columns: 20, rows: 7, releases: true };
const join = (player: number, more = {}): SessionEvent => ({
  type: 'join',
  player,
  name: `p${player}`,
  ...SIZE,
  ...more,
});
const leave = (player: number): SessionEvent => ({ type: 'leave', player });
const tap = (player: number, ...keys: string[]): SessionEvent[] =>
  keys.flatMap(
    (key) =>
      [
        { type: 'press', key, player },
        { type: 'release', key, player },
      ] as const,
  );

function open(scenes: Record<string, Scene>, start = {}, listeners = {}) {
  const game = defineGame({ name: 'room', players: 3, mouse: true, scenes });
  return new Session(game, { seed: 1, ...SIZE, ...start }, {}, { strict: true, ...listeners });
}

const textOf = (session: Session, player: number) => session.draw(player).lines().join('\n');

test('each player steers their own entity, and sees the world through their own camera', () => {
  const room = open({
    play: {
      join({ world, player, camera }) {
        const cells = textArt([String(player.id)]);
        camera.follow(world.spawn(Position({ x: 2 * player.id }), TextSprite({ cells }), OwnedBy(player)));
      },
      systems: [
        ({ world }) =>
          world.each([Position, OwnedBy], (at, { player }) => {
            at.x += player.input.axis('left', 'right');
          }),
      ],
      draw: ({ screen, player, players, view }) =>
        screen.text(0, 0, `${player.name} ${players.length} ${view.columns}`),
    },
  });
  room.tick([join(1, { columns: 10 }), ...tap(1, 'right')]);
  expect(textOf(room, 0)).toMatch(/^Player 1 2 20\s+\n {10}0 {2}1/);
  expect(textOf(room, 1)).toMatch(/^p1 2 10\s+\n {2}0 {2}1/);
  room.tick([leave(0), ...tap(0, 'left')]);
  expect(textOf(room, 1)).toMatch(/^p1 1 10\s+\n {5}1/);
  expect(() => room.draw(0)).toThrow('id 0 is not in the room');
});

test("a player's menu is theirs alone, and takes them out with their saves", () => {
  const Steps = defineSave('steps', { count: 0 });
  const left: unknown[] = [];
  const on: Scene['on'] = {
    down: ({ player }) => void player.saves.get(Steps).count++,
    escape({ world, player }) {
      world.spawn(Panel({ modal: true, items: [ui.menu({ Stay() {}, Quit: player.leave })] }), OwnedBy(player));
    },
  };
  const room = open({ play: { on } }, {}, { onLeave: (id, saves) => left.push([id, saves.get(Steps).count]) });
  room.tick([
    join(1, { saves: [{ name: 'steps', slot: '', version: 1, data: { count: 5 } }] }),
    ...tap(1, 'down', 'escape'),
  ]);
  expect([0, 1].map((id) => textOf(room, id).includes('Quit'))).toEqual([false, true]);
  room.tick([...tap(0, 'down'), ...tap(1, 'down', 'enter')]);
  expect(left).toEqual([[1, 6]]);
  expect(room.players.map(({ id, saves }) => [id, saves.get(Steps).count])).toEqual([[0, 1]]);
  expect(room.simulation.top.world.query([Panel])).toEqual([]);
  room.tick(tap(0, 'escape', 'down', 'enter'));
  expect(room.exitStatus).toBe(0);
});
