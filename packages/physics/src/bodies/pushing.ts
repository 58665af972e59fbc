import { type Entity, NO_ENTITY, type Vector, vec } from '@ttycade/core';
import { type Box, grown, isLeap, overlaps, passage, SKIN, shift, swept } from '../colliders/box.ts';
import type { Mover } from './mover.ts';
import { FEELER, isInside, isSlope, type Obstacle } from './obstacle.ts';
import type { Pusher, Solids } from './solids.ts';
import { depthIn, pushOut, sweep, sweepX, sweepY } from './sweep.ts';

/** A solid's meeting with a body: the way that it pushes, and how far the body must go to be ahead of it. */
interface Push {
  readonly obstacle: Obstacle;
  readonly way: Vector;
  readonly depth: number;
}

/** What moving solids do to the bodies in one tick: they carry, lift and push them. */
export class Pushing {
  readonly #solids: Solids;
  readonly #movers: ReadonlyMap<Entity, Mover>;

  constructor(solids: Solids, movers: ReadonlyMap<Entity, Mover>) {
    this.#solids = solids;
    this.#movers = movers;
  }

  /** The solid bodies that stand where a body is about to be carried. They should move first: they may be carried too. */
  inTheWayOf(mover: Mover): Mover[] {
    const { x, y } = this.#solids.movementOf(mover.carrier);
    if (x === 0 && y === 0) return [];
    const path = swept(mover.shape, x, y);
    return mover.near(path).flatMap((obstacle) => {
      const other = this.#movers.get(obstacle.entity);
      return other && overlaps(path, obstacle) && !this.#isLoad(other, mover, y < 0) ? [other] : [];
    });
  }

  /** Answers to what the solids have done since the last tick. */
  settle(mover: Mover): void {
    const { shape } = mover;
    const carried = this.#solids.movementOf(mover.carrier);
    mover.ignores = (entity) => {
      const other = this.#movers.get(entity);
      return other !== undefined && this.#isLoad(other, mover, carried.y < 0);
    };
    if (carried.x !== 0 || carried.y !== 0) {
      const others = mover
        .near(swept(shape, carried.x, carried.y))
        .filter(({ entity }) => vec.distance(this.#solids.movementOf(entity), carried) > SKIN);
      sweepY(shape, carried.y, others);
      sweepX(shape, carried.x, others);
    }
    for (const obstacle of mover.near(shape)) this.#catchRising(mover, obstacle);
    for (const pusher of this.#pushersOf(mover)) {
      const push = pushOn(mover, pusher);
      if (!push) continue;
      mover.bumped.push(push.obstacle);
      if (!isGraze(shape, push)) this.#shove(mover, push);
    }
    if (!mover.near(shape).some((obstacle) => isInside(shape, obstacle))) return;
    const { left, top } = shape;
    pushOut(shape, (area) => mover.near(area));
    // Coming out is a jump, so it is no part of the way that the body has come.
    shift(mover.start, shape.left - left, shape.top - top);
    this.#solids.jump(shape, shape.left - left, shape.top - top);
  }

  /** Answers to the solid bodies that moved after it did. */
  catchUp(mover: Mover): void {
    const { shape } = mover;
    for (const pusher of this.#pushersOf(mover)) {
      const other = this.#movers.get(pusher.obstacle.entity);
      const push = other && other.turn > mover.turn ? pushOn(mover, pusher) : undefined;
      if (!push) continue;
      mover.bumped.push(push.obstacle);
      // One that is only just inside comes out the right way by itself, in the next tick.
      const canWait = !mover.isSolid && !push.obstacle.oneWay && (isGraze(shape, push) || isShortest(shape, push));
      if (!canWait) this.#shove(mover, push);
    }
  }

  #pushersOf(mover: Mover): Pusher[] {
    const { x, y } = mover.moved;
    return this.#solids.pushers(mover.shape, swept(mover.shape, -x, -y));
  }

  /** Puts a body ahead of a solid, and the solid bodies in its way ahead of it in turn. */
  #shove(first: Mover, push: Push): void {
    const { way } = push;
    const backOf = ({ shape }: Mover): number =>
      way.x * (way.x > 0 ? shape.left : shape.right) + way.y * (way.y > 0 ? shape.top : shape.bottom);
    // The hindmost is last, and goes first, so that a row keeps its order however far it is pushed.
    const queue = [first];
    const pushedBy = new Map([[first, push.obstacle]]);
    for (let mover = queue.pop(); mover; mover = queue.pop()) {
      const { shape } = mover;
      const behind = pushedBy.get(mover) ?? push.obstacle;
      const depth = depthIn(shape, behind, way.x, way.y);
      if (depth <= SKIN) continue;
      if (mover !== first) mover.bumped.push(behind);
      const path = swept(shape, way.x * depth, way.y * depth);
      // A solid that has overtaken it in this tick came from behind, and is no wall.
      const overtakers = this.#solids
        .pushers(shape, path)
        .filter(
          ({ obstacle, move }) =>
            vec.dot(vec.subtract(move, mover.moved), way) >= depthIn(shape, obstacle, way.x, way.y) - 2 * SKIN,
        )
        .map(({ obstacle }) => obstacle.entity);
      const around = mover.near(path).filter(({ entity }) => entity !== behind.entity && !overtakers.includes(entity));
      const givesWay = ({ entity }: Obstacle): boolean => mover.isSolid && this.#movers.has(entity);
      const walls = around.filter((other) => !givesWay(other));
      const end = grown(shape, 0);
      // One that is crushed stays, to come out by the shortest way.
      if (sweep(end, way, depth - SKIN, walls) && overlaps(shape, behind)) continue;
      const ahead = around.filter((other) => givesWay(other) && sweep(grown(shape, 0), way, depth, [other]));
      sweep(shape, way, depth, walls);
      // It has moved again, later than those that it must now catch up with.
      if (mover !== first) mover.turn = mover.turn && Math.max(mover.turn, first.turn);
      if (mover !== first || mover.hasTravelled) mover.commit();
      const { left, top, right, bottom, entity } = shape;
      const obstacle = { ...behind, left, top, right, bottom, entity, placed: undefined, oneWay: false };
      for (const { entity } of ahead) {
        const next = this.#movers.get(entity);
        if (!next || next === first) continue;
        const known = pushedBy.get(next);
        if (!known) queue.splice(queue.findLastIndex((other) => backOf(other) >= backOf(next)) + 1, 0, next);
        if (!known || depthIn(next.shape, obstacle, way.x, way.y) > depthIn(next.shape, known, way.x, way.y))
          pushedBy.set(next, obstacle);
      }
    }
  }

