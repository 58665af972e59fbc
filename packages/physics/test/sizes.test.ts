import fc from 'fast-check';
import { Body, Collider, Position, rect, Solid, TileGrid, TileLayer, Velocity } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { layOut } from './level.ts';

const box = (x: number, y: number, width: number, height = width) => [Position({ x, y }), Collider({ width, height })];
const size = fc.constantFrom(0.02, 0.3, 1, 2, 7, 300, 1e5);
const speed = fc.constantFrom(5, 70, 120, 900, 40_000);
const way = fc.constantFrom([1, 0], [-1, 0], [0, 1], [0, -1]);
const crate = [Body({ gravity: 200 }), Solid()];
const check = (property, numRuns = 60) => fc.assert(property, { seed: 13, numRuns });

test('a moving solid keeps a body ahead of it, and touches it', () =>
  check(
    fc.asyncProperty(
      size,
      size,
      speed,
      way,
      fc.boolean(),
      fc.boolean(),
      async (own, thick, fast, [x, y], isBody, isSolid) => {
        const { game, world, physics } = await play();
        const body = world.spawn(box(-own / 2, -own / 2, own), Body(), isSolid && !isBody ? Solid() : []);
        const back = (own + thick) / 2 + fast / 40;
        const velocity = Velocity({ x: x * fast, y: y * fast });
        const wall = world.spawn(
          box(-x * back - thick / 2, -y * back - thick / 2, thick),
          Solid(),
          velocity,
          isBody ? Body() : [],
        );
        let entered = 0;
        for (let tick = 0; tick < 6; tick++) {
          game.tick();
          const [a, b] = [body, wall].map((entity) => rect.center(physics.boxOf(entity)));
          expect((a.x - b.x) * x + (a.y - b.y) * y).toBeGreaterThan(0);
          entered += [...physics.entered(body, wall)].length;
        }
        expect([entered, [...physics.touching(body, wall)].length]).toEqual([1, 1]);
      },
    ),
    80,
  ));

test('a solid that is set far away pushes nothing on the way, but a moving tile layer does', async () => {
  const { game, world } = await play();
  const position = world.get(world.spawn(box(20, 1, 1), Body()), Position);
  const wall = world.spawn(box(0, 0, 4), Solid());
  game.tick();
  world.get(wall, Position).x = 500;
  game.tick();
  expect(position.x).toBe(20);
  world.add(layOut(world, ['##']), Velocity({ x: 900 }));
  game.tick(4);
  expect(position).toEqual({ x: 68, y: 1 });
});

test.each(['linear', 'quad-out', 'cubic-in'] as const)('a fast %s tween pushes from its first tick', async (ease) => {
  const { game, world, tweens } = await play();
  const position = world.get(world.spawn(box(10, 1, 1), Body()), Position);
  const wall = world.get(world.spawn(box(0, 0, 4), Solid()), Position);
  game.tick();
  tweens.to(wall, { x: 200 }, { seconds: 0.1, ease });
  game.tick(8);
  expect(position).toEqual({ x: 204, y: 1 });
});

test('a tween that starts again jumps back, and pushes nothing on the way', async () => {
  const { game, world, tweens } = await play();
  const wall = world.get(world.spawn(box(0, 0, 4), Solid()), Position);
  tweens.to(wall, { x: 200 }, { seconds: 0.1, repeat: 1 });
  game.tick(4);
  const position = world.get(world.spawn(box(100, 1, 1), Body()), Position);
  game.until(() => wall.x < 50);
  expect(position.x).toBe(100);
});

