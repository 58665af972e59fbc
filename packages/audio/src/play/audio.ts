import type { Stoppable } from '@ttycade/core';
import type { Sound } from '../sounds/sound.ts';

export interface PlayOptions {
  /** From 0 to 1, the default. */
  readonly volume?: number;
  /** Repeats until it is stopped or its scene is left, and waits while another scene is on top. */
  readonly loop?: boolean;
}

/**
 * Plays sounds. It tells nothing of the device or of what is heard, so a game takes the same course when silent.
 *
 * @example
 * audio.play(sfx.jump);
 * const music = audio.play(theme, { loop: true, volume: 0.5 });
 */
export interface Audio {
  /** Of the whole game, from 0 to 1. It lasts from scene to scene. */
  volume: number;
  play(sound: Sound, options?: PlayOptions): Stoppable;
}
