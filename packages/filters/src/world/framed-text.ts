import type { Entity, World } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import { TextSprite } from '@ttycade/render';
import { type Filter, kindOfFilter } from '../chain/filter.ts';
import { border } from '../stock/surrounds.ts';

/** Whether an entity is all characters, with no image and no function that could draw one. */
export function isAllText(world: World, entity: Entity, image: Bitmap, chain: readonly Filter[]): boolean {
  return image.width === 0 && world.has(entity, TextSprite) && chain.every(kindOfFilter);
}

/** The filters for an entity's image. A border that frames its characters would leave a block where the image is not. */
export function imageChain(world: World, entity: Entity, image: Bitmap, chain: readonly Filter[]): readonly Filter[] {
  if (!isAllText(world, entity, image, chain)) return chain;
  return chain.filter((filter) => kindOfFilter(filter) !== border.kind);
}
