import { type BaseContext, type Entity, NO_ENTITY, Position, type Vector } from '@ttycade/core';
import { Body, type BodyFields } from './bodies/body.ts';
import { Mover } from './bodies/mover.ts';
import { Velocity } from './motion.ts';
import { spaceOf } from './space.ts';

/** A bounce that would not last this many ticks is dropped, so that a ball comes to rest. */
const SHORTEST_BOUNCE = 4;

export function moveBodies({ world, time: { delta } }: BaseContext): void {
  const space = spaceOf(world);
  if (delta === 0) return;
  space.moves.clear();
  if (!world.first([Body])) return;
  space.place();
  space.solids.gather((entity) => space.shapes[space.indexOf(entity)]);
  const waitedFor = new Set<Entity>();
  function moveBody(position: Vector, velocity: Vector, body: BodyFields, entity: Entity): void {
    // A body that is stood on moves first, or its rider would never see how far it went.
    const { ground } = body;
    if (
      world.has(ground, Body) &&
      world.has(ground, Position) &&
      world.has(ground, Velocity) &&
      !waitedFor.has(ground)
    ) {
      waitedFor.add(ground);
      moveBody(world.get(ground, Position), world.get(ground, Velocity), world.get(ground, Body), ground);
    }
    if (space.moves.has(entity)) return;
    const shape = space.shapes[space.indexOf(entity)];
    if (!shape) throw new Error('A Body needs a Collider, which gives it its size. Add one.');
    const { left, top } = shape;
    const distance = accelerate(velocity, body, delta);
    if (!Number.isFinite(left + top + distance.x + distance.y)) {
      throw new Error(
        `A Body is at ${position.x}, ${position.y} with velocity ${velocity.x}, ${velocity.y}. All must be finite.`,
      );
    }
    const mover = new Mover(shape, body, space.solids);
    mover.settle();
    const goal = shape.top + distance.y;
    mover.travel(distance);
    position.x = tidy(position.x + shape.left - left);
    position.y = tidy(position.y + shape.top - top);
    rebound(velocity, body, mover, goal - shape.top, delta);
    space.moves.set(entity, mover);
  }
  world.each([Position, Velocity, Body], moveBody);
  space.solids.rememberPlaces();
}

/** Gives the distance to go. Using the mean of the speeds makes a jump the same height at any tick rate. */
function accelerate(velocity: Vector, { drag, gravity, maxFallSpeed }: BodyFields, delta: number): Vector {
  const kept = Math.exp(-drag * delta);
  const { x, y } = velocity;
  velocity.x = x * kept;
  velocity.y = Math.min(y * kept + gravity * delta, maxFallSpeed);
  return { x: ((x + velocity.x) / 2) * delta, y: ((y + velocity.y) / 2) * delta };
}

/** `shortfall` is how much further down it would have gone. */
function rebound(velocity: Vector, body: BodyFields, mover: Mover, shortfall: number, delta: number): void {
  const { ground, wall, floor } = mover;
  if (wall * velocity.x > 0) velocity.x = 0 - velocity.x * body.bounce;
  if (floor * velocity.y > 0) {
    // The speed at the moment of impact. That at the end of the tick is greater, and would feed every bounce.
    const impact = Math.sqrt(Math.max(0, velocity.y ** 2 - 2 * body.gravity * shortfall));
    const speed = 0 - floor * impact * body.bounce;
    velocity.y = Math.abs(speed) < (Math.abs(body.gravity) * delta * SHORTEST_BOUNCE) / 2 ? 0 : speed;
  }
  body.wall = wall;
  body.onGround = ground !== undefined && velocity.y >= 0;
  body.ground = ground && body.onGround ? ground.entity : NO_ENTITY;
}

/** Sprites are drawn rounded down, so resting at 7.999999999 would show a pixel off the floor. */
function tidy(value: number): number {
  return Math.abs(value - Math.round(value)) < 1e-9 ? Math.round(value) + 0 : value;
}
