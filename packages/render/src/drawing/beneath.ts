import type { World } from '@ttycade/core';
import type { Camera } from '../camera/camera.ts';

/**
 * The scene that this one was pushed over. In a scene that was not pushed, reading a field is an error.
 * @example const { column, row } = beneath.world.resource(Hero);
 */
export interface Beneath {
  readonly world: World;
  readonly camera: Camera;
}