  /** A one-way platform that has risen past the feet has met them from below. */
  #catchRising(mover: Mover, { oneWay, entity, left, top, right }: Obstacle): void {
    const { shape } = mover;
    const depth = shape.bottom - top;
    if (!oneWay || depth <= 0 || shape.right <= left || shape.left >= right) return;
    if (depth <= SKIN - this.#solids.movementOf(entity).y) sweepY(shape, -depth, mover.near(swept(shape, 0, -depth)));
  }

  /** Whether a solid body is stacked on another, and so will make way when its turn comes. */
  #isLoad(load: Mover, bearer: Mover, isLifted: boolean): boolean {
    const isAbove = (mover: Mover): boolean => mover.start.bottom <= bearer.start.top + 2 * FEELER;
    if (load.turn > 0 || load.carrier === NO_ENTITY || !isAbove(load)) return false;
    if (isLifted) return true;
    for (let mover: Mover | undefined = load; mover && isAbove(mover); ) {
      const below = this.#movers.get(mover.carrier);
      if (below === bearer) return true;
      mover = below && below.start.bottom > mover.start.bottom ? below : undefined;
    }
    return false;
  }
}

function pushOn({ shape, moved, body }: Mover, { obstacle, move }: Pusher): Push | undefined {
  const closing = vec.subtract(move, moved);
  const met = passage(obstacle, closing.x, closing.y, shape);
  if (!met || met.enter < 0 || isSlope(obstacle) || closing[met.axis] * move[met.axis] <= 0) return undefined;
  if (met.leave < 1 && !isLeap(closing.x, closing.y, obstacle, shape)) return undefined;
  const way = { x: 0, y: 0, [met.axis]: Math.sign(move[met.axis]) };
  if (obstacle.oneWay && (way.y >= 0 || body.dropsThrough)) return undefined;
  return { obstacle, way, depth: depthIn(shape, obstacle, way.x, way.y) };
}

/** A body that a solid only clips with a corner slips round the corner. */
function isGraze(box: Box, push: Push): boolean {
  const { obstacle, way, depth } = push;
  const across = ({ left, top, right, bottom }: Box): number => (way.x === 0 ? right - left : bottom - top);
  const aside = depthAside(box, push);
  return isInside(box, obstacle) && aside <= depth && aside < Math.min(across(box), across(obstacle)) / 2;
}

function isShortest(box: Box, push: Push): boolean {
  const { obstacle, way, depth } = push;
  return isInside(box, obstacle) && depth < Math.min(depthAside(box, push), depthIn(box, obstacle, -way.x, -way.y));
}

function depthAside(box: Box, { obstacle, way }: Push): number {
  return Math.min(depthIn(box, obstacle, way.y, way.x), depthIn(box, obstacle, -way.y, -way.x));
}
