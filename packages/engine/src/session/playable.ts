import type { InputEvent, SaveStore } from '@ttycade/core';
import type { Surface } from '@ttycade/render';
import type { Game } from '../game/game.ts';
import type { Size } from '../game/size.ts';

/** All that reaches a game from outside once it runs. Mouse positions are in the game's own cells. */
export type SessionEvent =
  InputEvent | ({ readonly type: 'resize' } & Size) | { readonly type: 'releases'; readonly real: boolean };

/** What a loop drives: a session, or a wrapper that adds to one. */
export interface Playable {
  readonly game: Game;
  /** Ticks so far, and how many a second are due now. */
  readonly ticks: number;
  readonly tickRate: number;
  /** Undefined until the game has quit. */
  readonly exitStatus: number | undefined;
  /** Absent if what the game saves is not to be kept. */
  readonly saves?: SaveStore;
  tick(events: readonly SessionEvent[]): void;
  /** The surface is reused by the next call. */
  draw(): Surface;
  quit(status: number): void;
}
