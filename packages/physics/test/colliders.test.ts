import fc from 'fast-check';
import {
  art,
  blink,
  Collider,
  defineComponent,
  Filters,
  Position,
  rect,
  Sprite,
  scale,
  shake,
  Velocity,
  vec,
} from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { layOut } from './level.ts';

const Player = defineComponent('Player');
const Coin = defineComponent('Coin');
const box = (x: number, y: number, fields = {}) => [Position({ x, y }), Collider({ width: 4, height: 4, ...fields })];

test('the broad phase finds what brute force finds', async () => {
  const coordinate = fc.integer({ min: -200, max: 200 }).map((value) => value / 4);
  const size = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: 1, max: 9 }) }, fc.integer({ min: 10, max: 900 }));
  const area = fc.record({ x: coordinate, y: coordinate, width: size, height: size });
  const property = fc.asyncProperty(fc.array(area, { maxLength: 80, size: 'max' }), area, async (boxes, probe) => {
    const { game, world, physics } = await play();
    const entities = boxes.map(({ x, y, width, height }) => world.spawn(box(x, y, { width, height })));
    expect(physics.within(probe)).toEqual(entities.filter((_, index) => rect.overlap(boxes[index], probe)));
    expect(physics.at(probe)).toEqual(entities.filter((_, index) => rect.contains(boxes[index], probe)));
    game.tick();
    const wanted = boxes.flatMap((a, i) =>
      boxes.flatMap((b, j) => (i < j && rect.overlap(a, b) ? [`${entities[i]},${entities[j]}`] : [])),
    );
    expect([...physics.touching(Collider)].map(String).sort()).toEqual(wanted.sort());
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});

test('a pass gives one enter, some stays and one exit, in the order asked for', async () => {
  const { game, world, physics } = await play({ tickRate: 1 });
  const coin = world.spawn(Coin(), box(6, 0));
  const player = world.spawn(Player(), box(0, 0), Velocity({ x: 2 }));
  const story = Array.from({ length: 6 }, () => {
    game.tick();
    return ['entered', 'touching', 'exited']
      .filter((kind) => String([...physics[kind](Player, Coin)]) === `${player},${coin}`)
      .join('+');
  });
  expect(story).toEqual(['', 'entered+touching', 'touching', 'touching', 'exited', '']);
});

test('a bullet that is despawned on its first hit has no second, and its target sees it leave', async () => {
  const { game, world, physics } = await play();
  const bullet = world.spawn(box(0, 0));
  const targets = [world.spawn(Coin(), box(3, 0)), world.spawn(Coin(), box(-3, 0))];
  game.tick();
  let hits = 0;
  for (const _ of physics.entered(Coin, bullet)) {
    world.despawn(bullet);
    hits++;
  }
  game.tick();
  expect([hits, [...physics.exited(targets[0])]]).toEqual([1, [[targets[0], bullet]]]);
});

test('colliders meet only if each allows the layer of the other', async () => {
  const { game, world, physics } = await play();
  const shot = world.spawn(box(0, 0, { layer: 'shot', mask: ['enemy', 'ghost'] }));
  const enemy = world.spawn(box(0, 0, { layer: 'enemy' }));
  world.spawn(box(0, 0, { layer: 'player' }));
  world.spawn(box(0, 0, { layer: 'ghost', mask: ['player'] }));
  game.tick();
  expect([...physics.touching(shot)]).toEqual([[shot, enemy]]);
  expect(physics.at({ x: 1, y: 1 }, ['enemy'])).toEqual([enemy]);
});

test.each([
  [{ radius: 2 }, 2.8, true],
  [{ radius: 2 }, 2.9, false],
  [{ width: 2, height: 2 }, 1.4, true],
  [{ width: 2, height: 2 }, 1.5, false],
])('a circle of radius 2 and %o at %d along the diagonal', async (shape, at, touches) => {
  const { game, world, physics } = await play();
  world.spawn(Position(), Collider({ radius: 2 }));
  world.spawn(Position({ x: at, y: at }), Collider(shape));
  game.tick();
  expect([...physics.touching(Collider)].length).toBe(Number(touches));
});

test('a box comes from the filtered sprite, and a pixel-exact test sees its holes', async () => {
  const { game, world, physics } = await play();
  const image = art(['....', '.###', '.#.#', '.###'], { '#': 'red' });
  const ring = world.spawn(Position({ x: 10, y: 10 }), Sprite({ image }), Collider({ pixelExact: true }));
  const dot = world.spawn(box(12, 12, { width: 1, height: 1 }));
  game.tick();
  expect([physics.boxOf(ring), [...physics.touching(ring)]]).toEqual([{ x: 11, y: 11, width: 3, height: 3 }, []]);
  world.get(dot, Position).x = 12.2;
  game.tick();
  expect([...physics.touching(ring)]).toEqual([[ring, dot]]);
  world.add(ring, Filters([scale(2), blink(), shake(3)]));
  game.tick();
  expect(physics.boxOf(ring)).toEqual({ x: 12, y: 12, width: 6, height: 6 });
});

test('a ray stops where stepping along it first ends up inside something', async () => {
  const { world, physics } = await play();
  const layer = layOut(world, ['..........', '......#...', '../.......', '..........']);
  const circle = world.spawn(Position({ x: 18, y: 3 }), Collider({ radius: 3 }));
  const crate = world.spawn(box(30, 10));
  const thingAt = (point) => {
    if (vec.distance(point, { x: 18, y: 3 }) < 3) return circle;
    if (rect.contains({ x: 30, y: 10, width: 4, height: 4 }, point)) return crate;
    const isOnSlope = rect.contains({ x: 8, y: 8, width: 4, height: 4 }, point) && point.x + point.y > 20;
    return isOnSlope || rect.contains({ x: 24, y: 4, width: 4, height: 4 }, point) ? layer : undefined;
  };
  let hits = 0;
  for (let turn = 0; turn < 200; turn++) {
    const from = { x: 19.3, y: 9.1 };
    const to = vec.add(from, vec.fromAngle((turn * Math.PI) / 100, 50));
    let distance = 0;
    while (distance < 50 && !thingAt(vec.lerp(from, to, distance / 50))) distance += 0.01;
    const hit = physics.ray(from, to);
    expect(hit?.entity).toBe(thingAt(vec.lerp(from, to, distance / 50)));
    expect(hit?.distance ?? 50).toBeCloseTo(distance, 1);
    hits += Number(hit !== undefined);
  }
  expect(hits).toBeGreaterThan(50);
  expect(physics.ray({ x: 31, y: 11 }, { x: 50, y: 11 })).toBeUndefined();
  expect(physics.ray({ x: 50, y: 11 }, { x: 0, y: 11 })).toMatchObject({ point: { x: 34 }, normal: { x: 1, y: 0 } });
  expect(physics.ray({ x: 50, y: 11 }, { x: 0, y: 11 }, [])?.square).toMatchObject({ column: 2, row: 2 });
});

test('a collider with half a size is explained', async () => {
  const { game, world } = await play();
  world.spawn(Position(), Collider({ width: 3 }));
  expect(() => game.tick()).toThrow('both a width and a height');
});

test('a collider with no size is explained', async () => {
  const { game, world } = await play();
  world.spawn(Position(), Collider());
  expect(() => game.tick()).toThrow('needs a width and a height, or a radius, or a Sprite');
});
