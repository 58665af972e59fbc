import { type Entity, NO_ENTITY, type Vector } from '@ttycade/core';
import { type Box, grown, SKIN, shift } from '../colliders/box.ts';
import type { Shape } from '../colliders/shapes.ts';
import type { BodyFields } from './body.ts';
import { FEELER, isInside, isSlope, type Obstacle, steepness } from './obstacle.ts';
import { type Solids, STILL } from './solids.ts';
import { sweep, sweepX, sweepY } from './sweep.ts';

/** Each axis is swept exactly, so nothing is ever passed through; short steps only keep the path near the diagonal. */
const STEP = 2;
const MOST_STEPS = 512;
/** A body keeps to a slope that falls up to this many pixels for each one across. */
const STEEPEST = 2;
const DOWN = { x: 0, y: 1 };

/** A body's top left corner at a time from 0 to 1 within the tick. */
interface Stop extends Vector {
  readonly time: number;
}

/** One body's move in one tick. It shifts the shape, and tells what was hit. */
export class Mover {
  ground: Obstacle | undefined;
  wall = 0;
  /** -1 or 1 if it was stopped going up or down. */
  floor = 0;
  /** What stopped it or holds it up, perhaps more than once. */
  readonly bumped: Obstacle[] = [];
  /** Where it went by its own velocity. */
  readonly trail: Stop[] = [];
  /** How far solids moved it before that, and how far it went in all. */
  carried = STILL;
  course = STILL;
  /** Its place in the order of moving, from 1, or 0 until its turn comes. */
  turn = 0;
  /** Picks out the solids that are stacked on it, which never stop it. */
  ignores: (solid: Entity) => boolean = () => false;
  readonly shape: Shape;
  readonly body: BodyFields;
  readonly isSolid: boolean;
  readonly start: Box;
  /** What it rode on as the tick began. */
  readonly carrier: Entity;
  readonly #position: Vector;
  readonly #solids: Solids;
  /** The shape's corner when the position was last made to agree with it. */
  #committed: Vector;

  constructor(shape: Shape, position: Vector, body: BodyFields, isSolid: boolean, solids: Solids) {
    this.shape = shape;
    this.body = body;
    this.isSolid = isSolid;
    this.start = grown(shape, 0);
    // What has no weight does not ride: seen from above, it is only beside the solid.
    this.carrier = body.gravity > 0 ? body.ground : NO_ENTITY;
    this.#position = position;
    this.#solids = solids;
    this.#committed = { x: shape.left, y: shape.top };
  }

  /** How far it has come so far. */
  get moved(): Vector {
    return { x: this.shape.left - this.start.left, y: this.shape.top - this.start.top };
  }

  get hasTravelled(): boolean {
    return this.trail.length > 0;
  }

  /** Moves the entity to where the shape has got to. */
  commit(): void {
    const { left, top } = this.shape;
    this.#position.x = tidy(this.#position.x + left - this.#committed.x);
    this.#position.y = tidy(this.#position.y + top - this.#committed.y);
    this.#committed = { x: left, y: top };
    this.course = this.moved;
    this.#solids.follow(this.shape);
  }

  /** What can stop it in or beside an area. */
  near(area: Box): Obstacle[] {
    const { dropsThrough } = this.body;
    return this.#solids
      .near(this.shape, area)
      .filter(({ oneWay, entity }) => !(oneWay && dropsThrough) && !this.ignores(entity));
  }

  travel({ x, y }: Vector): void {
    const { shape, trail } = this;
    const steps = Math.min(MOST_STEPS, Math.ceil(Math.max(Math.abs(x), Math.abs(y), FEELER) / STEP));
    const [across, reach] = [Math.abs(x) / steps, (Math.abs(x) * (1 + STEEPEST) + Math.abs(y)) / steps];
    const isRising = y < 0;
    let obstacles: Obstacle[] = [];
    this.carried = this.moved;
    trail.push({ x: shape.left, y: shape.top, time: 0 });
    for (let step = 1; step <= steps; step++) {
      const { left, top, right, bottom } = shape;
      obstacles = this.near({ left: left - across, top: top - reach, right: right + across, bottom: bottom + reach });
      const groundBefore = isRising ? undefined : this.#feel(obstacles);
      if (x !== 0 && this.wall === 0) this.#walk(x / steps, groundBefore, obstacles);
      if (y !== 0 && (this.floor === 0 || (y > 0 && this.body.bounce === 0))) this.#fall(y / steps, obstacles);
      this.ground = isRising ? undefined : this.#feel(obstacles);
      const hasStopped = shape.left === left && shape.top === top;
      trail.push({ x: shape.left, y: shape.top, time: hasStopped ? 1 : step / steps });
      if (hasStopped) break;
    }
    // One that has slid over an edge keeps its speed.
    if (this.floor > 0 && !this.ground && this.body.bounce === 0) this.floor = 0;
    this.#note(this.ground, DOWN, obstacles);
  }

