import { startGame, type TestGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import rogue from '../src/game.ts';
import { At, Creature, Hero, heroOf, Item, Run, tileAt } from '../src/state.ts';
import type { Species } from '../src/tables.ts';
import { playUntil, tap } from './player.ts';

/** For tests that play several floors. */
const LONG = { timeout: 60_000 };

async function begin(options: Parameters<typeof startGame>[1] = {}): Promise<TestGame> {
  const game = await startGame(rogue, options);
  expect(game.text()).toContain('Press Enter');
  game.press('enter');
  game.wait(0.5);
  return game;
}

/** An empty hall, with the hero at 2, 2 and one monster to the right. */
async function duel(kind: Species, column: number, releases = true): Promise<TestGame> {
  const first = await begin();
  tap(first, 'escape', 'down', 'enter');
  const run = first.saves.get(Run);
  const wall = '#'.repeat(26);
  Object.assign(run, { map: [wall, ...Array(3).fill(`#${'.'.repeat(24)}#`), wall], fog: '' });
  run.pack.fire = 1;
  const game = await begin({ saves: first.saves, releases });
  for (const entity of game.world.query([At])) if (!game.world.has(entity, Hero)) game.world.despawn(entity);
  Object.assign(heroOf(game.world).place, { column: 2, row: 2 });
  game.world.spawn(Creature({ kind, health: 99, mostHealth: 99, attack: 5, stunned: 1 }), At({ column, row: 2 }));
  tap(game, 'space');
  game.world.each([Creature], (creature) => Object.assign(creature, { awake: true }));
  return game;
}

const monsterOf = (game: TestGame) => game.world.get(game.world.query([Creature])[1], Creature);

test.each([true, false])('it is won by keys alone, with releases: %s', LONG, async (releases) => {
  const game = await begin({ releases });
  playUntil(game);
  game.wait(3);
  expect(game.text()).toContain('You win!');
  tap(game, 'enter');
  expect(game.saves.get(Run)).toMatchObject({ status: 'going', depth: 0, turns: 0 });
});

test('a run that is left midway goes on exactly as one that is not', LONG, async () => {
  const [straight, broken] = [await begin(), await begin()];
  const after = (game: TestGame, turns: number) => playUntil(game, () => game.saves.get(Run).turns > turns);
  for (const game of [straight, broken]) after(game, 100);
  tap(broken, 'escape', 'down', 'enter', 'escape');
  expect(broken.exitStatus).toBe(0);
  const resumed = await begin({ saves: broken.saves, seed: 99 });
  for (const game of [straight, resumed]) game.wait(1);
  expect(resumed.text()).toBe(straight.text());
  for (const game of [straight, resumed]) after(game, 400);
  expect(straight.saves.get(Run).depth).toBeGreaterThan(0);
  const stateOf = (game: TestGame) => ({ ...game.saves.get(Run), entities: game.saves.get(Run).entities.length });
  expect(stateOf(resumed)).toEqual(stateOf(straight));
});

test('death ends the run for good, and a key tapped too long does not hide that', async () => {
  const game = await duel('orc', 3);
  while (game.scene === 'play') tap(game, 'space');
  tap(game, 'space', 'space', 'space');
  expect(game.text()).toContain('The orc slew you');
  tap(game, 'escape');
  expect(game.text()).not.toContain('Continue on');
});

test.each([true, false])('a held key walks until a monster is in sight, with releases: %s', async (releases) => {
  const game = await duel('orc', 24, releases);
  monsterOf(game).stunned = 99;
  game.hold('right');
  game.wait(3);
  expect(heroOf(game.world).place.column).toBe(16);
});

test('an ogre hits the square that it marked, so a step aside is safe', async () => {
  for (const [key, isHurt] of [
    ['up', false],
    ['space', true],
  ] as const) {
    const game = await duel('ogre', 3);
    tap(game, 'space', key);
    expect(heroOf(game.world).stats.health < 24).toBe(isHurt);
  }
});

test('the pack opens the aim, Escape spends nothing, and the mouse aims', async () => {
  const game = await duel('orc', 8);
  tap(game, 'i', '3');
  expect(game.scene).toBe('aim');
  tap(game, 'escape');
  expect([game.scene, game.saves.get(Run).pack.fire]).toEqual(['play', 1]);
  const row = game.lines().findIndex((line) => line.includes('@'));
  const column = game.lines()[row].indexOf('o');
  game.click(
    70,
    game.lines().findIndex((line) => line.includes('Knife')),
  );
  game.tick();
  game.click(column - 1, row);
  expect(game.scene).toBe('aim');
  game.click(column, row);
  game.tick();
  expect(monsterOf(game).health).toBeLessThan(99);
  expect(game.saves.get(Run).pack.knife).toBe(2);
});

test('exploring stops at the Ember, which ends the run', async () => {
  const game = await duel('rat', 20);
  game.world.despawn(game.world.query([Creature])[1]);
  game.world.spawn(Item({ kind: 'ember' }), At({ column: 4, row: 2 }));
  tap(game, 'x');
  game.wait(0.5);
  expect([game.saves.get(Run).status, heroOf(game.world).place.column]).toEqual(['won', 4]);
});

test('exploring says when nothing is left', async () => {
  const game = await duel('rat', 20);
  game.world.despawn(game.world.query([Creature])[1]);
  tap(game, 'x');
  game.wait(3);
  expect(game.text()).not.toContain('nothing left');
  tap(game, 'x');
  expect(game.text()).toContain('nothing left');
});

test('Enter, pressed twice on the stairs, goes down one floor', async () => {
  const game = await begin();
  playUntil(game, () => tileAt(game.world, heroOf(game.world).place) === 'stairs');
  game.press('enter');
  game.press('enter');
  game.wait(1);
  expect(game.text()).toContain('Floor 2 of 5');
});

test.each([
  [80, 24],
  [180, 50],
])('it fills a terminal of %i by %i, and a click walks to its square', async (columns, rows) => {
  const game = await duel('rat', 24);
  game.resize(columns, rows);
  game.tick();
  expect(game.lines()[0]).toHaveLength(columns);
  expect(game.lines()[rows - 1]).toContain('Esc menu');
  const row = game.lines().findIndex((line) => line.includes('@'));
  game.click(game.lines()[row].indexOf('@') + 6, row + 1);
  game.wait(0.5);
  expect(heroOf(game.world).place).toEqual({ column: 5, row: 3 });
});
