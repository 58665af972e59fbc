import { BEHAVIOR_KEYS, checkKeys, type SceneOf } from '@ttycade/core';
import { type Color, channels } from '@ttycade/render';
import type { Context, DrawContext } from './context.ts';

/** One screen of a game. It owns its entities, resources, bindings and timers, and they end with it. */
export interface Scene extends SceneOf<Context, DrawContext> {
  /** Without one, the scene below shows through, or else the game's background. */
  readonly background?: Color;
}

/**
 * Declares a scene.
 *
 * @example
 * const title = defineScene({
 *   on: { enter: ({ scenes }) => scenes.switch('play') },
 *   draw: ({ screen }) => screen.text(2, 1, 'Press Enter'),
 * });
 */
export function defineScene(scene: Scene): Scene {
  checkKeys('scene option', scene, [...BEHAVIOR_KEYS, 'tickRate', 'background']);
  if (scene.background !== undefined) channels(scene.background);
  return scene;
}
