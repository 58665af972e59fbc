import { clamp, type Entity, lerp, type World } from '@ttycade/core';
import { TileLayer } from '@ttycade/render';
import { type Box, overlaps, SKIN, toBox } from '../colliders/box.ts';
import { type PlacedTile, tilesIn } from '../colliders/tiles.ts';

/** How far down a body feels for the ground. */
export const FEELER = 0.001;

/** Something that stops bodies: a box whose top may be a slope. */
export interface Obstacle extends Box {
  /** The solid, or the layer that the tile is in. */
  readonly entity: Entity;
  /** Set if it is a tile. */
  readonly placed: PlacedTile | undefined;
  readonly oneWay: boolean;
  /** How far below `top` the surface is at each side. */
  readonly dropLeft: number;
  readonly dropRight: number;
}

export const isSlope = ({ dropLeft, dropRight }: Obstacle): boolean => dropLeft !== dropRight;

/** Pixels up or down for each pixel across. */
export const steepness = ({ dropLeft, dropRight, left, right }: Obstacle): number =>
  Math.abs(dropLeft - dropRight) / (right - left);

/** The highest point of the surface under a box. */
export function surfaceUnder(obstacle: Obstacle, box: Box): number {
  const { left, right, top, dropLeft, dropRight } = obstacle;
  if (dropLeft === dropRight) return top + dropLeft;
  const x = dropLeft < dropRight ? box.left : box.right;
  return top + lerp(dropLeft, dropRight, clamp((x - left) / (right - left), 0, 1));
}

/** Without the air above a low, flat tile, for code that takes an obstacle for its box. */
export function trimmed(obstacle: Obstacle): Obstacle {
  return isSlope(obstacle)
    ? obstacle
    : { ...obstacle, top: obstacle.top + obstacle.dropLeft, dropLeft: 0, dropRight: 0 };
}

export function isInside(box: Box, obstacle: Obstacle): boolean {
  return !obstacle.oneWay && overlaps(box, obstacle) && box.bottom > surfaceUnder(obstacle, box) + SKIN;
}

export function tileObstacles(world: World, area: Box): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const placed of tilesIn(world, area)) {
    const { collision } = placed.tile;
    // The top of a ladder can be stood on.
    if (collision === undefined || (collision === 'ladder' && hasLadderAbove(world, placed))) continue;
    const { left, top, right, bottom } = toBox(placed);
    const heights = typeof collision === 'object' ? collision : { left: 1, right: 1 };
    const [dropLeft, dropRight] = [(1 - heights.left) * placed.height, (1 - heights.right) * placed.height];
    const oneWay = collision === 'one-way' || collision === 'ladder';
    obstacles.push({ left, top, right, bottom, entity: placed.layer, placed, oneWay, dropLeft, dropRight });
  }
  return obstacles;
}

function hasLadderAbove(world: World, { layer, column, row }: PlacedTile): boolean {
  return world.get(layer, TileLayer).grid.get(column, row - 1)?.collision === 'ladder';
}
