import { inspect } from 'node:util';
import fc from 'fast-check';
import { createRandom, defineComponent, type Entity, not, optional } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const A = defineComponent('A', { value: 1 });
const B = defineComponent('B', { value: 2, label: 'b' });
const C = defineComponent('C', { value: 3 });
const ALL = [A, B, C];

const which = fc.nat(2);
const step = fc.oneof(
  fc.record({ kind: fc.constant('spawn'), parts: fc.uniqueArray(which), count: fc.constantFrom(1, 1, 1, 70) }),
  fc.record({ kind: fc.constant('despawn'), target: fc.nat() }),
  fc.record({ kind: fc.constant('scramble'), which }),
  fc.record({ kind: fc.constantFrom('add', 'remove', 'write'), target: fc.nat(), which, value: fc.integer() }),
);

test('the world behaves as a list of plain records does, also when changed from inside a loop', async () => {
  const rounds = fc.array(fc.record({ steps: fc.array(step), form: fc.constantFrom('direct', 'each', 'columns') }));
  const property = fc.asyncProperty(rounds, async (script) => {
    const { world } = await play();
    const model = new Map<Entity, (number | undefined)[]>();
    const everSpawned: Entity[] = [];

    const apply = (change) => {
      const entity = everSpawned[change.target % everSpawned.length];
      const record = model.get(entity);
      if (change.kind === 'spawn') {
        for (let made = 0; made < change.count; made++) {
          const spawned = world.spawn(change.parts.map((index) => ALL[index]()));
          everSpawned.push(spawned);
          model.set(
            spawned,
            ALL.map((_, index) => (change.parts.includes(index) ? index + 1 : undefined)),
          );
        }
      } else if (change.kind === 'scramble') {
        world.query([ALL[change.which]]).reverse().pop();
        world.query([]).fill(0);
        world.columns([A, not(B)], (rows) => rows.reverse());
      } else if (change.kind === 'despawn') {
        world.despawn(entity);
        model.delete(entity);
      } else if (change.kind === 'remove') {
        world.remove(entity, ALL[change.which]);
        if (record) record[change.which] = undefined;
      } else if (record && change.kind === 'add') {
        world.add(entity, ALL[change.which]({ value: change.value }));
        record[change.which] = change.value;
      } else if (record?.[change.which] !== undefined) {
        world.get(entity, ALL[change.which]).value = change.value;
        record[change.which] = change.value;
      }
    };

    for (const { steps, form } of script) {
      const waiting = [...steps];
      const raiseInColumns = (inside: () => void) =>
        world.columns([A], (rows, { value }, entities) => {
          inside();
          for (const row of rows) {
            const record = model.get(entities[row]);
            if (record?.[0] === undefined) continue;
            expect(value[row]++).toBe(record[0]++);
            expect(world.get(entities[row], A).value++).toBe(record[0]++);
          }
        });
      const applySome = () => waiting.splice(0, 3).forEach(apply);
      if (form === 'columns') {
        raiseInColumns(() => {
          applySome();
          raiseInColumns(applySome);
        });
      }
      if (form === 'each') {
        const due = [...model.keys()].filter((entity) => model.get(entity)?.[0] !== undefined);
        const nextDue = () => {
          while (due.length > 0 && model.get(due[0])?.[0] === undefined) due.shift();
          return due.shift();
        };
        world.each([A], (_, entity) => {
          expect(entity).toBe(nextDue());
          waiting.splice(0, 2).forEach(apply);
        });
        expect(nextDue()).toBeUndefined();
      }
      waiting.forEach(apply);

      const seen: unknown[] = [];
      world.each([A, not(B), optional(C)], (a, c, entity) => seen.push([entity, a.value, c?.value]));
      const wanted = [...model].filter(([, [a, b]]) => a !== undefined && b === undefined);
      expect(seen).toEqual(wanted.map(([entity, [a, , c]]) => [entity, a, c]));
      expect(world.query([])).toEqual([...model.keys()]);
      expect(world.query([not(A)])).toEqual([...model.keys()].filter((key) => model.get(key)?.[0] === undefined));
      expect(everSpawned.filter((entity) => world.isAlive(entity))).toEqual([...model.keys()]);
      const valuesOf = (entity) =>
        ALL.map((type) => (world.has(entity, type) ? world.get(entity, type).value : undefined));
      expect([...model.keys()].map(valuesOf)).toEqual([...model.values()]);
    }
    expect(new Set(everSpawned).size).toBe(everSpawned.length);
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});

test('first() and query() agree with a plain list when asked after every change, and old lists stay', async () => {
  const { world } = await play();
  const random = createRandom(3);
  let all = Array.from({ length: 1500 }, (_, index) => world.spawn(index % 4 ? A() : []));
  const wanted = () => all.filter((entity) => world.has(entity, A) && !world.has(entity, B));
  const kept: [readonly Entity[], Entity[]][] = [];
  let expected = wanted();
  for (let round = 0; round < 1200; round++) {
    const [entity, change] = [random.chance(0.3) ? expected[0] : random.pick(all), random.int(0, 5)];
    if (change === 0) world.despawn(entity);
    else if (change === 1) all.push(world.spawn(A()), world.spawn(A()));
    else if (change < 4) world.add(entity, ALL[change % 2]());
    else world.remove(entity, ALL[change % 2]);
    if (change === 0) all = all.filter((other) => other !== entity);
    expected = wanted();
    const [list, index] = [world.query([A, not(B)]), random.int(0, expected.length)];
    const got = [world.first([A, not(B)])?.[1], list.length, list[index], list.at(-1)];
    expect(got).toEqual([expected[0], expected.length, expected[index], expected.at(-1)]);
    if (round % 50 === 0) kept.push([list, expected]);
  }
  const uses = [
    (list) => list,
    (list) => JSON.stringify(list),
    (list) => inspect(list),
    (list) => list.sort((a, b) => b - a),
    (list) => [list.pop(), list.push(1), ...list],
    (list) => [Array.isArray(list), Object.keys(list), [0].concat(list)],
    (list) => Object.freeze(list).map(String),
  ];
  kept.forEach(([list, plain], index) => {
    const use = uses[index % uses.length];
    expect(use(list)).toEqual(use(plain));
  });
});

test('observers come in pairs, whatever they do', async () => {
  const deed = fc.record({
    kind: fc.constantFrom('add', 'remove', 'despawn', 'spawn', 'rest'),
    which,
    own: fc.boolean(),
  });
  const property = fc.asyncProperty(
    fc.array(deed, { size: 'large' }),
    fc.constantFrom(0, 254, 300),
    async (script, depth) => {
      const deeds = [...script];
      const { world } = await play();
      const random = createRandom(1);
      const act = (own?: Entity) => {
        const next = deeds.pop();
        const all = world.query([A]);
        const entity = next?.own && own ? own : all[random.int(0, all.length)];
        if (next?.kind === 'spawn') world.spawn(random.shuffle([A(), B(), C()]));
        if (next?.kind === 'despawn') world.despawn(entity);
        if (next?.kind === 'remove') world.remove(entity, ALL[next.which]);
        if (next?.kind === 'add' && world.isAlive(entity)) world.add(entity, ALL[next.which]());
      };
      const watchers = [A, B, C, A, B].map((type) => {
        const members = new Set<Entity>();
        world.onAdd(type, (_, entity) => {
          expect(members.has(entity)).toBe(false);
          members.add(entity);
          act(entity);
        });
        world.onRemove(type, (_, entity) => {
          expect(members.delete(entity)).toBe(true);
          act(entity);
          act(entity);
        });
        return { type, members };
      });
      const Nest = defineComponent('Nest', { left: 0 });
      world.onAdd(Nest, ({ left }) => world.spawn(left > 0 ? Nest({ left: left - 1 }) : [A(), B(), C()]));
      world.spawn(Nest({ left: depth }));
      while (deeds.length > 0) act();
      for (const { type, members } of watchers) expect(members).toEqual(new Set(world.query([type])));
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 150 });
});
