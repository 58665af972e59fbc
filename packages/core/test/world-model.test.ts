import fc from 'fast-check';
import { defineComponent, type Entity, not, optional } from 'ttycade';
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
      if (form === 'columns') world.columns([A], () => waiting.splice(0).forEach(apply));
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
