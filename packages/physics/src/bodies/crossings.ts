import { type Entity, type Vector, vec, type World } from '@ttycade/core';
import { grown, isLeap, passage, SKIN, shift, swept, touches } from '../colliders/box.ts';
import { Solid } from '../colliders/collider.ts';
import { crossing } from '../colliders/crossing.ts';
import { shapesOverlap } from '../colliders/narrow-phase.ts';
import type { Shape } from '../colliders/shapes.ts';
import { SpatialHash } from '../colliders/spatial-hash.ts';
import type { Mover } from './mover.ts';
import { STILL } from './solids.ts';

/** Finds what the bodies went through in a tick. A sensor may have moved too, so each is sought along all its way. */
export class Crossings {
  readonly #world: World;
  readonly #hash = new SpatialHash();
  #shapes: readonly Shape[] = [];
  #moves: Vector[] = [];
  #movers: ReadonlyMap<Entity, Mover> = new Map();

  constructor(world: World) {
    this.#world = world;
  }

  gather(shapes: readonly Shape[], movers: ReadonlyMap<Entity, Mover>, drifts: ReadonlyMap<Entity, Vector>): void {
    this.#shapes = shapes;
    this.#movers = movers;
    this.#moves = shapes.map(({ entity }) => movers.get(entity)?.course ?? drifts.get(entity) ?? STILL);
    this.#hash.build(shapes.map((shape, at) => swept(shape, -this.#moves[at].x, -this.#moves[at].y)));
  }

  /** What a body met, in the order of its way. One that it only left, having begun inside, does not count. */
  of(shape: Shape, mover: Mover): Set<Entity> {
    const world = this.#world;
    const { trail, carried } = mover;
    const met = new Set<Entity>();
    const placed = ({ x, y }: Vector): Shape => shape.movedBy(x - shape.left, y - shape.top);
    for (let leg = 1; leg < trail.length; leg++) {
      const [from, to] = [trail[leg - 1], trail[leg]];
      const end = Object.assign(placed(to), { isPixelExact: false });
      const area = swept(swept(end, from.x - to.x, from.y - to.y), -carried.x, -carried.y);
      const leapt: [time: number, entity: Entity][] = [];
      const reached: Entity[] = [];
      for (const index of this.#hash.near(area)) {
        const other = this.#shapes[index];
        if (other === shape || met.has(other.entity) || !other.meets(shape)) continue;
        if (to.time < 1 && touches(end, other) && shapesOverlap(world, end, other)) {
          reached.push(other.entity);
          continue;
        }
        // Seen from the sensor, which then stands still where it ended.
        const drift = vec.subtract(this.#moves[index], carried);
        const box = grown(end, SKIN);
        shift(box, drift.x * (1 - to.time), drift.y * (1 - to.time));
        const span = to.time - from.time;
        const move = { x: to.x - from.x - drift.x * span, y: to.y - from.y - drift.y * span };
        // Most are ruled out by their boxes, which is far cheaper than placing shapes.
        if (!passage(box, move.x, move.y, other)) continue;
        if (world.has(other.entity, Solid) || (mover.isSolid && this.#movers.has(other.entity))) continue;
        const seen = (stop: typeof to): Vector => vec.add(stop, vec.scale(drift, 1 - stop.time));
        const { x, y } = vec.subtract(mover.course, this.#moves[index]);
        if (!isLeap(x, y, shape, other) && !isLeap(mover.course.x, mover.course.y, shape, other)) continue;
        if (shapesOverlap(world, placed(seen(trail[0])), other)) continue;
        const time = crossing(world, placed(seen(to)), move, other);
        if (time !== undefined) leapt.push([time, other.entity]);
      }
      for (const [, entity] of leapt.sort((a, b) => a[0] - b[0])) met.add(entity);
      for (const entity of reached) met.add(entity);
    }
    return met;
  }
}
