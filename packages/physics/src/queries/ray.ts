import { type Entity, type Vector, vec, type World } from '@ttycade/core';
import { type Obstacle, tileObstacles } from '../bodies/obstacle.ts';
import { type Box, grown } from '../colliders/box.ts';
import { centerX, centerY, radiusOf } from '../colliders/narrow-phase.ts';
import type { Shape } from '../colliders/shapes.ts';
import type { PlacedTile } from '../colliders/tiles.ts';

/** Where a ray first meets something. */
export interface RayHit {
  readonly point: Vector;
  /** The collider's entity, or the tile's layer. */
  readonly entity: Entity;
  /** Set if it is a tile. */
  readonly square?: PlacedTile;
  readonly distance: number;
  /** The direction that the surface faces, with length 1. */
  readonly normal: Vector;
}

/** A meeting at `along` of the way from the ray's start to its end. */
interface Entry {
  readonly along: number;
  readonly normal: Vector;
}

/** One side of a convex shape. The shape is where `dot(normal, point) <= offset`. */
type Side = readonly [normal: Vector, offset: number];

/** Tiles are looked up a stretch at a time, so that a long ray does not visit the whole map. */
const STRETCH = 32;
const MOST_STRETCHES = 4096;

export function boxAround(a: Vector, b: Vector): Box {
  const [left, top] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return grown({ left, top, right: Math.max(a.x, b.x), bottom: Math.max(a.y, b.y) }, 1);
}

export function castRay(world: World, from: Vector, to: Vector, shapes: readonly Shape[]): RayHit | undefined {
  const course = vec.subtract(to, from);
  const length = vec.length(course);
  let nearest: (Entry & Pick<RayHit, 'entity' | 'square'>) | undefined;
  const consider = (entity: Entity, entry: Entry | undefined, square?: PlacedTile): void => {
    if (entry && (!nearest || entry.along < nearest.along)) nearest = { ...entry, entity, square };
  };
  for (const shape of shapes) {
    consider(
      shape.entity,
      shape.isCircle ? enterCircle(from, course, shape) : enterConvex(from, course, sidesOf(shape)),
    );
  }
  const stretches = Math.min(MOST_STRETCHES, Math.ceil(length / STRETCH));
  for (let index = 0; index < stretches && !(nearest && nearest.along <= index / stretches); index++) {
    const area = boxAround(vec.lerp(from, to, index / stretches), vec.lerp(from, to, (index + 1) / stretches));
    for (const tile of tileObstacles(world, area)) {
      const entry = enterConvex(from, course, [...sidesOf(tile), surfaceOf(tile)]);
      if (!tile.oneWay || entry?.normal.y === -1) consider(tile.entity, entry, tile.placed);
    }
  }
  if (!nearest) return undefined;
  const { entity, square, along, normal } = nearest;
  return { point: vec.lerp(from, to, along), entity, square, normal: { ...normal }, distance: along * length };
}

function sidesOf({ left, top, right, bottom }: Box): Side[] {
  return [
    [{ x: -1, y: 0 }, -left],
    [{ x: 1, y: 0 }, right],
    [{ x: 0, y: -1 }, -top],
    [{ x: 0, y: 1 }, bottom],
  ];
}

function surfaceOf({ left, top, right, dropLeft, dropRight }: Obstacle): Side {
  const normal = vec.normalize({ x: dropRight - dropLeft, y: left - right });
  return [normal, vec.dot(normal, { x: left, y: top + dropLeft })];
}

function enterConvex(from: Vector, course: Vector, sides: readonly Side[]): Entry | undefined {
  let entry: Entry | undefined;
  let exit = 1;
  for (const [normal, offset] of sides) {
    const outside = vec.dot(normal, from) - offset;
    const approach = -vec.dot(normal, course);
    if (approach === 0 && outside > 0) return undefined;
    const along = outside / approach;
    if (approach < 0) exit = Math.min(exit, along);
    else if (approach > 0 && (!entry || along > entry.along)) entry = { along, normal };
  }
  return entry && entry.along >= 0 && entry.along <= exit ? entry : undefined;
}

function enterCircle(from: Vector, course: Vector, circle: Box): Entry | undefined {
  const start = vec.subtract(from, { x: centerX(circle), y: centerY(circle) });
  const [a, halfB] = [vec.dot(course, course), vec.dot(start, course)];
  const along = (-halfB - Math.sqrt(halfB ** 2 - a * (vec.dot(start, start) - radiusOf(circle) ** 2))) / a;
  if (!(along >= 0 && along <= 1)) return undefined;
  return { along, normal: vec.normalize(vec.add(start, vec.scale(course, along))) };
}
