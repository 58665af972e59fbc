import { Burst, createRandom, defineSave, Emitter, Position, type Random } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const draw = (random: Random): number[] => Array.from({ length: 3 }, () => random.float() * 2 ** 32);

test.each<[number, number[]]>([
  [0, [4216505632, 947923937, 2491578854]],
  [1, [1779833415, 2026416846, 1661539736]],
  [-7, [94961507, 3452673932, 6197998]],
  [1.5, [1779833415, 2026416846, 1661539736]],
  [1099511627779, [1164786814, 4155073337, 4191754247]],
])('the seed %d gives the numbers that release 0.1.0 gave', (seed, numbers) => {
  expect(draw(createRandom(seed))).toEqual(numbers);
});

test('a state goes on with the same numbers, through JSON or a save', async () => {
  const Run = defineSave('Run', { luck: [] as number[] });
  const { random, saves, game } = await play();
  saves.get(Run).luck = random.state;
  const copy = createRandom(JSON.parse(JSON.stringify(random.state)));
  const expected = draw(random);
  game.tick();
  random.state = saves.get(Run).luck;
  expect([draw(copy), draw(random)]).toEqual([expected, expected]);
});

test.each([[[]], [[1, 2, 3]], [[1, 2, 3, 0.5]], [[1, 2, 3, null]]])('%j is refused as a state', (state) => {
  expect(() => createRandom(state as number[])).toThrow('four whole numbers');
});

test('weighted picks in proportion, and never a weight of 0', () => {
  const random = createRandom(1);
  const weights = [0, 3, 0, 0.5, 1.5, 0];
  const choices = weights.map((weight, index): [number, number] => [index, weight]);
  const picks = Array.from({ length: 20_000 }, () => random.weighted(choices));
  for (const [index, weight] of choices) {
    const share = picks.filter((pick) => pick === index).length / picks.length;
    expect(Math.abs(share - weight / 5)).toBeLessThanOrEqual(weight && 0.01);
  }
});

test.each([0, -1, Number.NaN, Infinity, '3', undefined])('weighted refuses a lone weight of %s', (weight) => {
  expect(() => createRandom(1).weighted([['rat', weight as number]])).toThrow('random.weighted()');
});

test("particles with a seed leave the game's random alone, and do not depend on it", async () => {
  const run = async (gameSeed: number, seed?: number) => {
    const { game, world, random } = await play({}, { width: 40, height: 40 }, { seed: gameSeed });
    const before = String(random.state);
    world.spawn(Position({ x: 10, y: 10 }), Emitter({ seed }));
    world.emit(Burst({ x: 20, y: 20, seed }));
    game.wait(0.25);
    return { isUntouched: String(random.state) === before, text: game.text() };
  };
  const seeded = await run(1, 0);
  expect(seeded.isUntouched).toBe(true);
  expect(await run(2, 0)).toEqual(seeded);
  expect(await run(1, 5)).not.toEqual(seeded);
  expect((await run(1)).isUntouched).toBe(false);
});

test('a style with every field of 0.1.0 may still have others, to serve an emitter and a burst', () => {
  const { seed: _, ...style } = { ...Emitter.schema.defaults, ...Burst.schema.defaults };
  expect(() => [Emitter(style), Burst(style)]).not.toThrow();
});
