import type { Input } from '../input/input.ts';
import type { View } from '../math/view.ts';
import type { Saves } from '../saves/save.ts';

/** The part of a player that needs nothing but the core. */
export interface BasePlayer {
  /** No one else in the room has it, and it stays the same from scene to scene. The first player's is 0. */
  readonly id: number;
  /** Their login name. Two players may have the same. */
  readonly name: string;
  readonly input: Input;
  readonly view: View;
  /** Their own, which they take from room to room. In a game without `players`, these are the game's `saves`. */
  readonly saves: Saves;
  /** Takes them out of the room when the tick ends. The last player's leaving ends the game. */
  leave(): void;
}
