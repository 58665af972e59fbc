import type { InputEvent, StoredSave } from '@ttycade/core';
import type { PlainSave, Size } from '@ttycade/engine';
import type { Capabilities } from '@ttycade/terminal';
import type { Limits } from './limits.ts';

// What the main thread, which has the terminals and the saves, and the workers, which have the games, tell each other.

export interface WorkerSetup {
  /** What to load. */
  readonly names: readonly string[];
  readonly limits: Limits;
  /** The folder for recordings, if they are wanted. */
  readonly record?: string;
  /** The worker counts its first number up for as long as it is not stuck. */
  readonly pulse: Int32Array;
}

/** What the main thread needs to know of a game. */
export interface Offer {
  /** The name that it was loaded by. */
  readonly listed: string;
  readonly name: string;
  readonly players?: number;
  readonly mouse?: boolean;
}

export interface ScreenState extends Size {
  readonly capabilities: Capabilities;
  /** Whether the terminal is larger than this. */
  readonly isClamped: boolean;
}

/** The places in a link's `flow`: whether the terminal is behind, and how many frames the main thread has yet to take. */
export const [BUSY, IN_FLIGHT] = [0, 1];

/** One terminal's tie to one seat. A frame of an earlier link is thrown away, as the picture has started afresh. */
export interface Link {
  readonly id: number;
  readonly screen: ScreenState;
  readonly flow: Int32Array;
}

export interface Opening {
  /** A game's listed name. For the menu, it is the one to select. */
  readonly listed: string;
  readonly isMenu: boolean;
  /** Only a shared world has one. */
  readonly name?: string;
  readonly saves: readonly StoredSave[];
}

export type SeatOrder =
  | { readonly type: 'join'; readonly name: string; readonly saves: readonly StoredSave[]; readonly link: Link }
  | { readonly type: 'attach'; readonly link: Link }
  | { readonly type: 'input'; readonly event: InputEvent }
  | { readonly type: 'screen'; readonly screen: ScreenState }
  | { readonly type: 'detach' | 'leave' };

export type PlayerOrder = SeatOrder & { readonly player: number };
export type Order = { readonly room: number } & (PlayerOrder | ({ readonly type: 'open' } & Opening));

export type RoomNews =
  /** With no `player` they are the room's own. */
  | { readonly type: 'saves'; readonly player?: number; readonly saves: readonly PlainSave[] }
  /** It follows the last of their saves. `choice` is what they chose in the menu. */
  | { readonly type: 'left'; readonly player: number; readonly status: number; readonly choice?: string }
  | { readonly type: 'closed'; readonly failure?: string };

export type Report =
  | { readonly type: 'ready'; readonly offers: readonly Offer[]; readonly failures: readonly string[] }
  | { readonly type: 'error'; readonly message: string }
  | {
      readonly type: 'pass';
      /** All the frames of one pass, end to end. */
      readonly bytes: Uint8Array;
      /** For each frame, its link and then its length. */
      readonly frames: readonly number[];
      readonly news: readonly (RoomNews & { readonly room: number })[];
    };
