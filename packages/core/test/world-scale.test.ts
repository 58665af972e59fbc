import { ChildOf, createRandom, defineComponent, defineEvent, NO_ENTITY, not, Position } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const Fuse = defineComponent('Fuse', { next: NO_ENTITY });
const Other = defineComponent('Other');

test('a long chain of children follows its root, and goes with it', async () => {
  const { game, world } = await play();
  const root = world.spawn(Position());
  let end = root;
  for (let count = 0; count < 5000; count++) end = world.spawn(ChildOf({ parent: end, x: 1 }));
  expect(world.get(end, Position)).toEqual({ x: 5000, y: 0 });
  world.get(root, Position).y = 2;
  game.tick();
  expect(world.get(end, Position)).toEqual({ x: 5000, y: 2 });
  world.despawn(root);
  expect(world.query([])).toEqual([]);
});

test.each([1, 2, 7, 1500])('a circle of %i parents is named', async (length) => {
  const { world } = await play();
  const root = world.spawn();
  let end = root;
  for (let count = 1; count < length; count++) end = world.spawn(ChildOf({ parent: end }));
  expect(() => world.add(root, ChildOf({ parent: end }))).toThrow('its own ancestor');
});

test.each(['despawn', 'remove'])('a long chain of observers that %s the next runs in order', async (verb) => {
  const { world } = await play();
  const burnt: number[] = [];
  world.onRemove(Fuse, ({ next }, entity) => {
    burnt.push(entity);
    world[verb](next, Fuse);
  });
  const chain = [NO_ENTITY];
  for (let count = 0; count < 10_000; count++) chain.push(world.spawn(Fuse({ next: chain[count] })));
  world[verb](chain.at(-1), Fuse);
  expect(burnt).toEqual(chain.slice(1).reverse());
  expect(world.query([Fuse])).toEqual([]);
});

test('after an observer throws, a second despawn tells only those not yet told', async () => {
  const { world } = await play();
  const log: string[] = [];
  world.onRemove(Fuse, () => expect.unreachable(`${log.push('first')}`));
  world.onRemove(Fuse, () => log.push('second'));
  const entity = world.spawn(Fuse());
  expect(() => world.despawn(entity)).toThrow();
  world.despawn(entity);
  expect([log, world.isAlive(entity)]).toEqual([['first', 'second'], false]);
});

test.each([
  ['first()', (world) => world.first([Fuse, not(Other)])?.[1]],
  ['the start of query()', (world) => world.query([Fuse])[0]],
  ['the end of query()', (world) => world.query([]).at(-1)],
])('a loop can despawn a crowd through %s', async (_, next) => {
  const { world } = await play();
  for (let count = 0; count < 20_000; count++) world.spawn(Fuse());
  let count = 0;
  for (let entity = next(world); entity; entity = next(world), count++) world.despawn(entity);
  expect(count).toBe(20_000);
});

test('a list that each of a few hundred entities asks for can be cloned', async () => {
  const { world } = await play();
  const all = Array.from({ length: 300 }, () => world.spawn(Fuse()));
  const clones = all.map(() => structuredClone(world.query([Fuse])));
  expect(clones.at(-1)).toEqual(all);
});

test('lists taken in a long loop of changes keep their moment, and are their owner’s to change', async () => {
  const { world } = await play();
  const random = createRandom(1);
  const all = Array.from({ length: 3000 }, () => world.spawn(Fuse()));
  const taken: [readonly number[], number[]][] = [];
  for (let step = 0; step < 3000; step++) {
    if (random.chance(0.4)) all.push(world.spawn(Fuse()));
    else world.despawn(all.splice(random.int(0, all.length - 1), 1)[0]);
    const [list, index] = [world.query([Fuse]), random.int(0, all.length - 1)];
    expect([list.length, list[index], world.first([Fuse])?.[1]]).toEqual([all.length, all[index], all[0]]);
    if (step % 300 === 299) taken.push([list, [...all]]);
  }
  for (const [list, then] of taken) expect((list as number[]).reverse().join()).toBe(then.reverse().join());
  expect(world.query([Fuse]).join()).toBe(all.join());
});

test('events that wait for a rare system are limited, and it is told only if it reads them', async () => {
  const [Dust, Hit] = [defineEvent('Dust'), defineEvent('Hit')];
  let [read, seen] = [Hit, 0];
  const storm = ({ world }) => {
    world.emit(Hit());
    for (let count = 0; count < 30_000; count++) world.emit(Dust());
  };
  const rare = ({ world }) => {
    seen = world.events(read).length;
  };
  const { game } = await play({ tickRate: 10, systems: [storm, { run: rare, every: 1 }] });
  game.tick(10);
  expect(seen).toBe(10);
  read = Dust;
  expect(() => game.tick(10)).toThrow('Dust events waited');
});
