import type { Entity, Vector, World } from '@ttycade/core';
import { Sprite } from './sprite.ts';
import { anchorOffset } from './stand-ins.ts';
import { CellSize, isText, TextSprite } from './text-sprite.ts';

/** Where an entity's anchor would lie in a picture of this size, rounded as in drawing. Undefined with no sprite. */
export function anchorWithin(world: World, entity: Entity, width: number, height: number): Vector | undefined {
  const isCharacters = isText(world, entity);
  if (!isCharacters && !world.has(entity, Sprite)) return undefined;
  const { anchorX, anchorY } = isCharacters ? world.get(entity, TextSprite) : world.get(entity, Sprite);
  const step = isCharacters ? world.resource(CellSize) : { width: 1, height: 1 };
  return { x: along(anchorX, width, step.width), y: along(anchorY, height, step.height) };
}

/** A length that no picture could have is not rounded, or a small box would sink below its sprite's feet. */
function along(anchor: number, length: number, step: number): number {
  return length % step === 0 ? anchorOffset(anchor, 0, length / step) * step : anchor * length;
}
