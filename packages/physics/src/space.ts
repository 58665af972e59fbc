import { type Entity, Position, type World } from '@ttycade/core';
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
  /** Bodies and the solids that stopped them in this tick. They touch without overlapping. */
  readonly bumps: [body: Entity, solid: Entity][] = [];
  readonly #world: World;
  #placed: readonly Entity[] | undefined;
  #indexOf: Map<Entity, number> | undefined;

  constructor(world: World) {
    this.#world = world;
    this.solids = new Solids(world);
  }

  place(): void {
    const members = this.#world.query([Position, Collider]);
    if (members !== this.#placed) this.#indexOf = undefined;
    this.#placed = members;
    placeShapes(this.#world, this.layers, this.shapes);
  }

  /** Brings the hash up to date if colliders have come or gone. Mere moves wait for the end of the tick. */
  admitNewcomers(): void {
    if (this.#world.query([Position, Collider]) === this.#placed) return;
    this.place();
    this.hash.build(this.shapes);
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
    hash.build(shapes);
    hash.pairs((first, second) => {
      const a = shapes[first];
      const b = shapes[second];
      if (a.meets(b) && shapesOverlap(world, a, b)) contacts.add(a.entity, b.entity);
    });
    this.#addBumps(contacts);
    this.earlierContacts = this.contacts;
    this.contacts = contacts;
  }

  #addBumps(contacts: Contacts): void {
    const added = new Set<string>();
    for (const pair of this.bumps.splice(0)) {
      const [a, b] = pair
        .map((entity) => this.indexOf(entity))
        .sort((x, y) => x - y)
        .map((index) => this.shapes[index]);
      if (!a || added.has(`${a.entity} ${b.entity}`) || shapesOverlap(this.#world, a, b)) continue;
      added.add(`${a.entity} ${b.entity}`);
      contacts.add(a.entity, b.entity);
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
