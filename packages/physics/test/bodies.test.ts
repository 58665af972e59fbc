import fc from 'fast-check';
import { Body, Collider, Position, Solid, TileLayer, Velocity } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { layOut, SIZE, TILES } from './level.ts';

async function start(rows: string[], at, velocity = {}, settings = {}, size = { width: 3, height: 3 }) {
  const context = await play();
  const { world } = context;
  const layer = layOut(world, rows);
  const entity = world.spawn(Position(at), Velocity(velocity), Collider(size), Body({ gravity: 300, ...settings }));
  const [position, speed, body] = [Position, Velocity, Body].map((component) => world.get(entity, component));
  return { ...context, layer, entity, position, speed, body };
}

test('a body never ends inside a solid, nor outside a closed room, at any speed', async () => {
  const row = fc.string({ unit: fc.constantFrom(...'.......#/Lab-H'), minLength: 8, maxLength: 8 });
  const speed = fc.oneof(fc.integer({ min: -90, max: 90 }), fc.integer({ min: -1e6, max: 1e6 }));
  const size = fc.integer({ min: 1, max: 16 }).map((quarters) => quarters / 4);
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 6, maxLength: 6 }),
    fc.array(fc.record({ x: speed, y: speed }), { minLength: 5, maxLength: 12 }),
    fc.record({ width: size, height: size }),
    fc.constantFrom(0, 0.5, 1),
    async (inner, kicks, box, bounce) => {
      const rows = ['##########', '#........#', ...inner.map((text) => `#${text}#`), '##########'];
      const { game, position, speed } = await start(rows, { x: 16, y: 4 }, {}, { bounce }, box);
      const isSolid = (x: number, y: number) => {
        const key = rows[Math.floor(y / SIZE)]?.[Math.floor(x / SIZE)] ?? '#';
        const slope = TILES[key]?.collision;
        if (typeof slope !== 'object') return key === '#';
        return 1 - ((y / SIZE) % 1) < slope.left + (slope.right - slope.left) * ((x / SIZE) % 1);
      };
      for (const kick of kicks) {
        Object.assign(speed, kick);
        for (let tick = 0; tick < 6; tick++) {
          game.tick();
          for (let corner = 0; corner < 25; corner++) {
            const x = position.x + 1e-4 + ((corner % 5) / 4) * (box.width - 2e-4);
            const y = position.y + 1e-4 + (Math.floor(corner / 5) / 4) * (box.height - 2e-4);
            if (isSolid(x, y)) expect.unreachable(`inside at ${x}, ${y}`);
          }
        }
      }
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 50 });
});

test('it slides over seams at full speed, and rests exactly on the floor', async () => {
  const { game, position, body } = await start(['.'.repeat(40), '#'.repeat(40)], { y: -7.3 }, { x: 31 });
  game.wait(4);
  expect([position.y, body.onGround]).toEqual([1, true]);
  expect(position.x).toBeCloseTo(124);
});

test('it falls down a wall without catching', async () => {
  const { game, position, speed, body } = await start(Array(50).fill('.#'), { x: 1 });
  for (let tick = 0; tick < 60; tick++) {
    speed.x = 50;
    game.tick();
  }
  expect([position.x, body.wall]).toEqual([1, 1]);
  expect(position.y).toBeCloseTo(150);
});

test('it walks up and down slopes without slowing or leaving the ground', async () => {
  const rows = ['..............', '..../#L.......', '..ab###L......', '##############'];
  const { game, position, body } = await start(rows, { y: 9 }, { x: 45 });
  const heights: number[] = [];
  for (let tick = 0; tick < 60; tick++) {
    game.tick();
    expect(body.onGround).toBe(true);
    heights.push(position.y);
  }
  expect([Math.min(...heights), position.y]).toEqual([1, 9]);
  expect(position.x).toBeCloseTo(45);
});

test('a one-way platform lets it up and holds it, until it drops through', async () => {
  const { game, position, body } = await start(['.', '.', '-', '.', '#'], { y: 13 }, { y: -90 });
  game.wait(1);
  expect(position.y).toBe(5);
  body.dropsThrough = true;
  game.wait(1);
  expect(position.y).toBe(13);
});

test('a bounce keeps its share of the speed and dies out, and drag slows', async () => {
  const { game, position, speed } = await start(['####'], { y: -43 }, { x: 4 }, { bounce: 0.5 });
  game.until(() => speed.y < 0);
  game.until(() => speed.y >= 0);
  expect(position.y).toBeCloseTo(-13.4, 0);
  game.wait(2);
  expect([position.y, speed.y]).toEqual([-3, 0]);
  const drifting = await start(['.'], {}, { x: 100 }, { gravity: 0, drag: 1 });
  drifting.game.wait(1);
  expect(drifting.speed.x).toBeCloseTo(100 / Math.E);
});

