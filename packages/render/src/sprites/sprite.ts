import { type Component, defineComponent } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';

export interface SpriteFields {
  image: Bitmap;
  /** Higher is in front. Among equals, the later spawned is in front. */
  z: number;
  /** The point of the image that lies at the `Position`: 0 is its left edge, 0.5 its middle, 1 its right edge. */
  anchorX: number;
  anchorY: number;
  flipX: boolean;
  flipY: boolean;
  /** From 0 to 1. */
  opacity: number;
  visible: boolean;
}

/**
 * An image, drawn at the entity's `Position`, which is added if it is missing.
 *
 * @example
 * world.spawn(Position({ x: 20, y: 10 }), Sprite({ image: art(['.#.', '###'], { '#': 'cyan' }) }));
 */
export const Sprite: Component<SpriteFields> = defineComponent<SpriteFields>(
  'Sprite',
  {
    image: new Bitmap(0, 0),
    z: 0,
    anchorX: 0,
    anchorY: 0,
    flipX: false,
    flipY: false,
    opacity: 1,
    visible: true,
  },
  { looks: true },
);
