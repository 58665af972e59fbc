import { BEHAVIOR_KEYS, checkKeys, type SceneOf } from '@ttycade/core';
import { checkTransition, type Transition } from '@ttycade/filters';
import { type Cell, type Color, channels, measureText } from '@ttycade/graphics';
import type { Context, DrawContext } from './context.ts';

/** One screen of a game. It owns its entities, resources, bindings and timers, and they end with it. */
export interface Scene extends SceneOf<Context, DrawContext> {
  /**
   * A colour, or characters to repeat behind everything: `{ text: '·', color: 'gray', background: 'navy' }`.
   * Without one, the scene below shows through, or else the game's background. A translucent colour tints it.
   */
  readonly background?: Color | Cell;
  /** Keeps what was drawn: until `screen.clear()`, or fading over so many seconds. The scene is then drawn once for each tick. */
  readonly trails?: boolean | number;
  /** How the scene comes into view, such as `transitions.fade()`. It runs and takes input meanwhile. */
  readonly transition?: Transition;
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
  checkKeys('scene option', scene, [...BEHAVIOR_KEYS, 'tickRate', 'background', 'trails', 'transition']);
  if (typeof scene.background === 'object') measureText(scene.background);
  else if (scene.background !== undefined) channels(scene.background);
  const { trails = 0 } = scene;
  if (typeof trails !== 'boolean' && !(trails >= 0))
    throw new Error("A scene's trails is true, or the seconds they last.");
  if (scene.transition !== undefined) checkTransition(scene.transition);
  return scene;
}