test.each([
  [false, { x: 20, y: -30 }],
  [true, { x: -20, y: -300 }],
  [true, { x: 0, y: 300 }],
])('a platform (one-way: %s) moving at %o carries it', async (oneWay, velocity) => {
  const { game, world, position, body, physics, entity } = await start(['.'], { x: 2, y: -3 });
  const platform = world.spawn(Position(), Collider({ width: 8, height: 2 }), Solid({ oneWay }));
  game.tick();
  expect([...physics.entered(entity)]).toEqual([[entity, platform]]);
  world.add(platform, Velocity(velocity));
  game.wait(1);
  expect(position.x).toBeCloseTo(velocity.x + 2);
  expect(position.y).toBeCloseTo(velocity.y - 3);
  expect([body.ground, [...physics.entered(entity)]]).toEqual([platform, []]);
});

test('a rising one-way platform picks it up, and a moving wall pushes it', async () => {
  const { game, world, position } = await start(['.'], { y: -20 });
  world.spawn(Position({ x: -50 }), Velocity({ y: -200 }), Collider({ width: 99, height: 1 }), Solid({ oneWay: true }));
  world.spawn(Position({ x: -10, y: -500 }), Velocity({ x: 20 }), Collider({ width: 5, height: 999 }), Solid());
  game.wait(1);
  expect(position.x).toBeCloseTo(15);
  expect(position.y).toBeCloseTo(-203);
});

test('a tile set on top of it puts it out by the nearest way', async () => {
  const { game, world, layer, position } = await start(['...', '...', '###'], { x: 7, y: 5 });
  world.get(layer, TileLayer).grid.set(1, 1, TILES['#']);
  game.tick();
  expect(position).toEqual({ x: 8, y: 5 });
});

test('one that stops at edges goes down a slope, but not over a step', async () => {
  const rows = ['#L.....', '####...', '#######'];
  const { game, position, body } = await start(rows, { y: -3 }, { x: 20 }, { stopsAtEdges: true });
  game.until(() => body.wall === 1, 2);
  expect(position.y).toBe(1);
  expect(position.x).toBeCloseTo(13, 0);
});

test('bouncing adds no energy: a perfect ball keeps its height, and a lively one comes to rest', async () => {
  const perfect = await start(['#'], { y: -23 }, {}, { bounce: 1 });
  perfect.game.wait(20);
  perfect.game.until(() => perfect.speed.y < 0);
  perfect.game.until(() => perfect.speed.y >= 0);
  expect(perfect.position.y).toBeCloseTo(-23, 0);
  const lively = await start(['#'], { y: -23 }, {}, { bounce: 0.9 });
  lively.game.wait(10);
  expect([lively.position.y, lively.speed.y]).toEqual([-3, 0]);
});

test('a solid body carries a rider that was spawned before it', async () => {
  const { game, world, position } = await start(['.'.repeat(20), '#'.repeat(20)], { x: 2, y: -3 });
  const cart = world.spawn(Position(), Collider({ width: 8, height: 4 }), Solid(), Body({ gravity: 300 }));
  game.tick(2);
  world.get(cart, Velocity).x = 30;
  game.wait(1);
  expect([position.x, position.y]).toEqual([32, -3]);
});

test('a paddle does not drag along the ball that has bounced off it', async () => {
  const { game, world, position, speed } = await start(['.'], { x: 2, y: -9 }, { y: 40 }, { bounce: 1 });
  const paddle = world.spawn(Position(), Collider({ width: 8, height: 2 }), Solid());
  game.until(() => speed.y < 0);
  world.get(paddle, Position).x += 25;
  game.tick();
  expect(position.x).toBe(2);
});

test('a fast bullet meets the sensor that it crosses, and tells which tile stopped it', async () => {
  const rows = ['.#.', ...Array(20).fill('...')];
  const { game, world, physics, entity, layer } = await start(
    rows,
    { x: 5, y: 70 },
    { y: -9000 },
    { gravity: 0 },
    { width: 1, height: 1 },
  );
  const enemy = world.spawn(Position({ x: 4, y: 30 }), Collider({ width: 4, height: 4 }));
  world.spawn(Position({ x: 4, y: -20 }), Collider({ width: 4, height: 4 }));
  game.tick();
  expect([...physics.entered(entity)]).toEqual([
    [entity, enemy],
    [entity, layer],
  ]);
  expect(physics.tilesHit(entity)).toMatchObject([{ column: 1, row: 0, tile: TILES['#'] }]);
  game.tick();
  expect(physics.tilesHit(entity)).toEqual([]);
});
