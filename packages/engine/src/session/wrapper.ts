import type { Surface } from '@ttycade/render';
import type { Game } from '../game/game.ts';
import type { Playable, SessionEvent } from './playable.ts';

/** A playable that passes everything on to another. Override what is to be added to. */
export class Wrapper implements Playable {
  readonly game: Game;
  readonly saves: Playable['saves'];
  readonly #inner: Playable;

  constructor(inner: Playable) {
    this.game = inner.game;
    this.saves = inner.saves;
    this.#inner = inner;
  }

  get ticks(): number {
    return this.#inner.ticks;
  }

  get tickRate(): number {
    return this.#inner.tickRate;
  }

  get exitStatus(): number | undefined {
    return this.#inner.exitStatus;
  }

  tick(events: readonly SessionEvent[]): void {
    this.#inner.tick(events);
  }

  isSeated(player: number): boolean {
    return this.#inner.isSeated?.(player) ?? player === 0;
  }

  draw(player?: number): Surface {
    return this.#inner.draw(player);
  }

  quit(status: number): void {
    this.#inner.quit(status);
  }
}
