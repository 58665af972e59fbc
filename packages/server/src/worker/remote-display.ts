import type { InputEvent } from '@ttycade/core';
import type { Display, Game } from '@ttycade/engine';
import { screenFor } from '@ttycade/terminal';
import { BUSY, IN_FLIGHT, type Link, type ScreenState } from '../messages.ts';
import type { Outbox } from './outbox.ts';

type Screen = ReturnType<typeof screenFor>;

/** Past this, the main thread is behind, and further frames would only queue. */
const MOST_IN_FLIGHT = 2;

/** A terminal that is on the main thread. The encoding is done here, where there are cores for it. */
export class RemoteDisplay implements Display {
  readonly #game: Game;
  readonly #link: Link;
  readonly #outbox: Outbox;
  #state: ScreenState;
  #screen: Screen | undefined;
  #isAwaited = false;
  #listener: { onInput(event: InputEvent): void; onChange(wasAway: boolean): void } | undefined;

  constructor(game: Game, link: Link, outbox: Outbox) {
    this.#game = game;
    this.#link = link;
    this.#outbox = outbox;
    this.#state = link.screen;
  }

  get releases(): boolean {
    return this.#state.capabilities.releases;
  }

  get busy(): boolean {
    const { flow } = this.#link;
    return Atomics.load(flow, BUSY) === 1 || Atomics.load(flow, IN_FLIGHT) >= MOST_IN_FLIGHT;
  }

  reset(): Screen {
    const { mode, brailleBlank } = this.#game;
    this.#screen = screenFor(this.#state, { mode, brailleBlank, ascii: false, shifts: !this.#state.isClamped });
    return this.#screen;
  }

  flush(): boolean {
    const bytes = this.#screen?.flushBorrowed();
    const isAwaited = this.#isAwaited;
    this.#isAwaited = false;
    if (!bytes?.length) return false;
    Atomics.add(this.#link.flow, IN_FLIGHT, 1);
    if (isAwaited) this.#outbox.sendFrame(this.#link.id, bytes);
    else this.#outbox.addFrame(this.#link.id, bytes);
    return true;
  }

  listen(onInput: (event: InputEvent) => void, onChange: (wasAway: boolean) => void): () => void {
    this.#listener = { onInput, onChange };
    return () => {
      this.#listener = undefined;
    };
  }

  receive(event: InputEvent): void {
    this.#isAwaited ||= event.type === 'press';
    this.#listener?.onInput(event);
  }

  change(state: ScreenState): void {
    this.#state = state;
    this.#listener?.onChange(false);
  }
}
