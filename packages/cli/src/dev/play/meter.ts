import type { Screen } from '@ttycade/encoder';
import type { Game } from '@ttycade/engine';
import { displayOptions, type GameFlags } from '@ttycade/local';
import { place, type Surface } from '@ttycade/render';
import { screenFor, type Terminal } from '@ttycade/terminal';

const BATCH_SECONDS = 0.5;

/** Counts a game's frames, and the bytes that they would take with no inspector over them. */
export class Meter {
  /** Of the last half second of play. */
  reading: { readonly fps: number; readonly bytes: number } | undefined;
  readonly #terminal: Terminal;
  readonly #flags: GameFlags;
  #batch: { screen: Screen; game: Game; size: string; began: number; frames: number; bytes: number } | undefined;

  constructor(terminal: Terminal, flags: GameFlags) {
    this.#terminal = terminal;
    this.#flags = flags;
  }

  count(game: Game, picture: Surface): void {
    const now = performance.now() / 1000;
    const { columns, rows } = this.#terminal;
    const [batch, size] = [this.#batch, `${columns}x${rows}`];
    const bytesOf = (screen: Screen): number => {
      place(picture, screen, game);
      return screen.flush().length;
    };
    if (batch?.game !== game || batch.size !== size) {
      const screen = screenFor(this.#terminal, displayOptions(game, this.#flags));
      // The first frame paints everything, so it is left out.
      bytesOf(screen);
      this.#batch = { screen, game, size, began: now, frames: 0, bytes: 0 };
      return;
    }
    batch.bytes += bytesOf(batch.screen);
    batch.frames++;
    if (now - batch.began < BATCH_SECONDS) return;
    this.reading = { fps: batch.frames / (now - batch.began), bytes: batch.bytes / batch.frames };
    Object.assign(batch, { began: now, frames: 0, bytes: 0 });
  }

  /** Keeps a pause out of the figures. */
  rest(): void {
    this.#batch = undefined;
  }
}
