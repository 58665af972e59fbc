import { type Entity, isGliding, not, Position, type Tweens, type Vector, vec, type World } from '@ttycade/core';
import { TileLayer } from '@ttycade/render';
import { type Box, grown, swept, touches } from '../colliders/box.ts';
import { BoxTree } from '../colliders/box-tree.ts';
import { Collider, Solid } from '../colliders/collider.ts';
import type { Shape } from '../colliders/shapes.ts';
import { SpatialHash } from '../colliders/spatial-hash.ts';
import { Body } from './body.ts';
import { FEELER, type Obstacle, tileObstacles, trimmed } from './obstacle.ts';

interface SolidShape {
  readonly shape: Shape;
  readonly oneWay: boolean;
  /** Whether it is a body too. Those move while the others do, so the hash would lose them. */
  readonly isLoose: boolean;
  /** The top left corner from which it has slid in this tick. */
  from: Vector;
}

/** An obstacle that has slid to where it is by `move`. */
export interface Pusher {
  readonly obstacle: Obstacle;
  readonly move: Vector;
}

export const STILL: Vector = { x: 0, y: 0 };
/** A solid that is suddenly set further away than this has been put there, as when it wraps round the screen. */
const LONGEST_SLIDE = 16;

/** All that can stop a body in one scene, and how far each has moved since the last tick. */
export class Solids {
  readonly #world: World;
  readonly #hash = new SpatialHash();
  #fixed: SolidShape[] = [];
  /** The loose solids and the others that have slid. The tree holds all the ground that each has covered. */
  #moving: SolidShape[] = [];
  #tree = new BoxTree([]);
  #treeIndex = new Map<Shape, number>();
  #slidLayers: [layer: Entity, move: Vector][] = [];
  #last = new Map<Entity, { place: Vector; move: Vector }>();

  constructor(world: World) {
    this.#world = world;
  }

  /** `drifts` has how far a `Velocity` has just moved each entity that is no body. */
  gather(shapeOf: (entity: Entity) => Shape, drifts: ReadonlyMap<Entity, Vector>, tweens: Tweens): void {
    const world = this.#world;
    if (world.first([Solid, not(Collider)]))
      throw new Error('A Solid needs a Collider, which gives it its size. Add one.');
    this.#fixed = [];
    this.#moving = [];
    this.#slidLayers = [];
    const paths: Box[] = [];
    world.each([Position, Collider, Solid], (_, __, { oneWay }, entity) => {
      const shape = shapeOf(entity);
      const { x, y } = this.#slideOf(entity, drifts, tweens);
      const solid = { shape, oneWay, isLoose: world.has(entity, Body), from: { x: shape.left - x, y: shape.top - y } };
      if (!solid.isLoose) this.#fixed.push(solid);
      if (!solid.isLoose && x === 0 && y === 0) return;
      this.#moving.push(solid);
      paths.push(swept(shape, -x, -y));
    });
    world.each([Position, TileLayer], (_, __, layer) => {
      const move = this.#slideOf(layer, drifts, tweens);
      if (move.x !== 0 || move.y !== 0) this.#slidLayers.push([layer, move]);
    });
    this.#hash.build(this.#fixed.map(({ shape }) => shape));
    this.#tree = new BoxTree(paths);
    this.#treeIndex = new Map(this.#moving.map(({ shape }, index) => [shape, index]));
  }

  /** Must be told whenever a body has moved. */
  follow(body: Shape): void {
    const index = this.#treeIndex.get(body);
    if (index !== undefined) this.#tree.extend(index, body);
  }

  /** Must be told when a body has jumped, so that it pushes nothing on the way. */
  jump(body: Shape, x: number, y: number): void {
    const index = this.#treeIndex.get(body);
    if (index === undefined) return;
    this.#moving[index].from = vec.add(this.#moving[index].from, { x, y });
    this.#tree.shift(index, x, y);
  }

  /** What is in or beside an area and can stop the given body. */
  near(body: Shape, area: Box): Obstacle[] {
    const obstacles = tileObstacles(this.#world, grown(area, 1));
    const around = grown(area, 4 * FEELER);
    const add = (solid: SolidShape): void => {
      if (stops(solid, body) && touches(solid.shape, around)) obstacles.push(toObstacle(solid));
    };
    for (const index of this.#hash.near(around)) add(this.#fixed[index]);
    for (const index of this.#tree.near(around)) if (this.#moving[index].isLoose) add(this.#moving[index]);
    return obstacles;
  }

  /** What has slid through an area in this tick and can push the given body. */
  pushers(body: Shape, area: Box): Pusher[] {
    const pushers: Pusher[] = [];
    for (const [layer, move] of this.#slidLayers) {
      for (const obstacle of tileObstacles(this.#world, swept(area, move.x, move.y)))
        if (obstacle.entity === layer) pushers.push({ obstacle: trimmed(obstacle), move });
    }
    for (const index of this.#tree.near(area)) {
      const solid = this.#moving[index];
      const move = { x: solid.shape.left - solid.from.x, y: solid.shape.top - solid.from.y };
      if (stops(solid, body) && (move.x !== 0 || move.y !== 0)) pushers.push({ obstacle: toObstacle(solid), move });
    }
    return pushers;
  }

  /** However it was moved: by a velocity, a tween or a system. */
  movementOf(entity: Entity): Vector {
    const last = this.#last.get(entity);
    if (!last || !this.#world.has(entity, Position)) return STILL;
    const move = vec.subtract(this.#world.get(entity, Position), last.place);
    return Number.isFinite(move.x + move.y) ? move : STILL;
  }

  rememberPlaces(): void {
    const places = new Map<Entity, { place: Vector; move: Vector }>();
    const remember = ({ x, y }: Vector, _: unknown, entity: Entity): unknown =>
      places.set(entity, { place: { x, y }, move: this.movementOf(entity) });
    this.#world.each([Position, Solid], remember);
    this.#world.each([Position, TileLayer], remember);
    this.#last = places;
  }

  /** For ticks in which nothing is remembered, so that an old place is never taken for the last one. */
  forgetPlaces(): void {
    if (this.#last.size > 0) this.#last.clear();
  }

  /** Its movement, less any jump: what is put somewhere else has not been through the places between. */
  #slideOf(entity: Entity, drifts: ReadonlyMap<Entity, Vector>, tweens: Tweens): Vector {
    const last = this.#last.get(entity);
    if (!last) return drifts.get(entity) ?? STILL;
    const move = this.movementOf(entity);
    if (isGliding(tweens, this.#world.get(entity, Position))) return move;
    const isSteady = vec.distance(move, last.move) < vec.length(last.move);
    return isSteady || vec.distance(move, drifts.get(entity) ?? STILL) <= LONGEST_SLIDE ? move : STILL;
  }
}

function stops({ shape }: SolidShape, body: Shape): boolean {
  return shape !== body && shape.meets(body);
}

function toObstacle({ shape: { left, top, right, bottom, entity }, oneWay }: SolidShape): Obstacle {
  return { left, top, right, bottom, entity, placed: undefined, oneWay, dropLeft: 0, dropRight: 0 };
}
