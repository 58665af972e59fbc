import { Soundtrack } from '@ttycade/audio';
import { SaveStore, SavesWithin, Simulation, type StoredSave, type Value } from '@ttycade/core';
import { filterControls } from '@ttycade/filters';
import { createPhysics } from '@ttycade/physics';
import { SceneCamera, type Surface } from '@ttycade/render';
import { BUILT_INS } from '../game/built-ins.ts';
import type { Context, DrawContext } from '../game/context.ts';
import type { Game } from '../game/game.ts';
import type { Player } from '../game/player.ts';
import type { Scene } from '../game/scene.ts';
import type { Size } from '../game/size.ts';
import { NothingBeneath } from './nothing-beneath.ts';
import type { Playable, SessionEvent } from './playable.ts';
import { type Arrival, SessionPlayer } from './session-player.ts';

/** All that a game's course depends on besides its code and its input. The size and `releases` are player 0's. */
export interface Start extends Size {
  readonly seed: number;
  /** Whether key releases are real. */
  readonly releases: boolean;
  /** The room's. */
  readonly saves?: readonly StoredSave[];
  /** Player 0, for a host that knows its players. Without `saves`, theirs are kept in the room's store, apart by name. */
  readonly player?: { readonly name: string; readonly saves?: readonly StoredSave[] };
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
  /** Keeps each player who leaves, with their last picture, so that a replay can still show them. */
  readonly keepsLeavers?: boolean;
  /** Is called once for each player, when they have left or the game has ended, with what `savesOf` gave. */
  readonly onLeave?: (player: number, saves: SaveStore) => void;
}

/** Player 0's name, unless the host gives one. */
export const FIRST_NAME = 'Player 1';

/** One run of a game, with no terminal and no clock: ticks go in, pictures come out. */
export class Session implements Playable {
  readonly game: Game;
  readonly simulation: Simulation<Context, DrawContext, SessionPlayer>;
  /** Silent until it is given an output. */
  readonly soundtrack: Soundtrack;
  readonly saves: SaveStore;
  readonly #leavers = new Map<number, SessionPlayer>();

  constructor(
    game: Game,
    start: Start,
    { scene = Object.keys(game.scenes)[0], resources }: Opening = {},
    { soundtrack = new Soundtrack(), strict, keepsLeavers, onLeave }: Listeners = {},
  ) {
    this.game = game;
    this.soundtrack = soundtrack;
    this.saves = new SaveStore(start.saves ?? []);
    const equip = (own: Scene): Scene => ({
      ...own,
      plugins: [...BUILT_INS, ...(game.plugins ?? []), ...(own.plugins ?? [])],
    });
    this.simulation = new Simulation({
      scenes: Object.fromEntries(Object.entries(game.scenes).map(([name, own]) => [name, equip(own)])),
      seed: start.seed,
      strict,
      beforeChange: (stages) => {
        for (const { painter } of this.simulation.players) painter.leave(stages);
      },
      beforeLeave: keepsLeavers ? (player) => this.#keep(player) : undefined,
      afterLeave: (player) => onLeave?.(player.id, this.#storeOf(player)),
      extend: (world) => {
        const shared = { filters: filterControls(world), physics: createPhysics(world), audio: soundtrack.forScene() };
        return (context, below): Context => ({
          ...context,
          ...shared,
          player: context.player as SessionPlayer,
          players: this.simulation.players,
          camera: new SceneCamera(context),
          saves: this.saves,
          beneath: below ? { world: below.world, camera: below.camera } : new NothingBeneath(),
        });
      },
    });
    const { name = FIRST_NAME, saves } = start.player ?? {};
    const own = saves ? new SaveStore(saves) : new SavesWithin(this.saves);
    const first = this.#createPlayer({ ...start, id: 0, name, saves: game.players === undefined ? this.saves : own });
    this.simulation.start(first, scene, resources);
    this.#followScenes();
  }

  /** Who is seated, longest first. Once the game has ended, those who were there at the end. */
  get players(): readonly Player[] {
    return this.simulation.players;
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

  isSeated(player: number): boolean {
    return this.#find(player) !== undefined;
  }

  /** Throws unless they are seated. */
  playerOf(id: number): SessionPlayer {
    const player = this.#find(id);
    if (player) return player;
    const seated = this.players.map(({ id }) => id).join(', ');
    throw new Error(`The player with id ${id} is not in the room. The ids in the room are: ${seated}.`);
  }

  /** Like `playerOf`, but it also knows the leavers that were kept. */
  visitorOf(id: number): SessionPlayer {
    return this.#find(id) ?? this.#leavers.get(id) ?? this.playerOf(id);
  }

  /** The store that holds a seated player's saves. It is the room's for a player who brought none apart from it. */
  savesOf(player: number): SaveStore {
    return this.#storeOf(this.playerOf(player));
  }

  tick(events: readonly SessionEvent[]): void {
    for (const { frames } of this.simulation.players) frames.advance(1 / this.tickRate);
    this.simulation.tick(() => {
      for (const event of events) this.#receive(event);
    });
    this.#followScenes();
  }

  /** Draws the top scene, over as many of those below it as show through. Each player has one surface, which is reused. */
  draw(player = 0): Surface {
    const { painter, frames, presence } = this.visitorOf(player);
    return presence === 'gone' ? painter.surface : painter.draw(this.simulation.stages, frames.count());
  }

  #keep(player: SessionPlayer): void {
    this.#leavers.set(player.id, player);
    try {
      this.draw(player.id);
    } catch {
      // Play never drew this moment, which lies within a tick, so a game need not be ready for it.
    }
  }

  #receive(given: SessionEvent): void {
    const { player: id = 0, ...event } = given;
    const player = this.#find(id);
    if (event.type === 'join') this.#join({ ...event, id, saves: new SaveStore(event.saves ?? []) });
    else if (!player) return;
    else if (event.type === 'leave') this.simulation.leave(player);
    else if (event.type === 'resize') player.fit(event);
    else if (event.type === 'releases') player.devices.hasReleases = event.real;
    else player.inbox.push(event);
  }

  #join(arrival: Arrival): void {
    const { name, players: seats = 1 } = this.game;
    const staying = this.simulation.players.filter(({ presence }) => presence === 'seated');
    if (staying.some(({ id }) => id === arrival.id)) throw new Error(`Player ${arrival.id} has joined already.`);
    if (staying.length >= seats) {
      throw new Error(
        `The game "${name}" is full. For another player, give defineGame() players: ${seats + 1} or more.`,
      );
    }
    this.simulation.join(this.#createPlayer(arrival));
  }

  #createPlayer(arrival: Arrival): SessionPlayer {
    return new SessionPlayer(this.game, arrival, (player) => this.simulation.contextOf(player));
  }

  #find(id: number): SessionPlayer | undefined {
    return this.simulation.players.find((player) => player.id === id);
  }

  #storeOf({ saves }: Player): SaveStore {
    return saves instanceof SaveStore ? saves : this.saves;
  }

  #followScenes(): void {
    const { players, stages, top } = this.simulation;
    // A scene that has ended may have removed what its draw steps need.
    if (this.exitStatus === undefined) for (const { painter } of players) painter.addTrails(top);
    for (const { painter } of players) painter.follow(top);
    this.soundtrack.follow(stages.map(({ context }) => context.audio));
  }
}
