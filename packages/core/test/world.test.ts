import { inspect } from 'node:util';
import { ChildOf, defineComponent, defineEvent, defineResource, optional, Position, Velocity } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const Health = defineComponent('Health', { points: 3 });
const Bag = defineComponent('Bag', { items: ['rope'], open: false });
const Enemy = defineComponent('Enemy');

describe('components', () => {
  test('read like plain objects', async () => {
    const { world } = await play();
    const position = world.get(world.spawn(Position({ x: 2 })), Position);
    expect({ ...position }).toEqual({ x: 2, y: 0 });
    expect(inspect(position)).toBe('{ x: 2, y: 0 }');
  });

  test('never share a default list', async () => {
    const { world } = await play();
    world.get(world.spawn(Bag()), Bag).items.push('key');
    expect(world.get(world.spawn(Bag()), Bag).items).toEqual(['rope']);
  });

  test('kept past their entity hold their last values and cannot touch the next owner of the row', async () => {
    const { world } = await play();
    const old = world.spawn(Health({ points: 9 }));
    const kept = world.get(old, Health);
    world.despawn(old);
    const next = world.spawn(Health());
    kept.points++;
    expect([kept.points, world.get(next, Health).points, world.isAlive(old)]).toEqual([10, 3, false]);
  });

  test('of a later part override only the fields it gives', async () => {
    const { world } = await play();
    const goblin = () => [Enemy(), [Position({ x: 1, y: 2 })]];
    expect(world.get(world.spawn(goblin(), Position({ y: 5 })), Position)).toEqual({ x: 1, y: 5 });
  });

  test('are apart in two games', async () => {
    const [one, two] = [await play(), await play()];
    const entity = one.world.spawn(Health({ points: 1 }));
    two.world.spawn(Health({ points: 2 }));
    expect(one.world.get(entity, Health).points).toBe(1);
  });

  test('tags give no argument, and first() gives the oldest', async () => {
    const { world } = await play();
    expect(world.first([Enemy])).toBeUndefined();
    const oldest = world.spawn(Enemy(), Health());
    world.spawn(Enemy(), Health({ points: 1 }));
    expect(world.first([Enemy, Health, optional(Bag)])).toEqual([{ points: 3 }, undefined, oldest]);
  });

  test('columns keep what is written after a spawn has outgrown them', async () => {
    const { world } = await play();
    const first = world.spawn(Health());
    world.columns([Health], (rows, { points }, entities) => {
      for (let count = 0; count < 500; count++) world.spawn(Health({ points: 7 }));
      points[rows[0]] = 42;
      expect(entities[rows[0]]).toBe(first);
    });
    expect(world.query([Health]).map((entity) => world.get(entity, Health).points)).toEqual([
      42,
      ...Array(500).fill(7),
    ]);
  });

  test.each([
    [() => Health({ point: 1 }), 'Unknown Health field "point". Did you mean "points"?'],
    [() => Health({ points: '1' }), 'Health.points must be a number'],
    [(world) => world.spawn(Health), 'write Health(), not Health'],
    [(world) => world.spawn(defineResource('Level', {})()), 'Level is declared as a resource'],
    [(world) => world.each(Health, () => {}), 'A query takes a list'],
    [(world) => world.query([undefined]), 'Expected a component'],
    [(world) => world.get(world.spawn(Enemy()), Health), 'Cannot get Health: the entity has only [Enemy]'],
    [(world) => world.add(12345, Enemy()), 'not alive'],
    [(world) => world.resource(Health), 'Expected a resource from defineResource(), but got Health'],
  ])('misuse %# is explained', async (misuse, message) => {
    const { world } = await play();
    expect(() => misuse(world)).toThrow(message);
  });
});

