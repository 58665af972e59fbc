import { type Entity, not, Position, type Vector, type World } from '@ttycade/core';
import { TileLayer } from '@ttycade/render';
import { type Box, grown } from '../colliders/box.ts';
import { Collider, Solid } from '../colliders/collider.ts';
import type { Shape } from '../colliders/shapes.ts';
import { SpatialHash } from '../colliders/spatial-hash.ts';
import { Body } from './body.ts';
import { type Obstacle, tileObstacles } from './obstacle.ts';

interface SolidShape {
  readonly shape: Shape;
  readonly oneWay: boolean;
}

const STILL: Vector = { x: 0, y: 0 };

/** All that can stop a body in one scene, and how far each has moved since the last tick. */
export class Solids {
  readonly #world: World;
  readonly #hash = new SpatialHash();
  #fixed: SolidShape[] = [];
  /** Solids that are bodies too. They move while the others do, so the hash would lose them. */
  #loose: SolidShape[] = [];
  #lastPlaces = new Map<Entity, Vector>();

  constructor(world: World) {
    this.#world = world;
  }

  gather(shapeOf: (entity: Entity) => Shape): void {
    if (this.#world.first([Solid, not(Collider)]))
      throw new Error('A Solid needs a Collider, which gives it its size. Add one.');
    this.#fixed = [];
    this.#loose = [];
    this.#world.each([Position, Collider, Solid], (_, __, { oneWay }, entity) => {
      const solids = this.#world.has(entity, Body) ? this.#loose : this.#fixed;
      solids.push({ shape: shapeOf(entity), oneWay });
    });
    this.#hash.build(this.#fixed.map(({ shape }) => shape));
  }

  /** What is in or beside an area and can stop the given body. */
  near(body: Shape, area: Box): Obstacle[] {
    const around = grown(area, 1);
    const obstacles = tileObstacles(this.#world, around);
    for (const { shape, oneWay } of [...this.#hash.near(around).map((index) => this.#fixed[index]), ...this.#loose]) {
      if (shape === body || !shape.meets(body)) continue;
      const { left, top, right, bottom, entity } = shape;
      obstacles.push({ left, top, right, bottom, entity, placed: undefined, oneWay, dropLeft: 0, dropRight: 0 });
    }
    return obstacles;
  }

  /** However it was moved: by a velocity, a tween or a system. */
  movementOf(entity: Entity): Vector {
    const last = this.#lastPlaces.get(entity);
    if (!last || !this.#world.has(entity, Position)) return STILL;
    const { x, y } = this.#world.get(entity, Position);
    return { x: x - last.x, y: y - last.y };
  }

  rememberPlaces(): void {
    this.#lastPlaces = new Map();
    const remember = ({ x, y }: Vector, _: unknown, entity: Entity): unknown => this.#lastPlaces.set(entity, { x, y });
    this.#world.each([Position, Solid], remember);
    this.#world.each([Position, TileLayer], remember);
  }
}
