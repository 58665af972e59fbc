import { randomInt } from 'node:crypto';
import { arcade, type Listing } from '@ttycade/arcade';
import type { SaveStore } from '@ttycade/core';
import {
  type Clock,
  digester,
  FLUSH_SECONDS,
  type Game,
  Loop,
  Recorder,
  RecordingWriter,
  Session,
  type Start,
  Viewer,
} from '@ttycade/engine';
import { runtimeName } from '@ttycade/local';
import type { Link, Opening, PlayerOrder, RoomNews, WorkerSetup } from '../messages.ts';
import type { Outbox } from './outbox.ts';
import { RecordingFile } from './recording-file.ts';
import { RemoteDisplay } from './remote-display.ts';
import { SaveReporter } from './save-reporter.ts';

export const FPS = 30;

/** What a worker gives each of its rooms. */
export interface House extends WorkerSetup {
  readonly listings: readonly Listing[];
  readonly clock: Clock;
  readonly outbox: Outbox;
}

type Join = Extract<PlayerOrder, { type: 'join' }>;

/** One session on a worker. The game's code runs only inside `pass`, so that one time limit covers all of it. */
export class HostedRoom {
  /** They wait for the next pass. */
  readonly orders: PlayerOrder[] = [];
  isClosed = false;
  readonly #opening: Opening;
  readonly #house: House;
  readonly #tell: (news: RoomNews) => void;
  readonly #saves: SaveReporter;
  readonly #viewers = new Map<number, { readonly viewer: Viewer; readonly display: RemoteDisplay }>();
  /** Those who have joined, and have neither left nor been told to. */
  readonly #staying = new Set<number>();
  /** Those who have left since the last report. */
  readonly #leavers = new Map<number, SaveStore>();
  #running: { readonly session: Session; readonly loop: Loop } | undefined;
  #recording: { readonly file: RecordingFile; readonly writer: RecordingWriter } | undefined;
  #choice: string | undefined;
  #failure: string | undefined;
  #nextSave: number;

  constructor(id: number, opening: Opening, house: House) {
    this.#opening = opening;
    this.#house = house;
    this.#tell = (news) => house.outbox.addNews(id, news);
    this.#saves = new SaveReporter(this.#tell);
    this.#nextSave = house.clock.now() + FLUSH_SECONDS;
  }

  pass(): void {
    if (this.#failure !== undefined) {
      this.#reportSaves(true);
      this.#close();
      return;
    }
    for (const order of this.orders.splice(0)) this.#obey(order);
    if (!this.#running) return;
    const { session, loop } = this.#running;
    loop.pass();
    const [time, hasEnded] = [this.#house.clock.now(), session.exitStatus !== undefined];
    if (hasEnded || this.#leavers.size > 0 || time >= this.#nextSave) {
      this.#nextSave = time + FLUSH_SECONDS;
      this.#reportSaves(hasEnded);
      this.#saves.throwRefusal();
    }
    for (const player of this.#leavers.keys()) {
      this.#detach(player);
      this.#staying.delete(player);
      this.#tell({ type: 'left', player, status: session.exitStatus ?? 0, choice: this.#choice });
    }
    this.#leavers.clear();
    if (hasEnded) this.#close();
  }

  /** The next pass reports the saves as they stand and closes the room. If that fails too, it closes without. */
  fail(message: string): void {
    if (this.#failure === undefined) this.#failure = message;
    else this.#close();
  }

  #obey(order: PlayerOrder): void {
    const { player } = order;
    const display = this.#viewers.get(player)?.display;
    if (order.type === 'input') display?.receive(order.event);
    else if (order.type === 'screen') display?.change(order.screen);
    else {
      this.#detach(player);
      if (order.type === 'leave') this.#leave(player);
      if (order.type === 'join') this.#join(order);
      if ('link' in order) this.#attach(player, order.link);
    }
  }

  /** A slow scene's next tick may be seconds away, and neither Ctrl+C nor a shutdown should wait for it. */
  #leave(player: number): void {
    this.#running?.loop.send({ type: 'leave', player });
    if (this.#staying.delete(player) && this.#staying.size === 0) this.#running?.loop.hurry();
  }

  #join({ player, name, saves, link }: Join): void {
    this.#staying.add(player);
    const { columns, rows, capabilities } = link.screen;
    const terminal = { columns, rows, releases: capabilities.releases };
    if (this.#running) {
      this.#running.loop.send({ type: 'join', player, name, saves, ...terminal });
      return;
    }
    const own = this.#isShared ? { saves: this.#opening.saves, player: { name, saves } } : { saves, player: { name } };
    this.#start(this.#findGame(), { seed: randomInt(2 ** 32), ...terminal, ...own });
  }

  get #isShared(): boolean {
    return this.#opening.name !== undefined;
  }

  #findGame(): Game {
    const { listings } = this.#house;
    const { listed, isMenu } = this.#opening;
    const index = listings.findIndex(({ name }) => name === listed);
    const game = listings[index]?.game;
    if (!game) throw new Error(`${listed} no longer loads. Mend it and restart the server.`);
    if (!isMenu) return game;
    return arcade(listings, index, (chosen) => {
      this.#choice = listings[chosen].name;
    });
  }

  #start(game: Game, start: Start): void {
    const { record, limits, outbox, clock } = this.#house;
    const { isMenu, name } = this.#opening;
    if (record !== undefined && !isMenu) {
      const names = name === undefined ? [game.name] : [game.name, name];
      const file = new RecordingFile(record, names, limits.recordingBytes, (message) => outbox.complain(message));
      this.#recording = { file, writer: new RecordingWriter(file, game.name, start, runtimeName()) };
    }
    const session = new Session(game, start, {}, { onLeave: (player, saves) => this.#leavers.set(player, saves) });
    const playable = this.#recording ? new Recorder(session, this.#recording.writer, digester(session)) : session;
    this.#running = { session, loop: new Loop(playable, clock) };
  }

  #attach(player: number, link: Link): void {
    if (!this.#running) return;
    const { session, loop } = this.#running;
    const display = new RemoteDisplay(session.game, link, this.#house.outbox);
    const viewer = new Viewer(session.game, display, FPS, player);
    this.#viewers.set(player, { viewer, display });
    loop.add(viewer);
  }

  #detach(player: number): void {
    const seen = this.#viewers.get(player);
    if (seen) this.#running?.loop.remove(seen.viewer);
    this.#viewers.delete(player);
  }

  #reportSaves(isLast: boolean): void {
    const session = this.#running?.session;
    if (!session) return;
    for (const [player, store] of this.#leavers) this.#saves.report(store, player, true);
    for (const { id } of session.players)
      if (!this.#leavers.has(id)) this.#saves.report(session.savesOf(id), id, isLast);
    if (this.#isShared) this.#saves.report(session.saves, undefined, isLast);
  }

  #close(): void {
    this.isClosed = true;
    this.#tell({ type: 'closed', failure: this.#failure });
    this.#recording?.writer.close();
    this.#recording?.file.close();
  }
}