describe('observers', () => {
  test('onAdd sees the whole entity, and onRemove still sees the value', async () => {
    const { world } = await play();
    const log: unknown[] = [];
    world.onAdd(Enemy, (_, entity) => log.push(['add', world.get(entity, Health).points]));
    world.onRemove(Health, (health) => log.push(['remove', health.points]));
    world.despawn(world.spawn(Enemy(), Health({ points: 5 })));
    expect(log).toEqual([
      ['add', 5],
      ['remove', 5],
    ]);
  });

  test('an observer that despawns its own entity is called once', async () => {
    const { world } = await play();
    let calls = 0;
    world.onRemove(Health, (_, entity) => {
      calls++;
      world.despawn(entity);
    });
    const [removed, despawned] = [world.spawn(Health()), world.spawn(Health())];
    world.remove(removed, Health);
    world.despawn(despawned);
    expect([calls, world.query([])]).toEqual([2, []]);
  });

  test('an observer that despawns does not keep the removal from later observers', async () => {
    const { world } = await play();
    const seen: number[] = [];
    world.onRemove(Health, (_, entity) => world.despawn(entity));
    world.onRemove(Health, ({ points }) => seen.push(points));
    world.remove(world.spawn(Health({ points: 1 })), Health);
    world.despawn(world.spawn(Health({ points: 2 })));
    expect(seen).toEqual([1, 2]);
  });

  test('onChange reports once a tick, for writes in either form, and not for equal values', async () => {
    const { game, world } = await play();
    const log: number[][] = [];
    world.onChange(Health, ({ points }, previous) => log.push([previous.points, points]));
    const health = world.get(world.spawn(Health()), Health);
    health.points = 2;
    health.points = 1;
    game.tick();
    health.points = 1;
    game.tick();
    world.columns([Health], ([row], { points }) => points.fill(8, row, row + 1));
    game.tick();
    expect(log).toEqual([
      [3, 1],
      [1, 8],
    ]);
  });
});

describe('children', () => {
  test('follow within the same tick, whatever the order of spawning', async () => {
    const { game, world } = await play();
    const [grandchild, child] = [world.spawn(), world.spawn()];
    const parent = world.spawn(Position({ x: 10 }), Velocity({ x: 60 }));
    world.add(grandchild, ChildOf({ parent: child, y: 1 }));
    world.add(child, ChildOf({ parent, x: 2 }));
    game.tick();
    expect(world.get(grandchild, Position)).toEqual({ x: 13, y: 1 });
  });

  test('die with the parent they have now', async () => {
    const { game, world } = await play();
    const [first, second] = [world.spawn(), world.spawn()];
    const child = world.spawn(ChildOf({ parent: first }));
    world.spawn(ChildOf({ parent: child }));
    world.get(child, ChildOf).parent = second;
    world.despawn(first);
    game.tick();
    expect(world.query([])).toHaveLength(3);
    world.despawn(second);
    expect(world.query([])).toEqual([]);
  });

  test('cannot be their own ancestors', async () => {
    const { world } = await play();
    const parent = world.spawn();
    const child = world.spawn(ChildOf({ parent }));
    expect(() => world.add(parent, ChildOf({ parent: child }))).toThrow('its own ancestor');
  });
});

test('each system sees each event once, whether it runs before the sender, after it or seldom', async () => {
  const Ping = defineEvent('Ping', { tick: 0 });
  const seen = { before: [], after: [], seldom: [] };
  const reader =
    (name) =>
    ({ world }) =>
      seen[name].push(...world.events(Ping).map(({ tick }) => tick));
  const send = ({ world, time }) => time.tick <= 3 && world.emit(Ping({ tick: time.tick }));
  const { game } = await play({
    systems: [reader('before'), send, reader('after'), { run: reader('seldom'), every: 1 }],
  });
  game.tick(2);
  expect(game.world.events(Ping)).toEqual([{ tick: 2 }]);
  game.wait(3);
  expect(seen).toEqual({ before: [1, 2, 3], after: [1, 2, 3], seldom: [1, 2, 3] });
});
