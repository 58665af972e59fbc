import type { Sound } from '../sounds/sound.ts';

/** What is told to an output. An id stands for one playing of a sound. */
export type Command = PlayCommand | Adjustment;

export interface PlayCommand extends Level {
  readonly type: 'play';
  readonly sound: Sound;
  readonly loop: boolean;
}

export type Adjustment =
  | ({ readonly type: 'adjust' } & Level)
  | { readonly type: 'stop'; readonly id: number }
  | { readonly type: 'volume'; readonly volume: number };

interface Level {
  readonly id: number;
  readonly volume: number;
  readonly paused: boolean;
}

/** Where a game's sound goes. It never answers. */
export interface SoundOutput {
  /** An id that it has not given before. */
  nextId(): number;
  send(command: Command): void;
}
