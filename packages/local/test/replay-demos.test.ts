import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { Position } from 'ttycade';
import { replayGame, startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import { demoNames, loadDemo } from '../../cli/src/demos.ts';
import { runWith, scratch } from './in-process.ts';

const KEYS = ['enter', 'space', 'left', 'right', 'up', 'down'];
const stroke = fc.record({
  after: fc.integer({ min: 1, max: 16 }),
  type: fc.constantFrom('press' as const, 'release' as const),
  key: fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...KEYS) }, fc.constant('escape')),
});

function stateOf({ scene, world, exitStatus }) {
  const places = world.query([Position]).map((entity) => ({ entity, ...world.get(entity, Position) }));
  return { scene, exitStatus, entities: world.query([]), places };
}

test.each(demoNames())('random input to %s replays to the same state, drawn or not', async (name) => {
  const [demo, at] = [await loadDemo(name), scratch()];
  const strokes = fc.array(stroke, { minLength: 30, maxLength: 50 });
  const property = fc.asyncProperty(fc.nat(), strokes, fc.integer({ min: 5, max: 30 }), async (seed, random, fps) => {
    const start = { seed, releases: true, columns: 80, rows: 24 };
    const played = await startGame(demo, start);
    const lines: object[] = [{ format: 'ttycade-recording', version: 1, game: demo.name, start }];
    let tick = 0;
    for (const { after, ...event } of [{ after: 1, type: 'press' as const, key: 'enter' }, ...random]) {
      if (played.exitStatus !== undefined) break;
      played.tick(after - 1);
      played.send(event);
      tick += after;
      lines.push([tick, event]);
    }
    writeFileSync(at('input'), lines.map((line) => JSON.stringify(line)).join('\n'));

    // The checks are taken while frames are drawn, and then compared in a replay that draws none.
    const drawn = ['--screenshot', at('last.png'), '--fps', String(fps)];
    const { status } = await runWith(demo, '--headless', '--replay', at('input'), '--record', at('checked'), ...drawn);
    expect(status).toBe(0);
    expect(stateOf(await replayGame(demo, at('checked')))).toEqual(stateOf(played));
  });
  await fc.assert(property, { seed: 6, numRuns: 1 });
});
