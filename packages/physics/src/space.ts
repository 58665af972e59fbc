import { type Entity, Position, queryVersion, type Vector, type World } from '@ttycade/core';
import { Crossings } from './bodies/crossings.ts';
import type { Mover } from './bodies/mover.ts';
import { Solids } from './bodies/solids.ts';
import { Collider } from './colliders/collider.ts';
import { Contacts } from './colliders/contacts.ts';
import { Layers } from './colliders/layers.ts';
import { shapesOverlap } from './colliders/narrow-phase.ts';
import { placeShapes, type Shape } from './colliders/shapes.ts';
import { SpatialHash } from './colliders/spatial-hash.ts';

/** One scene's colliders as they were last placed, and their contacts in this tick and the one before. */
export class Space {
  readonly layers = new Layers();
  readonly shapes: Shape[] = [];
  readonly hash = new SpatialHash();
  readonly solids: Solids;
  contacts = new Contacts();
  earlierContacts = new Contacts();
  /** How each body moved in the last tick. */
  readonly moves = new Map<Entity, Mover>();
  /** How far a `Velocity` moved each other collider, and each tile layer. */
  readonly drifts = new Map<Entity, Vector>();
  readonly #world: World;
  readonly #crossings: Crossings;
  #isHashed = false;
  #placed: number | undefined;
  #indexOf: Map<Entity, number> | undefined;

  constructor(world: World) {
    this.#world = world;
    this.solids = new Solids(world);
    this.#crossings = new Crossings(world);
  }

  place(): void {
    const members = queryVersion(this.#world, [Position, Collider]);
    if (members !== this.#placed) this.#indexOf = undefined;
    this.#placed = members;
    this.#isHashed = false;
    placeShapes(this.#world, this.layers, this.shapes);
    this.layers.checkSpelling();
  }

  /** Brings the hash up to date if colliders have come or gone. Mere moves wait for the end of the tick. */
  admitNewcomers(): void {
    if (queryVersion(this.#world, [Position, Collider]) !== this.#placed) this.place();
    if (!this.#isHashed) this.hash.build(this.shapes);
    this.#isHashed = true;
  }

  /** The place of an entity's shape in `shapes`, or -1. */
  indexOf(entity: Entity): number {
    this.#indexOf ??= new Map(this.shapes.map((shape, index) => [shape.entity, index]));
    return this.#indexOf.get(entity) ?? -1;
  }

  findContacts(): void {
    const { shapes, hash } = this;
    const world = this.#world;
    const contacts = new Contacts();
    this.place();
    this.admitNewcomers();
    hash.pairs((first, second) => {
      const a = shapes[first];
      const b = shapes[second];
      if (a.meets(b) && shapesOverlap(world, a, b)) contacts.add(a.entity, b.entity);
    });
    if (this.moves.size > 0) this.#addMoves(contacts);
    this.earlierContacts = this.contacts;
    this.contacts = contacts;
  }

  /** Adds what stopped each body, which it touches without overlapping, and the sensors that it went through. */
  #addMoves(contacts: Contacts): void {
    const added = new Set<string>();
    const add = (body: Entity, other: Entity): void => {
      const [a, b] = [this.indexOf(body), this.indexOf(other)];
      const [older, newer] = a < b ? [body, other] : [other, body];
      const isKnown =
        added.has(`${older} ${newer}`) || (b >= 0 && shapesOverlap(this.#world, this.shapes[a], this.shapes[b]));
      added.add(`${older} ${newer}`);
      if (!isKnown && this.#world.isAlive(other)) contacts.add(older, newer);
    };
    this.#crossings.gather(this.shapes, this.moves, this.drifts);
    for (const [body, mover] of this.moves) {
      const shape = this.shapes[this.indexOf(body)];
      if (!shape) continue;
      for (const entity of this.#crossings.of(shape, mover)) add(body, entity);
      for (const { entity } of mover.bumped) add(body, entity);
    }
  }
}

const spaces = new WeakMap<World, Space>();

/** It is derived from the world and ends with it. */
export function spaceOf(world: World): Space {
  const space = spaces.get(world) ?? new Space(world);
  spaces.set(world, space);
  return space;
}

/** The colliders as physics last saw them. Unlike a query it places nothing anew, so looking cannot change a game. */
export function placedColliders(world: World): readonly Readonly<Shape>[] {
  return spaceOf(world).shapes.filter(({ entity }) => world.has(entity, Collider));
}
