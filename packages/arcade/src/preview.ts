import { type Game, Session, type SessionEvent } from '@ttycade/engine';
import type { Surface } from '@ttycade/render';

const ROUND_SECONDS = 9;
const TITLE_SECONDS = 1.2;
const TAP_SECONDS = 0.6;

const tap = (key: string): SessionEvent[] => [
  { type: 'press', key },
  { type: 'release', key },
];

/** A game playing itself, blindly: Enter, then right held down and a tap of Space now and then. */
export class Preview {
  /** Why the game cannot be shown, if it cannot. One broken game must not take the arcade down. */
  failure: string | undefined;
  readonly #game: Game;
  readonly #size: { readonly columns: number; readonly rows: number };
  #session: Session | undefined;
  #seconds = 0;
  #accumulated = 0;

  constructor(game: Game, { columns, rows }: { readonly columns: number; readonly rows: number }) {
    this.#game = game;
    this.#size = { columns, rows };
  }

  advance(seconds: number, seed: number): void {
    this.#attempt(() => {
      if (!this.#session || this.#seconds > ROUND_SECONDS || this.#session.exitStatus !== undefined) {
        this.#session = new Session(this.#game, { seed, releases: true, ...this.#size });
        this.#seconds = 0;
      }
      const session = this.#session;
      for (this.#accumulated += seconds; this.#accumulated >= 1 / session.tickRate; ) {
        const from = this.#seconds;
        this.#accumulated -= 1 / session.tickRate;
        this.#seconds += 1 / session.tickRate;
        session.tick(keysBetween(from - TITLE_SECONDS, this.#seconds - TITLE_SECONDS));
      }
    });
  }

  draw(): Surface | undefined {
    return this.#attempt(() => this.#session?.draw());
  }

  #attempt<T>(work: () => T): T | undefined {
    try {
      return this.failure === undefined ? work() : undefined;
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
      return undefined;
    }
  }
}

function keysBetween(from: number, to: number): SessionEvent[] {
  if (to < 0) return [];
  if (from < 0) return [...tap('enter'), { type: 'press', key: 'right' }];
  return Math.floor(from / TAP_SECONDS) < Math.floor(to / TAP_SECONDS) ? tap('space') : [];
}
