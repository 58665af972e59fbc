import { type Entity, NO_ENTITY, Position, type Rect, type World, warn } from '@ttycade/core';
import { spriteBounds } from '@ttycade/filters';
import { anchorWithin, Sprite, textBounds } from '@ttycade/render';
import { type Box, shift } from './box.ts';
import { Collider } from './collider.ts';
import type { Layers } from './layers.ts';

/** A collider placed in the world at one moment. A circle's box is the square around it. */
export class Shape implements Box {
  entity: Entity = NO_ENTITY;
  left = Number.NaN;
  top = Number.NaN;
  right = Number.NaN;
  bottom = Number.NaN;
  isCircle = false;
  isPixelExact = false;
  layer = 0;
  mask = 0;
  /** How far a copy is from its entity, and so from its sprite's pixels. */
  shiftX = 0;
  shiftY = 0;

  movedBy(x: number, y: number): Shape {
    const copy = Object.assign(new Shape(), this);
    shift(copy, x, y);
    copy.shiftX += x;
    copy.shiftY += y;
    return copy;
  }

  meets(other: Shape): boolean {
    return (this.mask & other.layer) !== 0 && (other.mask & this.layer) !== 0;
  }
}

/** Places every collider, oldest first. The shapes of the last call are reused, as this runs every tick. */
export function placeShapes(world: World, layers: Layers, shapes: Shape[]): void {
  world.columns([Position, Collider], (rows, position, collider, entities) => {
    while (shapes.length < rows.length) shapes.push(new Shape());
    shapes.length = rows.length;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const shape = shapes[index];
      const radius = collider.radius[row];
      shape.entity = entities[row];
      shape.isCircle = radius > 0;
      shape.isPixelExact = collider.pixelExact[row];
      shape.layer = layers.layerOf(collider.layer[row]);
      shape.mask = layers.maskOf(collider.mask[row]);
      shape.left = position.x[row] + collider.x[row] - radius;
      shape.top = position.y[row] + collider.y[row] - radius;
      shape.right = shape.left + (radius > 0 ? 2 * radius : collider.width[row]);
      shape.bottom = shape.top + (radius > 0 ? 2 * radius : collider.height[row]);
      if (radius === 0 && (collider.width[row] === 0 || collider.height[row] === 0)) {
        if (collider.width[row] !== collider.height[row])
          throw new Error('A Collider needs both a width and a height, or neither.');
        fitToSprite(world, shape, position.x[row], position.y[row]);
      } else if (collider.anchored?.[row]) {
        moveToAnchor(
          world,
          shape,
          radius,
          radius > 0 ? 2 * radius : collider.width[row],
          radius > 0 ? 2 * radius : collider.height[row],
        );
      }
      if (!(radius >= 0 && shape.left <= shape.right && shape.top <= shape.bottom))
        reportShapeless(world, shape.entity);
    }
  });
}

function reportShapeless(world: World, entity: Entity): void {
  const [position, { x, y, width, height, radius }] = [world.get(entity, Position), world.get(entity, Collider)];
  // Infinitely far away is a way to put something out of play.
  if (Math.abs(position.x) + Math.abs(position.y) === Infinity) return;
  warn(
    `A Collider at ${position.x}, ${position.y} has offset ${x}, ${y}, size ${width} by ${height} and radius ${radius}. ` +
      'All must be finite, and no size may be negative.',
  );
}

function moveToAnchor(world: World, shape: Shape, radius: number, width: number, height: number): void {
  const anchor = anchorWithin(world, shape.entity, width, height);
  if (!anchor) throw new Error('An anchored Collider needs a Sprite or a TextSprite to take its anchor from.');
  shift(shape, radius - anchor.x, radius - anchor.y);
}

/** The rectangle around the characters or the opaque pixels that an entity shows, if it has a sprite of either kind. */
export function opaqueRect(world: World, entity: Entity): Rect | undefined {
  const bounds = textBounds(world, entity) ?? (world.has(entity, Sprite) ? spriteBounds(world, entity) : undefined);
  return bounds?.opaque;
}

function fitToSprite(world: World, shape: Shape, x: number, y: number): void {
  const opaque = opaqueRect(world, shape.entity);
  if (!opaque) {
    throw new Error(
      'A Collider needs a width and a height, or a radius, or a Sprite or TextSprite to take its box from.',
    );
  }
  // A sprite is drawn on whole pixels, but its collider must move as smoothly as its position.
  shape.left += opaque.x - Math.floor(x);
  shape.top += opaque.y - Math.floor(y);
  shape.right = shape.left + opaque.width;
  shape.bottom = shape.top + opaque.height;
}
