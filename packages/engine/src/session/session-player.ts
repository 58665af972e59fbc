import { type Input, Member, type Saves } from '@ttycade/core';
import { type FilterControls, filterControls } from '@ttycade/filters';
import type { Camera } from '@ttycade/render';
import type { Context } from '../game/context.ts';
import type { Game } from '../game/game.ts';
import type { Player } from '../game/player.ts';
import { type Size, sizeWithin } from '../game/size.ts';
import { FrameCounter } from './frame-counter.ts';
import { Painter } from './painter.ts';

export interface Arrival extends Size {
  readonly id: number;
  readonly name: string;
  readonly releases: boolean;
  readonly saves: Saves;
}

/** One player of a session, with their screen. */
export class SessionPlayer extends Member implements Player {
  readonly id: number;
  readonly name: string;
  readonly saves: Saves;
  readonly view = { width: 0, height: 0, columns: 0, rows: 0 };
  readonly painter: Painter;
  readonly frames = new FrameCounter();
  readonly #game: Game;
  readonly #contextOf: (player: Member) => Context;

  /** `contextOf` gives a player's context in the scene whose code is running. */
  constructor(game: Game, arrival: Arrival, contextOf: (player: Member) => Context) {
    super();
    this.id = arrival.id;
    this.name = arrival.name;
    this.saves = arrival.saves;
    this.painter = new Painter(game, this);
    this.#game = game;
    this.#contextOf = contextOf;
    this.devices.hasMouse = Boolean(game.mouse);
    this.devices.hasReleases = arrival.releases;
    this.fit(arrival);
  }

  get input(): Input {
    return this.#contextOf(this).input;
  }

  get camera(): Camera {
    return this.#contextOf(this).camera;
  }

  get filters(): FilterControls {
    return filterControls(this.#contextOf(this).world, this);
  }

  fit(terminal: Size): void {
    const size = sizeWithin(this.#game, terminal);
    this.painter.resize(size);
    const { width, height } = this.painter.surface.pixels;
    Object.assign(this.view, size, { width, height });
  }
}
