import fc from 'fast-check';
import {
  Bitmap,
  Cells,
  defineComponent,
  defineEvent,
  defineFilter,
  defineResource,
  defineSave,
  Filters,
  factory,
  NO_ENTITIES,
  NO_ENTITY,
  Position,
  packEntities,
  Sprite,
  unpackEntities,
} from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { SaveStore } from '../src/index.ts';

const leaf = fc.oneof(
  fc.double(),
  fc.string(),
  fc.constantFrom(undefined, null, true, -0),
  fc.uint8Array(),
  fc.float32Array(),
  fc.bigInt64Array(),
);
const link = fc.record({ from: fc.nat(), key: fc.constantFrom('a', '$', '__proto__', '7'), to: fc.nat(), leaf });

/** Containers linked at random, so with shared objects and cycles. */
const data = fc
  .tuple(fc.array(fc.nat(4), { minLength: 1 }), fc.array(link, { size: 'medium' }))
  .map(([kinds, links]) => {
    const nodes = kinds.map((kind) => [[], {}, new Map(), new Set(), Object.create(null)][kind]);
    for (const { from, key, to, leaf } of links) {
      const node = nodes[from % nodes.length];
      const value = to % 2 ? nodes[(to >> 1) % nodes.length] : leaf;
      // Defaults copy apart what one container repeats.
      if (to % 2 && (node instanceof Map ? [...node.values()] : Object.values(node)).includes(value)) continue;
      if (Array.isArray(node)) node.push(value);
      else if (node instanceof Map) node.set(key, value);
      else if (node instanceof Set) node.add(ArrayBuffer.isView(value) ? key : value);
      else Object.defineProperty(node, key, { value, enumerable: true, writable: true, configurable: true });
    }
    return nodes;
  });

/** Every object that a value holds, and a description of the graph. */
function graphOf(root: object) {
  const objects = [root];
  const describe = (item: unknown) => {
    if (typeof item !== 'object' || item === null) return item;
    if (!objects.includes(item)) objects.push(item);
    return { object: objects.indexOf(item) };
  };
  const shape = [];
  for (const object of objects) {
    const entries = object instanceof Map || object instanceof Set ? [...object.entries()] : Object.entries(object);
    shape.push([Object.getPrototypeOf(object)?.constructor.name, entries.flat().map(describe)]);
  }
  return { objects, shape };
}

test('any data survives each way of copying', async () => {
  const Box = defineComponent<{ value: object }>('Box', { value: {} });
  const Sent = defineEvent<{ value: object }>('Sent', { value: {} });
  const Held = defineResource<{ value: object }>('Held', { value: {} });
  const Kept = defineSave<{ value: object | null }>('kept', { value: null });
  const property = fc.asyncProperty(data, async (value) => {
    const { game, world, scenes } = await play({}, { scenes: { next: {} } });
    const Usual = defineComponent('Usual', { value });
    const [part, event] = [Box({ value }), Sent({ value })];
    const first = world.spawn(part);
    expect(world.get(first, Box).value).toBe(value);
    world.emit(event);
    world.emit(event);
    const store = new SaveStore([]);
    store.get(Kept).value = value;
    const copies: Record<string, object | null> = {
      default: world.get(world.spawn(Usual()), Usual).value,
      resource: world.resource(defineResource('Own', { value })).value,
      part: world.get(world.spawn(part), Box).value,
      packed: world.get(unpackEntities(world, packEntities(world, [first], [Box]), [Box])[0], Box).value,
      saved: new SaveStore(JSON.parse(JSON.stringify(store.snapshot()))).get(Kept).value,
      event: world.events(Sent)[1].value,
    };
    scenes.switch('next', Held({ value }));
    game.tick();
    copies.handed = game.world.resource(Held).value;
    const original = graphOf(value);
    for (const [way, copy] of Object.entries(copies)) {
      const { objects, shape } = graphOf(copy as object);
      expect(shape, way).toEqual(original.shape);
      expect(
        objects.some((object) => original.objects.includes(object)),
        way,
      ).toBe(false);
    }
  });
  await fc.assert(property, { seed: 13, numRuns: 60 });
});

