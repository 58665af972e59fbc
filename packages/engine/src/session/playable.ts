import type { InputEvent, SaveStore, StoredSave } from '@ttycade/core';
import type { Surface } from '@ttycade/render';
import type { Game } from '../game/game.ts';
import type { Size } from '../game/size.ts';

/** A player takes a seat. No one who is seated may have their id, and the room must have space. */
interface JoinEvent extends Size {
  readonly type: 'join';
  readonly player: number;
  readonly name: string;
  readonly releases: boolean;
  readonly saves?: readonly StoredSave[];
}

/**
 * All that reaches a game from outside once it runs. Mouse positions are in the game's own cells.
 * With no `player` it is player 0's. Those of a player who is not seated are ignored.
 */
export type SessionEvent = { readonly player?: number } & (
  | InputEvent
  | ({ readonly type: 'resize' } & Size)
  | { readonly type: 'releases'; readonly real: boolean }
  | JoinEvent
  | { readonly type: 'leave' }
);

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
  /** Absent where there is only ever player 0. */
  isSeated?(player: number): boolean;
  /** A seated player's picture: player 0's unless given. The surface is reused by the next call for them. */
  draw(player?: number): Surface;
  quit(status: number): void;
}
