import { Soundtrack } from '@ttycade/audio';
import { type InputEvent, SaveStore, Simulation, type StoredSave, type Value } from '@ttycade/core';
import { filterControls } from '@ttycade/filters';
import { createPhysics } from '@ttycade/physics';
import { type Beneath, type DrawContext, SceneCamera, type Surface } from '@ttycade/render';
import { BUILT_INS } from '../game/built-ins.ts';
import type { Context } from '../game/context.ts';
import type { Game } from '../game/game.ts';
import type { Scene } from '../game/scene.ts';
import { type Size, sizeWithin } from '../game/size.ts';
import { FrameCounter } from './frame-counter.ts';
import { NothingBeneath } from './nothing-beneath.ts';
import { Painter } from './painter.ts';
import type { Playable, SessionEvent } from './playable.ts';

/** All that a game's course depends on besides its code and its input. */
export interface Start extends Size {
  readonly seed: number;
  /** Whether key releases are real. */
  readonly releases: boolean;
  readonly saves?: readonly StoredSave[];
}

/** Where to begin, for a test that skips the title screen. */
export interface Opening {
  readonly scene?: string;
  readonly resources?: readonly Value<'resource'>[];
}

/** Where a session's sounds and warnings go. */
export interface Listeners {
  readonly soundtrack?: Soundtrack;
  /** Throws warnings, as a test wants, rather than print them. */
  readonly strict?: boolean;
}

/** One run of a game, with no terminal and no clock: ticks go in, pictures come out. */
export class Session implements Playable {
  readonly game: Game;
  readonly simulation: Simulation<Context, DrawContext>;
  /** Silent until it is given an output. */
  readonly soundtrack: Soundtrack;
  readonly saves: SaveStore;
  readonly #view = { width: 0, height: 0, columns: 0, rows: 0 };
  readonly #painter: Painter;
  readonly #frames = new FrameCounter();

  constructor(
    game: Game,
    start: Start,
    { scene = Object.keys(game.scenes)[0], resources }: Opening = {},
    { soundtrack = new Soundtrack(), strict }: Listeners = {},
  ) {
    this.game = game;
    this.soundtrack = soundtrack;
    this.saves = new SaveStore(start.saves ?? []);
    this.#painter = new Painter(game);
    this.#fit(start);
    const equip = (own: Scene): Scene => ({
      ...own,
      plugins: [...BUILT_INS, ...(game.plugins ?? []), ...(own.plugins ?? [])],
    });
    this.simulation = new Simulation({
      scenes: Object.fromEntries(Object.entries(game.scenes).map(([name, own]) => [name, equip(own)])),
      seed: start.seed,
      mouse: Boolean(game.mouse),
      strict,
      view: this.#view,
      beforeChange: (stages) => this.#painter.leave(stages),
      extend: (context): Context => ({
        ...context,
        filters: filterControls(context.world),
        physics: createPhysics(context.world),
        camera: new SceneCamera(context),
        audio: soundtrack.forScene(),
        saves: this.saves,
        beneath: this.#beneathNext(),
      }),
    });
    this.simulation.devices.hasReleases = start.releases;
    this.simulation.start(scene, resources);
    this.#followScenes();
  }

  get ticks(): number {
    return this.simulation.ticks;
  }

  get tickRate(): number {
    return this.simulation.top.tickRate;
  }

  get exitStatus(): number | undefined {
    return this.simulation.exitStatus;
  }

  quit(status: number): void {
    this.simulation.quit(status);
  }

  tick(events: readonly SessionEvent[]): void {
    const input: InputEvent[] = [];
    for (const event of events) {
      if (event.type === 'resize') this.#fit(event);
      else if (event.type === 'releases') this.simulation.devices.hasReleases = event.real;
      else input.push(event);
    }
    this.#frames.advance(1 / this.tickRate);
    this.simulation.tick(input);
    this.#followScenes();
  }

  /** Draws the top scene, over as many of those below it as show through. The surface is reused by the next call. */
  draw(): Surface {
    return this.#painter.draw(this.simulation.stages, this.#frames.count());
  }

  /** What a scene that is about to open will lie on. Scenes are also tried out before there is a simulation. */
  #beneathNext(): Beneath {
    const below = this.simulation?.stages.at(-1)?.context;
    return below ? { world: below.world, camera: below.camera } : new NothingBeneath();
  }

  #followScenes(): void {
    this.#painter.follow(this.simulation.top);
    this.soundtrack.follow(this.simulation.stages.map(({ context }) => context.audio));
  }

  #fit(room: Size): void {
    const size = sizeWithin(this.game, room);
    this.#painter.resize(size);
    const { width, height } = this.#painter.surface.pixels;
    Object.assign(this.#view, size, { width, height });
  }
}
