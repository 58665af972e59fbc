import { type Entity, NO_ENTITY, Position, type World } from '@ttycade/core';
import { spriteBounds } from '@ttycade/filters';
import { Sprite, textBounds } from '@ttycade/render';
import type { Box } from './box.ts';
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
      shape.layer = layers.bitOf(collider.layer[row]);
      shape.mask = layers.maskOf(collider.mask[row]);
      shape.left = position.x[row] + collider.x[row] - radius;
      shape.top = position.y[row] + collider.y[row] - radius;
      shape.right = shape.left + (radius > 0 ? 2 * radius : collider.width[row]);
      shape.bottom = shape.top + (radius > 0 ? 2 * radius : collider.height[row]);
      if (radius === 0 && (collider.width[row] === 0 || collider.height[row] === 0)) {
        if (collider.width[row] !== collider.height[row])
          throw new Error('A Collider needs both a width and a height, or neither.');
        fitToSprite(world, shape, position.x[row], position.y[row]);
      }
    }
  });
}

function fitToSprite(world: World, shape: Shape, x: number, y: number): void {
  const characters = textBounds(world, shape.entity);
  if (!characters && !world.has(shape.entity, Sprite)) {
    throw new Error(
      'A Collider needs a width and a height, or a radius, or a Sprite or TextSprite to take its box from.',
    );
  }
  const { opaque } = characters ?? spriteBounds(world, shape.entity);
  // A sprite is drawn on whole pixels, but its collider must move as smoothly as its position.
  shape.left += opaque.x - Math.floor(x);
  shape.top += opaque.y - Math.floor(y);
  shape.right = shape.left + opaque.width;
  shape.bottom = shape.top + opaque.height;
}