test('later uses of a part start from what it was given, and share what is not data', async () => {
  const Bag = defineComponent('Bag', { items: [''], image: new Bitmap(1, 1), kind: {} });
  const [image, kind] = [new Bitmap(1, 1), Object.freeze({ name: 'sack' })];
  const hero = [Bag({ items: ['sword'], image, kind })];
  for (let round = 0; round < 3; round++) {
    const { world } = await play();
    const bag = world.get(world.spawn(hero), Bag);
    expect(bag.items).toEqual(['sword']);
    expect(bag.image).toBe(image);
    expect(bag.kind).toBe(kind);
    bag.items.push('gold');
  }
});

test('parts that are each used once do not each copy the large data that they share', async () => {
  const Walker = defineComponent('Walker', { level: {} });
  let reads = 0;
  const rooms = new Proxy(
    { list: Array(1000).fill(0) },
    { ownKeys: (target) => (reads++ < 0 ? [] : Object.keys(target)) },
  );
  const { world } = await play();
  for (let count = 0; count < 50; count++) world.spawn(Walker({ level: { rooms } }));
  expect(reads).toBeLessThan(5);
});

test('defaults are fresh, keep their classes, and keep what their fields share', async () => {
  class Tally extends Map<string, number> {
    label = '';
  }
  class Deck {
    cards = [1];
  }
  const [bytes, first, tally] = [new Uint8Array(4), { score: 0 }, new Tally([['a', 1]])];
  tally.label = 'votes';
  let chain: object = {};
  for (let count = 0; count < 20_000; count++) chain = { chain };
  const fields = { bytes, row: bytes.subarray(2), all: [first], first, tally, chain, cells: new Cells(1, 1) };
  const Table = defineComponent('Table', { ...fields, buffer: Buffer.from([0]), deck: factory(() => new Deck()) });
  const { world } = await play();
  const [a, b] = [0, 1].map(() => world.get(world.spawn(Table()), Table));
  a.row[0] = a.buffer[0] = 9;
  a.cells.text(0, 0, 'x');
  a.deck.cards.pop();
  expect([a.bytes[2], b.bytes[2], b.buffer[0], b.cells.lines(), b.deck.cards]).toEqual([9, 0, 0, [' '], [1]]);
  expect(a.all[0]).toBe(a.first);
  expect(b.tally).toStrictEqual(tally);
  expect(b.tally.label).toBe('votes');
  expect(() => Table({ deck: factory(() => new Deck()) })).toThrow('Table.deck');
});

test('packing follows lists of entities, and keeps undefined and what entities share', async () => {
  const Hero = defineComponent('Hero', { items: NO_ENTITIES, title: 'Sir' as string | undefined, team: {} });
  const { world } = await play();
  const team = { wins: 1 };
  const [sword, lost] = [world.spawn(Hero({ team })), world.spawn()];
  const hero = world.spawn(Hero({ team }));
  world.get(hero, Hero).items.push(sword, lost);
  world.get(hero, Hero).title = undefined;
  const packed = packEntities(world, [hero, sword], [Hero]);
  const next = (await play()).world;
  const [newHero, newSword] = unpackEntities(next, packed, [Hero]);
  expect({ ...next.get(newHero, Hero) }).toStrictEqual({ items: [newSword, NO_ENTITY], title: undefined, team });
  expect(next.get(newHero, Hero).team).toBe(next.get(newSword, Hero).team);
  const [old] = unpackEntities(next, [{ Hero: { items: [0] } }], [Hero]);
  expect(next.get(old, Hero).items).toEqual([NO_ENTITY]);
});

test('two lists of entities in one component are separate', async () => {
  const Party = defineComponent('Party', { friends: NO_ENTITIES, foes: NO_ENTITIES });
  const { world } = await play();
  const party = world.get(world.spawn(Party()), Party);
  party.friends.push(world.spawn());
  expect(party.foes).toEqual([]);
});

