import { NO_ENTITY, type Vector } from '@ttycade/core';
import { type Box, grown, SKIN, shift } from '../colliders/box.ts';
import type { Shape } from '../colliders/shapes.ts';
import type { BodyFields } from './body.ts';
import { isInside, isSlope, type Obstacle, steepness } from './obstacle.ts';
import type { Solids } from './solids.ts';
import { pushOut, sweepX, sweepY } from './sweep.ts';

/** Each axis is swept exactly, so nothing is ever passed through; short steps only keep the path near the diagonal. */
const STEP = 2;
const MOST_STEPS = 512;
/** A body keeps to a slope that falls up to this many pixels for each one across. */
const STEEPEST = 2;
/** How far down a body feels for the ground. */
const FEELER = 0.001;

/** One body's move in one tick. It shifts the shape, and tells what was hit. */
export class Mover {
  ground: Obstacle | undefined;
  wall = 0;
  /** -1 or 1 if it was stopped going up or down. */
  floor = 0;
  /** What stopped it or holds it up, perhaps more than once. */
  readonly bumped: Obstacle[] = [];
  /** Where it was on the way, if it went far enough to have leapt over a sensor. */
  readonly trail: Box[] = [];
  readonly #shape: Shape;
  readonly #body: BodyFields;
  readonly #solids: Solids;

  constructor(shape: Shape, body: BodyFields, solids: Solids) {
    this.#shape = shape;
    this.#body = body;
    this.#solids = solids;
  }

  /** Answers to what the solids have done since the last tick: carried, lifted or pushed into. */
  settle(): void {
    const shape = this.#shape;
    // What has no weight does not ride: seen from above, it is only beside the solid.
    const ground = this.#body.gravity > 0 ? this.#body.ground : NO_ENTITY;
    const carried = this.#solids.movementOf(ground);
    if (carried.x !== 0 || carried.y !== 0) {
      const others = this.#near(shape, Math.abs(carried.x) + Math.abs(carried.y)).filter(
        ({ entity }) => entity !== ground,
      );
      sweepY(shape, carried.y, others);
      sweepX(shape, carried.x, others);
    }
    for (const obstacle of this.#near(shape, 0)) this.#catchRising(obstacle);
    if (this.#near(shape, 0).some((obstacle) => isInside(shape, obstacle)))
      pushOut(shape, (area) => this.#near(area, 0));
  }

  travel({ x, y }: Vector): void {
    const steps = Math.min(MOST_STEPS, Math.ceil(Math.max(Math.abs(x), Math.abs(y), FEELER) / STEP));
    const reach = (Math.abs(x) * (1 + STEEPEST) + Math.abs(y)) / steps;
    const isRising = y < 0;
    for (let step = 0; step < steps; step++) {
      const { left, top } = this.#shape;
      const obstacles = this.#near(this.#shape, reach);
      const groundBefore = isRising ? undefined : this.#feel(obstacles);
      if (x !== 0 && this.wall === 0) this.#walk(x / steps, groundBefore, obstacles);
      if (y !== 0 && (this.floor === 0 || (y > 0 && this.#body.bounce === 0))) this.#fall(y / steps, obstacles);
      this.ground = isRising ? undefined : this.#feel(obstacles);
      if (this.#shape.left === left && this.#shape.top === top) break;
      if (step < steps - 1) this.trail.push(grown(this.#shape, 0));
    }
    // One that has slid over an edge keeps its speed.
    if (this.floor > 0 && !this.ground && this.#body.bounce === 0) this.floor = 0;
    this.#note(this.ground);
  }

  #walk(distance: number, ground: Obstacle | undefined, obstacles: readonly Obstacle[]): void {
    const shape = this.#shape;
    if (ground && this.#body.stopsAtEdges && this.#isDropAhead(distance, ground)) {
      this.wall = Math.sign(distance);
      return;
    }
    const goal = shape.left + distance;
    let blocker = sweepX(shape, distance, obstacles);
    if (blocker && isSlope(blocker)) blocker = this.#climb(goal - shape.left, steepness(blocker), obstacles);
    else if (ground && this.#body.gravity > 0) this.#keepToSlope(Math.abs(distance) * STEEPEST, ground, obstacles);
    if (blocker) this.wall = Math.sign(distance);
    this.#note(blocker);
  }

  /** Up, across, and down again by as much as was not needed. */
  #climb(distance: number, rise: number, obstacles: readonly Obstacle[]): Obstacle | undefined {
    const shape = this.#shape;
    const { bottom } = shape;
    const lift = Math.abs(distance) * Math.max(rise, STEEPEST) + FEELER;
    const around = rise > STEEPEST ? this.#near(shape, lift + Math.abs(distance)) : obstacles;
    sweepY(shape, -lift, around);
    const blocker = sweepX(shape, distance, around);
    sweepY(shape, bottom - shape.bottom, around);
    return blocker;
  }

  /** Without this a body that walks down a slope would bounce down it. */
  #keepToSlope(depth: number, groundBefore: Obstacle, obstacles: readonly Obstacle[]): void {
    const probe = grown(this.#shape, 0);
    const below = sweepY(probe, depth + FEELER, obstacles);
    if (below && (isSlope(below) || isSlope(groundBefore))) shift(this.#shape, 0, probe.top - this.#shape.top);
  }

  #fall(distance: number, obstacles: readonly Obstacle[]): void {
    const blocker = sweepY(this.#shape, distance, obstacles);
    if (blocker) this.floor = Math.sign(distance);
    this.#note(blocker);
  }

  #isDropAhead(distance: number, ground: Obstacle): boolean {
    const { left, top, right, bottom } = this.#shape;
    const toe = (distance > 0 ? right : left) + distance;
    const probe = { left: toe - FEELER, right: toe + FEELER, top, bottom };
    // On a slope only the uphill corner is on the ground, so the other may be well above it.
    const depth = (right - left + Math.abs(distance)) * STEEPEST;
    const obstacles = this.#near(probe, depth);
    if (obstacles.some((obstacle) => isInside(probe, obstacle))) return false;
    const below = sweepY(probe, depth, obstacles);
    return !below || (probe.bottom - bottom > FEELER && !isSlope(below) && !isSlope(ground));
  }

  /** A one-way platform that has risen past the feet has met them from below. */
  #catchRising({ oneWay, entity, left, top, right }: Obstacle): void {
    const shape = this.#shape;
    const depth = shape.bottom - top;
    if (!oneWay || depth <= 0 || shape.right <= left || shape.left >= right) return;
    if (depth <= SKIN - this.#solids.movementOf(entity).y) sweepY(shape, -depth, this.#near(shape, depth));
  }

  #feel(obstacles: readonly Obstacle[]): Obstacle | undefined {
    return sweepY(grown(this.#shape, 0), FEELER, obstacles);
  }

  #near(area: Box, margin: number): Obstacle[] {
    const obstacles = this.#solids.near(this.#shape, grown(area, margin));
    return this.#body.dropsThrough ? obstacles.filter(({ oneWay }) => !oneWay) : obstacles;
  }

  #note(obstacle: Obstacle | undefined): void {
    if (obstacle) this.bumped.push(obstacle);
  }
}
