import { type Context, defineComponent, type Entity, Position, type Vector, Velocity, vec } from 'ttycade';
import { COLORS, SAUCER, SPARK } from './look.ts';
import { Ship } from './ship.ts';
import { siren } from './sounds.ts';
import { Fleeting, Hull, sizeOf } from './space.ts';

const TURN = 2 * Math.PI;
const ROCKS = [
  { radius: 3.5, speed: 20, points: 100 },
  { radius: 7, speed: 14, points: 50 },
  { radius: 12, speed: 9, points: 20 },
];

/** Wrecks the ship, and can be shot for `points`. */
export const Enemy = defineComponent('Enemy', { points: 0 });
/** `size` is 0, 1 or 2. Its `pace` multiplies its speed, and passes to its pieces. */
export const Rock = defineComponent('Rock', { size: 2, pace: 1 });
export const Saucer = defineComponent('Saucer');

export function spawnRock({ world, random }: Context, at: Vector, size: number, pace: number, heading: number): void {
  const { radius, speed, points } = ROCKS[size];
  const corners = 7 + size * 2;
  const rim = Array.from({ length: corners }, (_, corner) =>
    vec.fromAngle(
      ((corner + random.float(-0.25, 0.25)) / corners) * TURN,
      corner % 4 === 1 ? 0.72 : random.float(0.95, 1.15),
    ),
  );
  world.spawn(
    Rock({ size, pace }),
    Enemy({ points }),
    Hull({ lines: [[...rim, rim[0]]], color: COLORS.rocks[size], radius, spin: random.float(-6, 6) / radius }),
    Position(at),
    Velocity(vec.fromAngle(heading, speed * pace * random.float(0.7, 1.2))),
  );
}

/** Rocks start in a ring that leaves the ship room, wherever it is. */
export function scatterRocks(context: Context, count: number, pace: number): void {
  const { world, random, view } = context;
  const center = world.first([Position, Ship])?.[0] ?? vec.scale(sizeOf(view), 0.5);
  const start = random.float(0, TURN);
  for (let rock = 0; rock < count; rock++) {
    const { x, y } = vec.fromAngle(start + (rock / count) * TURN, 1);
    spawnRock(context, { x: center.x + x * 70, y: center.y + y * 44 }, 2, pace, random.float(0, TURN));
  }
}

/** The saucer comes in at the side, as far above or below the ship as can be. `aimError` is in radians. */
export function sendSaucer(context: Context, aimError: number): void {
  const { world, random, view, scripts } = context;
  const [speed, size] = [24, sizeOf(view)];
  const saucer = world.spawn(
    Saucer(),
    Enemy({ points: 500 }),
    Hull({ lines: SAUCER, color: COLORS.saucer, radius: 6 }),
    Position({ y: (world.first([Position, Ship])?.[0].y ?? 0) + size.y / 2 }),
    Velocity({ x: random.pick([-speed, speed]) }),
    Fleeting({ seconds: size.x / speed }),
  );
  scripts.run(function* raid() {
    while (true) {
      context.audio.play(siren);
      yield 1.3;
      world.get(saucer, Velocity).y = random.pick([-12, 0, 12]);
      shootAtShip(context, saucer, random.float(-aimError, aimError));
    }
  }, saucer);
}

function shootAtShip({ world }: Context, saucer: Entity, miss: number): void {
  const from = world.get(saucer, Position);
  world.each([Position, Ship], (target) => {
    const velocity = vec.fromAngle(vec.angle(vec.subtract(target, from)) + miss, 42);
    const hull = Hull({ lines: SPARK, color: COLORS.saucer, radius: 1.3 });
    world.spawn(Enemy(), hull, Position(from), Velocity(velocity), Fleeting({ seconds: 2.2 }));
  });
}
