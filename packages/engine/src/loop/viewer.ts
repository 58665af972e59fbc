import { type InputEvent, isRelease } from '@ttycade/core';
import { type Placement, place, type Surface } from '@ttycade/render';
import type { Game } from '../game/game.ts';
import { leastSize } from '../game/size.ts';
import type { SessionEvent } from '../session/playable.ts';
import type { Display } from './host.ts';

export const USUAL_FPS = 60;

/** Shows a game on one display, centred and at that display's own pace, and gathers its input for the next tick. */
export class Viewer {
  pending: SessionEvent[] = [];
  /** Whether the last frame is out of date. */
  isStale = true;
  readonly display: Display;
  /** Whose picture it shows, and whose input it gathers. */
  readonly player: number;
  readonly #game: Game;
  readonly #interval: number;
  #screen: Surface;
  /** Where the last frame put the game. */
  #placement: Placement | undefined;
  #nextFrame = 0;

  constructor(game: Game, display: Display, fps = USUAL_FPS, player = 0) {
    this.player = player;
    this.display = display;
    this.#game = game;
    this.#interval = 1 / fps;
    this.#screen = display.reset();
  }

  get fits(): boolean {
    const { columns, rows } = leastSize(this.#game);
    return this.#screen.columns >= columns && this.#screen.rows >= rows;
  }

  /** Calls `wake` whenever something comes from the display. Gives a function that stops the listening. */
  listen(wake: (wasAway: boolean) => void): () => void {
    return this.display.listen(
      (event) => {
        wake(false);
        this.#receive(event);
      },
      (wasAway) => {
        wake(wasAway);
        this.#reset();
      },
    );
  }

  /** Takes the events that have gathered. Player 0's go unmarked, so a lone player's recording names no one. */
  take(): SessionEvent[] {
    const { player } = this;
    const events = this.pending.splice(0);
    return player === 0 ? events : events.map((event) => ({ ...event, player }));
  }

  /** Gives whether the picture changed. */
  showIfDue(time: number, draw: () => Surface): boolean {
    const interval = this.#interval;
    // Half a frame of slack, or timer jitter would make a frame miss the tick that it belongs to.
    if (!this.isStale || this.display.busy || time < this.#nextFrame - interval / 2) return false;
    this.#nextFrame = Math.max(this.#nextFrame, time - interval / 4) + interval;
    return this.show(draw);
  }

  show(draw: () => Surface): boolean {
    this.isStale = false;
    if (this.fits) this.#placement = place(draw(), this.#screen, this.#game);
    else this.#drawTooSmall();
    return this.display.flush();
  }

  #drawTooSmall(): void {
    const screen = this.#screen;
    const { columns, rows } = leastSize(this.#game);
    const notice = `${this.#game.players === undefined ? 'Paused: too' : 'Too'} small\nNeeds ${columns}x${rows}\nHas ${screen.columns}x${screen.rows}`;
    screen.clear();
    screen.text(screen.columns / 2, Math.max(0, (screen.rows - 3) / 2), notice, { align: 'center' });
  }

  #reset(): void {
    this.#screen = this.display.reset();
    this.isStale = true;
    this.describe();
  }

  /** Tells the game the display's size and abilities. */
  describe(): void {
    const { columns, rows } = this.#screen;
    this.pending = this.pending.filter(({ type }) => type !== 'resize' && type !== 'releases');
    this.pending.push({ type: 'resize', columns, rows }, { type: 'releases', real: this.display.releases });
  }

  #receive(event: InputEvent): void {
    // Nothing is played blind while the game is too large to show, but what was held must still come up.
    if (!this.fits && !isRelease(event)) return;
    this.pending.push(event.type === 'mouse' ? { ...event, ...this.#placement?.cellAt(event) } : event);
  }
}