test('a body meets each sensor on its line once, and none beside it', () =>
  check(
    fc.asyncProperty(
      size,
      size,
      speed,
      fc.nat(11),
      fc.boolean(),
      fc.boolean(),
      async (own, other, fast, hour, round, oncoming) => {
        const { game, world, physics } = await play();
        const [x, y] = [Math.cos((hour * Math.PI) / 6), Math.sin((hour * Math.PI) / 6)];
        const shape = (along: number, aside: number, wide: number, forward: number) => [
          Position({ x: x * along - y * aside, y: y * along + x * aside }),
          Collider(round ? { radius: wide / 2 } : { x: -wide / 2, y: -wide / 2, width: wide, height: wide }),
          Velocity({ x: x * forward, y: y * forward }),
        ];
        fc.pre(own + other < fast / 20);
        const bullet = world.spawn(shape(0, 0, own, fast), Body());
        const places = [0.051, 0.077, 0.103].map((seconds) => seconds * fast);
        const targets = places.map((along) => world.spawn(shape(along, 0, other, oncoming ? -fast / 3 : 0)));
        for (const along of places) world.spawn(shape(along, (own + other) * 0.72, other, 0));
        const met: number[] = [];
        for (let tick = 0; tick < 8; tick++) {
          game.tick();
          for (const [, sensor] of physics.entered(bullet)) met.push(sensor);
        }
        expect(met.sort((a, b) => a - b)).toEqual(targets);
      },
    ),
    80,
  ));

test('stacks side by side ride a lift in shape, in whatever order they were spawned', () => {
  const places = [0, 1].flatMap((column) => [1, 2, 3, 4].map((level) => [column, level]));
  const pace = fc.constantFrom(0, 20, -20, 700, -700);
  const order = fc.shuffledSubarray(places, { minLength: places.length });
  return check(
    fc.asyncProperty(size, pace, pace, order, fc.boolean(), async (side, x, y, spawned, isBody) => {
      const { game, world } = await play();
      const crates = spawned.map(([column, level]) => world.spawn(box(column * side, -level * side, side), crate));
      const lift = world.spawn(box(0, 0, 2 * side, side), Solid(), isBody ? Body() : []);
      game.tick(3);
      world.add(lift, Velocity({ x, y }));
      game.tick(6);
      for (const [at, [column, level]] of spawned.entries()) {
        expect(world.get(crates[at], Position).x).toBeCloseTo(x / 10 + column * side, 4);
        expect(world.get(crates[at], Position).y).toBeCloseTo(y / 10 - level * side, 4);
      }
    }),
    60,
  );
});

test('a wall pushes a row of crates, and a lift that is already rising lifts a stack', () =>
  check(
    fc.asyncProperty(
      size,
      speed,
      fc.shuffledSubarray([1, 2, 3, 4], { minLength: 4 }),
      fc.boolean(),
      async (side, fast, order, isUp) => {
        const { game, world } = await play();
        const [x, y] = isUp ? [0, -1] : [1, 0];
        const crates = order.map((at) =>
          world.spawn(box(x * at * side, y * at * side, side), isUp ? crate : [Body(), Solid()]),
        );
        world.spawn(box(0, 0, side), Solid(), Velocity({ x: x * fast, y: y * fast }));
        game.tick(6);
        for (const [index, at] of order.entries()) {
          expect(world.get(crates[index], Position).x).toBeCloseTo(x * (fast / 10 + at * side), 4);
          expect(world.get(crates[index], Position).y).toBeCloseTo(y * (fast / 10 + at * side), 4);
        }
      },
    ),
  ));

test('a tower of any height stands', async () => {
  const { game, world } = await play();
  const crates = Array.from({ length: 8000 }, (_, at) => world.spawn(box(0, at, 1), crate));
  world.spawn(box(0, 8000, 1), Solid());
  game.tick(2);
  expect(world.get(crates[0], Position)).toEqual({ x: 0, y: 0 });
}, 30_000);

test('a patrol crosses between slopes and a bridge, either way', () =>
  check(
    fc.asyncProperty(
      fc.constantFrom(0.3, 1, 2, 3, 6),
      fc.constantFrom(7, 31, 200),
      fc.constantFrom(1, -1),
      async (width, fast, way) => {
        const { game, world } = await play();
        layOut(world, ['..../---L....', '..ab#...#L...', '#############']);
        const guard = world.spawn(
          box(way > 0 ? 0 : 52 - width, 5, width, 3),
          Body({ gravity: 200, stopsAtEdges: true }),
        );
        for (let tick = 0; tick < (52 / fast) * 60; tick++) {
          world.get(guard, Velocity).x = way * fast;
          game.tick();
        }
        expect(Math.abs(world.get(guard, Position).x - (way > 0 ? 52 - width : 0))).toBeLessThan(2);
      },
    ),
    30,
  ));

