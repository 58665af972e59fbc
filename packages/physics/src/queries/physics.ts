import { type Described, type Entity, type Rect, type Vector, type World, warn } from '@ttycade/core';
import { type Box, grown, SKIN, toBox } from '../colliders/box.ts';
import type { Contacts } from '../colliders/contacts.ts';
import { coverage, shapesOverlap } from '../colliders/narrow-phase.ts';
import { Shape } from '../colliders/shapes.ts';
import { type PlacedTile, tilesIn } from '../colliders/tiles.ts';
import { spaceOf } from '../space.ts';
import { boxAround, castRay, type RayHit } from './ray.ts';

/** One side of a contact: an entity, or a component that it must have. */
type Party = Entity | Described<'component' | 'tag'>;

/**
 * Contacts between colliders, and questions about where they are, as of the end of the last tick.
 * Pairs come in the order asked for, and one whose entity the loop has despawned is skipped.
 *
 * @example
 * for (const [player, coin] of physics.entered(Player, Coin)) world.despawn(coin);
 */
export interface Physics {
  /** Pairs that have just begun to touch. Leave the second party out to match anything. */
  entered(first: Party, second?: Party): Iterable<[Entity, Entity]>;
  /** All pairs that touch, new or not. */
  touching(first: Party, second?: Party): Iterable<[Entity, Entity]>;
  /** Pairs that have just parted. With no second party, the other entity may have been despawned. */
  exited(first: Party, second?: Party): Iterable<[Entity, Entity]>;
  /** The box of an entity's collider, in the world. */
  boxOf(entity: Entity): Rect;
  /** The colliders at a point, oldest first. A mask keeps only those of some layers. */
  at(point: Vector, mask?: readonly string[]): Entity[];
  /** The colliders that overlap a rectangle. */
  within(area: Rect, mask?: readonly string[]): Entity[];
  /** The first collider or solid tile on a line. What the line starts inside is ignored. The mask `[]` leaves only tiles. */
  ray(from: Vector, to: Vector, mask?: readonly string[]): RayHit | undefined;
  /** The tiles, solid or not, whose squares overlap a rectangle. */
  tiles(area: Rect): PlacedTile[];
  /** The tiles that stopped a body, or held it up, in the last tick. */
  tilesHit(body: Entity): PlacedTile[];
}

export function createPhysics(world: World): Physics {
  const space = spaceOf(world);
  const is = (entity: Entity, party: Party): boolean =>
    typeof party === 'number' ? entity === party && world.isAlive(entity) : world.has(entity, party);

  function* pairs(
    of: Contacts,
    unless: Contacts | undefined,
    first: Party,
    second?: Party,
  ): Iterable<[Entity, Entity]> {
    const fits = (a: Entity, b: Entity): boolean =>
      is(a, first) && (second === undefined ? of !== space.contacts || world.isAlive(b) : is(b, second));
    for (let at = 0; at < of.flat.length; at += 2) {
      const older = of.flat[at];
      const newer = of.flat[at + 1];
      const isInOrder = fits(older, newer);
      if (!(isInOrder || fits(newer, older)) || unless?.has(older, newer)) continue;
      yield isInOrder ? [older, newer] : [newer, older];
    }
  }

  function near(area: Box, layers?: readonly string[]): Shape[] {
    space.admitNewcomers();
    const mask = space.layers.maskOf(layers);
    space.layers.checkSpelling();
    return space.hash.near(area).flatMap((index) => (space.shapes[index].layer & mask ? [space.shapes[index]] : []));
  }

  return {
    entered: (first, second) => pairs(space.contacts, space.earlierContacts, first, second),
    touching: (first, second) => pairs(space.contacts, undefined, first, second),
    exited: (first, second) => pairs(space.earlierContacts, space.contacts, first, second),
    boxOf(entity) {
      space.admitNewcomers();
      const shape = space.shapes[space.indexOf(entity)];
      if (!shape) throw new Error('physics.boxOf() needs an entity that is alive and has a Position and a Collider.');
      return { x: shape.left, y: shape.top, width: shape.right - shape.left, height: shape.bottom - shape.top };
    },
    at(point, mask) {
      checkNumbers('at', [point.x, point.y]);
      return near(grown(toBox({ x: point.x, y: point.y, width: 0, height: 0 }), SKIN), mask).flatMap((shape) =>
        coverage(world, shape)(point.x, point.y) ? [shape.entity] : [],
      );
    },
    within(area, mask) {
      const probe = Object.assign(new Shape(), checkedBox('within', area));
      return near(probe, mask).flatMap((shape) => (shapesOverlap(world, probe, shape) ? [shape.entity] : []));
    },
    ray(from, to, mask) {
      // A line that has no end has no direction either.
      checkNumbers('ray', [from.x, from.y, to.x, to.y], Number.isFinite);
      return castRay(world, from, to, near(boxAround(from, to), mask));
    },
    tiles: (area) => tilesIn(world, checkedBox('tiles', area)),
    tilesHit(body) {
      const tiles = space.moves.get(body)?.bumped.flatMap(({ placed }) => placed ?? []) ?? [];
      return [...new Map(tiles.map((tile) => [`${tile.layer} ${tile.column} ${tile.row}`, tile])).values()];
    },
  };
}

function checkedBox(question: string, area: Rect): Box {
  checkNumbers(question, [area.x, area.y, area.width, area.height]);
  return toBox(area);
}

function checkNumbers(
  question: string,
  numbers: number[],
  isFit = (value: number): boolean => !Number.isNaN(value),
): void {
  if (!numbers.every(isFit)) warn(`physics.${question}() was given ${numbers.join(', ')}. All must be finite.`);
}
