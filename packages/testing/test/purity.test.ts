import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { Position, Velocity } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { describe, expect, test } from 'vitest';
import { demoNames, loadDemo } from '../../cli/src/demos.ts';
import { Bag, gameFrom, plans, Tally } from './generated-games.ts';

const KEYS = ['enter', 'space', 'left', 'right', 'up', 'down'];
const STEPS = 24;

const many = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: STEPS, maxLength: STEPS });
const step = fc.record({ key: fc.constantFrom(...KEYS), ticks: fc.integer({ min: 1, max: 8 }) });

/** A game, and a function that plays its next tick. */
async function begin({ subject, seed, steps }) {
  const game = await startGame(typeof subject === 'string' ? await loadDemo(subject) : gameFrom(subject), { seed });
  const moves = [{ key: 'enter', ticks: 2 }, ...steps].flatMap(({ key, ticks }) => [
    () => game.hold(key),
    ...Array.from({ length: ticks }, () => () => {}),
    () => game.release(key),
  ]);
  const advance = () => {
    const move = moves.shift();
    move?.();
    if (move) game.tick();
    return moves.length > 0;
  };
  return { game, advance };
}

function endOf(game) {
  const { world, scene, exitStatus, sounds } = game;
  const kinds = [Position, Velocity, Bag].map((kind) =>
    world.query([kind]).map((entity) => [entity, { ...world.get(entity, kind) }]),
  );
  const pixels = createHash('sha1').update(game.pixels().data).digest('hex');
  const tally = { ...world.resource(Tally) };
  return structuredClone({ scene, exitStatus, sounds: sounds.length, kinds, tally, lines: game.lines(), pixels });
}

async function endAlone(run, isDrawn = (_tick: number) => false) {
  const { game, advance } = await begin(run);
  for (let tick = 0; advance(); tick++) if (isDrawn(tick)) game.pixels();
  return endOf(game);
}

describe.each([['generated games', plans, 12], ...demoNames().map((name) => [name, fc.constant(name), 1])])(
  '%s',
  (_, subjects, numRuns) => {
    const runsOf = (subject) => fc.record({ subject, seed: fc.nat(), steps: many(step) });
    const settings = { seed: 13, numRuns, endOnFailure: true };
    const neighbours = fc.oneof(subjects, subjects, fc.constantFrom(...demoNames()));

    test('side by side with any game, each ends as it does alone', async () => {
      const property = fc.asyncProperty(
        runsOf(subjects),
        runsOf(neighbours),
        many(fc.nat(1)),
        async (one, other, turns) => {
          const alone = [await endAlone(one), await endAlone(other)];
          const pair = [await begin(one), await begin(other)];
          for (const turn of turns) pair[turn].advance();
          for (let tick = 0; pair.filter(({ advance }) => advance()).length > 0; tick++) {
            if (tick % 16 === 0) for (const { game } of pair) game.pixels();
          }
          expect(pair.map(({ game }) => endOf(game))).toEqual(alone);
        },
      );
      await fc.assert(property, settings);
    });

    test('the end is alike whichever frames are drawn', async () => {
      const property = fc.asyncProperty(runsOf(subjects), many(fc.boolean()), async (run, drawn) => {
        const unseen = await endAlone(run);
        expect(await endAlone(run, () => true)).toEqual(unseen);
        expect(await endAlone(run, (tick) => drawn[tick % STEPS])).toEqual(unseen);
      });
      await fc.assert(property, settings);
    });
  },
);