test('a body has hit every tile and solid along its leading edge', () =>
  check(
    fc.asyncProperty(fc.constantFrom(0.5, 4, 9), fc.constantFrom(70, 9000), way, async (side, fast, [x, y]) => {
      const { game, world, physics } = await play();
      layOut(world, ['######', ...Array(4).fill('#....#'), '######']);
      const body = world.spawn(box(12 - side / 2, 12 - side / 2, side), Body(), Velocity({ x: x * fast, y: y * fast }));
      game.until(() => physics.tilesHit(body).length > 0);
      expect(physics.tilesHit(body)).toHaveLength(side === 9 ? 4 : 2);
      const ball = world.spawn(box(103, 0, 2), Body(), Velocity({ y: fast }));
      for (const left of [100, 104]) world.spawn(box(left, 2.5, 4), Solid());
      game.tick();
      expect([...physics.entered(ball)]).toHaveLength(2);
    }),
    20,
  ));

test('contacts and questions in a crowd of all sizes are what brute force finds', () =>
  check(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const { game, world, physics, random } = await play({}, {}, { seed });
      const areas = Array.from({ length: 400 }, () => {
        const [width, height, field] = random.pick([
          [0.01, 0.01, 0.3],
          [0.01, 0.01, 0.3],
          [2, 2, 30],
          [900, 900, 2e4],
          [1e4, 0.1, 90],
        ]);
        return { x: random.float(0, field), y: random.float(0, field), width, height };
      });
      const entities = areas.map(({ x, y, width, height }) => world.spawn(box(x, y, width, height)));
      game.tick();
      let ends = 0;
      for (const area of areas) {
        const expected = entities.filter((_, at) => {
          const shared = rect.overlap(area, areas[at]);
          return shared && Math.min(shared.width, shared.height) > 1e-6;
        });
        expect(physics.within(area).join()).toBe(expected.join());
        ends += expected.length - 1;
      }
      expect([...physics.touching(Collider)]).toHaveLength(ends / 2);
    }),
    3,
  ));

test('a crate that comes out of a wall pushes nothing on the way', async () => {
  const { game, world } = await play();
  world.spawn(box(0, 0, 100), Solid());
  const inside = world.spawn(Position({ x: 50, y: 20 }), Collider({ width: 2, height: 2, layer: 'crate' }), crate);
  const ghost = world.spawn(Position({ x: 50, y: 10 }), Collider({ width: 2, height: 2, mask: ['crate'] }), Body());
  game.tick();
  expect([inside, ghost].map((entity) => world.get(entity, Position).y)).toEqual([-2, 10]);
});

test.each([30, 120, 400])('a half-height tile that rises at %i lifts a stack as a whole tile does', async (speed) => {
  async function courseOn(collision, y) {
    const { game, world } = await play();
    const grid = new TileGrid({ columns: 1, rows: 1, tileWidth: 8, tileHeight: 8 });
    grid.set(0, 0, { collision });
    world.spawn(Position({ y }), TileLayer({ grid }), Velocity({ y: -speed }));
    const places = [-1, -5.5].map((top) => world.get(world.spawn(box(2, top, 4), Body(), Solid()), Position));
    return Array.from({ length: 12 }, () => {
      game.tick();
      return places.map((place) => [place.x, place.y.toFixed(3)]);
    });
  }
  const course = await courseOn({ left: 0.5, right: 0.5 }, 0);
  expect(course).toEqual(await courseOn('solid', 4));
  expect(course.at(-1).map(([x, y]) => [x, Number(y)])).toEqual([0, -4].map((y) => [2, y - speed / 5]));
});