  #walk(distance: number, ground: Obstacle | undefined, obstacles: readonly Obstacle[]): void {
    const shape = this.shape;
    if (ground && this.body.stopsAtEdges && this.#isDropAhead(distance, ground)) {
      this.wall = Math.sign(distance);
      return;
    }
    const goal = shape.left + distance;
    let blocker = sweepX(shape, distance, obstacles);
    if (blocker && isSlope(blocker)) blocker = this.#climb(goal - shape.left, steepness(blocker), obstacles);
    else if (ground && this.body.gravity > 0) this.#keepToSlope(Math.abs(distance) * STEEPEST, ground, obstacles);
    if (blocker) this.wall = Math.sign(distance);
    this.#note(blocker, { x: Math.sign(distance), y: 0 }, obstacles);
  }

  /** Up, across, and down again by as much as was not needed. */
  #climb(distance: number, rise: number, obstacles: readonly Obstacle[]): Obstacle | undefined {
    const shape = this.shape;
    const { bottom } = shape;
    const lift = Math.abs(distance) * Math.max(rise, STEEPEST) + FEELER;
    const around = rise > STEEPEST ? this.near(grown(shape, lift + Math.abs(distance))) : obstacles;
    sweepY(shape, -lift, around);
    const blocker = sweepX(shape, distance, around);
    sweepY(shape, bottom - shape.bottom, around);
    return blocker;
  }

  /** Without this a body that walks down a slope would bounce down it. */
  #keepToSlope(depth: number, groundBefore: Obstacle, obstacles: readonly Obstacle[]): void {
    const probe = grown(this.shape, 0);
    const below = sweepY(probe, depth + FEELER, obstacles);
    if (below && (isSlope(below) || isSlope(groundBefore))) shift(this.shape, 0, probe.top - this.shape.top);
  }

  #fall(distance: number, obstacles: readonly Obstacle[]): void {
    const blocker = sweepY(this.shape, distance, obstacles);
    if (blocker) this.floor = Math.sign(distance);
    this.#note(blocker, { x: 0, y: Math.sign(distance) }, obstacles);
  }

  #isDropAhead(distance: number, ground: Obstacle): boolean {
    const { left, top, right, bottom } = this.shape;
    const toe = (distance > 0 ? right : left) + distance;
    const probe = { left: toe - FEELER, right: toe + FEELER, top, bottom };
    // On a slope only the uphill corner is on the ground, so the other may be well above it.
    const depth = (right - left + Math.abs(distance)) * STEEPEST;
    const obstacles = this.near(grown(probe, depth));
    if (obstacles.some((obstacle) => isInside(probe, obstacle))) return false;
    // The step may take it up a slope and onto a one-way platform, which is as yet above its feet.
    const slopes = obstacles.filter(
      (slope) => isSlope(slope) && slope.right >= Math.min(left, toe) && slope.left <= Math.max(right, toe),
    );
    const climbed = slopes.filter(
      (slope) =>
        (slope.dropLeft - slope.dropRight) * distance > 0 && slope.top < bottom && slope.bottom >= bottom - FEELER,
    );
    const rise = Math.abs(distance) * Math.max(0, ...climbed.map(steepness));
    if (rise > 0 && sweepY({ ...probe, bottom: bottom - rise }, rise + FEELER, obstacles)) return false;
    const below = sweepY(probe, depth, obstacles);
    if (!below) return true;
    if (probe.bottom - bottom <= FEELER || isSlope(below) || isSlope(ground)) return false;
    // A wide body reaches past the foot of a slope while its heel is still on the level above.
    const descents = slopes.filter((slope) => (slope.dropRight - slope.dropLeft) * distance > 0);
    return !leadsDown(descents, bottom, probe.bottom);
  }

  #feel(obstacles: readonly Obstacle[]): Obstacle | undefined {
    return sweepY(grown(this.shape, 0), FEELER, obstacles);
  }

  /** Notes what stopped it, and all that would have stopped it alike, such as the other tile at a seam. */
  #note(blocker: Obstacle | undefined, way: Vector, obstacles: readonly Obstacle[]): void {
    if (!blocker) return;
    this.bumped.push(blocker);
    for (const other of obstacles)
      if (other !== blocker && sweep(grown(this.shape, 0), way, SKIN, [other])) this.bumped.push(other);
  }
}

/** Whether slopes join one height to a lower one without a step. */
function leadsDown(slopes: readonly Obstacle[], from: number, to: number): boolean {
  let height = from;
  const spans = slopes.map(({ top, dropLeft, dropRight }) => [
    top + Math.min(dropLeft, dropRight),
    top + Math.max(dropLeft, dropRight),
  ]);
  for (const [high, low] of spans.sort((a, b) => a[0] - b[0])) if (Math.abs(high - height) <= FEELER) height = low;
  return height >= to - FEELER;
}

/** Sprites are drawn rounded down, so resting at 7.999999999 would show a pixel off the floor. */
function tidy(value: number): number {
  return Math.abs(value - Math.round(value)) < 1e-9 ? Math.round(value) + 0 : value;
}