test('a resource that is handed on whole keeps its undefined', async () => {
  const Aim = defineResource('Aim', { target: 'boss' as string | undefined });
  const { game, world, scenes } = await play({}, { scenes: { next: {} } });
  world.resource(Aim).target = undefined;
  scenes.switch('next', Aim(world.resource(Aim)));
  game.tick();
  expect(game.world.resource(Aim).target).toBeUndefined();
});

test('a save names what it cannot keep', () => {
  const bytes = new Uint8Array(4);
  expect(() => defineSave('a', { bytes, row: bytes.subarray(2) })).toThrow('a.row: it overlaps');
  expect(() => defineSave('a', { bytes: Buffer.alloc(1) })).toThrow('a.bytes: it is a Buffer');
});

test('a part takes its fields from a wider object, but still refuses a misspelt one', async () => {
  const { world } = await play();
  const [door, slip] = [
    { x: 3, y: 4, width: 8, name: 'door' },
    { x: 3, Y: 4 },
  ];
  expect({ ...world.get(world.spawn(Position(door)), Position) }).toEqual({ x: 3, y: 4 });
  expect(() => Position(slip)).toThrow('"Y"');
});

test('a filter sees a change inside a map or a typed array, and may hold a cycle', async () => {
  const seen: unknown[] = [];
  const [table, names] = [new Uint8Array(1), new Map([['a', 0]])];
  const loop: unknown[] = [];
  loop.push(loop);
  const probe = defineFilter({
    name: 'probe',
    settings: () => ({ table, names, loop }),
    apply(image, settings) {
      seen.push([settings.table[0], settings.names.get('a'), settings.loop[0] === settings.loop]);
      return image;
    },
  });
  const { game, world } = await play();
  world.spawn(Position({ x: 2, y: 2 }), Sprite({ image: new Bitmap(2, 2) }), Filters([probe()]));
  for (const change of [() => {}, () => {}, () => table[0]++, () => names.set('a', 1)]) {
    change();
    game.tick();
    game.text();
  }
  expect(seen).toEqual([
    [0, 0, true],
    [1, 0, true],
    [1, 1, true],
  ]);
});

test('a default that repeats a row or a point gives each place its own', async () => {
  const zero = { x: 0 };
  const loop: unknown[] = [];
  loop.push(loop, loop);
  const grid: { x: number }[][] = Array(2).fill(Array(2).fill(zero));
  const fields = { grid, from: zero, to: zero, byName: new Map(['a', 'b'].map((name) => [name, zero])), loop };
  const [Board, Held] = [defineComponent('Board', fields), defineResource('Held', fields)];
  const { game, world, scenes } = await play({}, { scenes: { next: {} } });
  for (const board of [world.get(world.spawn(Board()), Board), world.resource(Held)]) {
    expect(new Set(board.grid.flat()).size).toBe(4);
    expect(board.from).not.toBe(board.to);
    expect(new Set(board.byName.values()).size).toBe(2);
    expect(board.loop[1]).toBe(board.loop);
  }
  scenes.switch('next', Held({ grid, from: zero, to: zero }));
  game.tick();
  const handed = game.world.resource(Held);
  expect(new Set(handed.grid.flat()).size).toBe(4);
  expect(handed.from).toBe(handed.to);
});

test('the parts of a reused recipe go on sharing with each other, and keep an object with a method', async () => {
  const Bag = defineComponent('Bag', { items: [''] });
  const Brain = defineComponent('Brain', { sees: { items: [''] }, kind: {} });
  const [items, kind] = [['sword'], { think() {} }];
  const [bag, brain] = [Bag({ items }), Brain({ sees: { items }, kind })];
  const { world } = await play();
  const all = [
    [bag, brain],
    [bag, brain],
    [[brain], [bag]],
  ].map((recipe) => world.spawn(recipe));
  for (const entity of all) {
    expect(world.get(entity, Brain).sees.items).toBe(world.get(entity, Bag).items);
    expect(world.get(entity, Brain).kind).toBe(kind);
  }
  expect(new Set(all.map((entity) => world.get(entity, Bag).items)).size).toBe(3);
});
