import { type BaseContext, type Entity, NO_ENTITY, not, Position, type Vector, type World, warn } from '@ttycade/core';
import { TileLayer } from '@ttycade/render';
import { Body, type BodyFields } from './bodies/body.ts';
import { Mover } from './bodies/mover.ts';
import { Pushing } from './bodies/pushing.ts';
import { Collider, Solid } from './colliders/collider.ts';
import { Velocity } from './motion.ts';
import { type Space, spaceOf } from './space.ts';

/** A bounce that would not last this many ticks is dropped, so that a ball comes to rest. */
const SHORTEST_BOUNCE = 4;

export function moveBodies({ world, tweens, time: { delta } }: BaseContext): void {
  const space = spaceOf(world);
  if (delta === 0) return;
  const { moves, solids } = space;
  // Clearing allocates, even for an empty map.
  if (moves.size > 0) moves.clear();
  if (!world.first([Body])) {
    solids.forgetPlaces();
    return;
  }
  space.place();
  noteDrifts(world, space, delta);
  solids.gather((entity) => space.shapes[space.indexOf(entity)], space.drifts, tweens);
  const movers = new Map<Entity, Mover>();
  world.each([Position, Velocity, Body], (position, _, body, entity) => {
    const shape = space.shapes[space.indexOf(entity)];
    if (!shape) throw new Error('A Body needs a Collider, which gives it its size. Add one.');
    movers.set(entity, new Mover(shape, position, body, world.has(entity, Solid), solids));
  });
  const pushing = new Pushing(solids, movers);
  // A body that is stood on moves first, or its rider would never see how far it went.
  const awaited = (mover: Mover): Mover[] => {
    const ground = movers.get(mover.body.ground);
    return ground && ground.turn === 0 ? [ground] : pushing.inTheWayOf(mover);
  };
  for (const mover of inOrder(movers.values(), awaited)) {
    const { shape, body } = mover;
    const velocity = world.get(shape.entity, Velocity);
    const distance = accelerate(velocity, body, delta);
    check(world.get(shape.entity, Position), velocity, body, shape.left + shape.top + distance.x + distance.y);
    moves.set(shape.entity, mover);
    mover.turn = moves.size;
    pushing.settle(mover);
    const goal = shape.top + distance.y;
    mover.travel(distance);
    mover.commit();
    rebound(velocity, body, mover, goal - shape.top, delta);
  }
  for (const mover of moves.values()) pushing.catchUp(mover);
  solids.rememberPlaces();
}

/** Gives each once, after those that it waits for. It keeps a stack of its own, as a tower may be any height. */
function* inOrder(movers: Iterable<Mover>, awaited: (mover: Mover) => Mover[]): Iterable<Mover> {
  const seen = new Set<Mover>();
  for (const first of movers) {
    const waiting = seen.has(first) ? [] : [first];
    while (waiting.length > 0) {
      const mover = waiting[waiting.length - 1];
      seen.add(mover);
      const next = awaited(mover).find((other) => !seen.has(other));
      if (next) waiting.push(next);
      else yield* waiting.splice(-1);
    }
  }
}

function noteDrifts(world: World, { drifts }: Space, delta: number): void {
  drifts.clear();
  const note = ({ x, y }: Vector, _: unknown, entity: Entity): void => {
    if (Number.isFinite(x + y)) drifts.set(entity, { x: x * delta, y: y * delta });
  };
  world.each([Velocity, Collider, not(Body)], note);
  world.each([Velocity, TileLayer, not(Body)], note);
}

function check(position: Vector, velocity: Vector, body: BodyFields, reckoning: number): void {
  const { gravity, drag, maxFallSpeed, bounce } = body;
  if (!Number.isFinite(reckoning)) {
    throw new Error(
      `A Body is at ${position.x}, ${position.y} with velocity ${velocity.x}, ${velocity.y}. All must be finite. ` +
        `Its gravity is ${gravity}, its drag ${drag}, its maxFallSpeed ${maxFallSpeed} and its bounce ${bounce}.`,
    );
  }
  if (!Number.isFinite(bounce)) warn(`A Body's bounce is ${bounce}. Give a number from 0 to 1.`);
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
