import type { Sound } from '@ttycade/audio';
import { checkKeys, type InputEvent, parseChord, quote, type Saves, type Time, type World } from '@ttycade/core';
import { type Context, type Player, type Session, type SessionEvent, USUAL_TERMINAL } from '@ttycade/engine';
import type { Bitmap } from '@ttycade/graphics';
import type { Camera } from '@ttycade/render';
import { checkCells, checkNumber } from './check-number.ts';
import type { Keyboard } from './keyboard.ts';
import { type GivenSaves, storedSaves } from './stored-saves.ts';
import type { TestRoom } from './test-room.ts';

export interface JoinOptions {
  /** `Player 2` for the first who joins, and so on, unless given. */
  readonly name?: string;
  /** Their terminal's size: 80x24 unless given. */
  readonly columns?: number;
  readonly rows?: number;
  /** With `false`, their keys arrive as in xterm. */
  readonly releases?: boolean;
  /** What they bring: `[Best({ score: 3 })]`, or an earlier `player.saves`. */
  readonly saves?: GivenSaves;
}

/** Weeks of play. A call for more is a slip, and would look like a hang. */
const MOST_TICKS = 1e8;

/**
 * A game that moves only when a test tells it to. Errors in its systems are thrown to the test.
 * Its keys, screen and camera are one player's. Time passes for the whole room.
 */
export class TestGame {
  /** Every sound given to `audio.play` so far, in order. None is heard. */
  readonly sounds: readonly Sound[];
  /** Whose keys, screen and camera these are. */
  readonly player: Player;
  readonly #room: TestRoom;
  readonly #session: Session;

  /** @internal */
  constructor(room: TestRoom, player: Player = room.session.players[0]) {
    this.sounds = room.sounds;
    this.player = player;
    this.#room = room;
    this.#session = room.session;
  }

  /** Everyone in the room, longest seated first. */
  get players(): readonly Player[] {
    return this.#session.players;
  }

  /** The name of the top scene. */
  get scene(): string {
    return this.#session.simulation.top.name;
  }

  /** The top scene's world, to read or to arrange. */
  get world(): World {
    return this.#session.simulation.top.world;
  }

  /** The top scene's camera. */
  get camera(): Camera {
    return this.player.camera;
  }

  /** The top scene's clock. `scale` and `paused` may be set. */
  get time(): Time {
    return this.#session.simulation.top.context.time;
  }

  /** The top scene's physics, to ask what touches what. */
  get physics(): Context['physics'] {
    return this.#session.simulation.top.context.physics;
  }

  /** The top scene's filters, to ask which an entity or the screen has. */
  get filters(): Context['filters'] {
    return this.#session.simulation.top.context.filters;
  }

  get saves(): Saves {
    return this.#session.saves;
  }

  /** Undefined until the game quits. */
  get exitStatus(): number | undefined {
    return this.#session.exitStatus;
  }

  tick(count = 1): void {
    checkNumber('The count of tick()', count, MOST_TICKS);
    for (let done = 0; done < count; done++) this.#room.tick();
  }

  /** Ticks for this many seconds of play, to the nearest tick. */
  wait(seconds: number): void {
    checkNumber('The seconds of wait()', seconds, Math.floor(MOST_TICKS * this.#tickLength));
    const end = this.#room.now + seconds;
    while (this.#room.now + this.#tickLength / 2 < end) this.tick();
  }

  /** Ticks until `condition` holds. Throws if it still does not after `seconds` of play. */
  until(condition: () => unknown, seconds = 60): void {
    checkNumber('The seconds of until()', seconds);
    const end = this.#room.now + seconds;
    while (!condition()) {
      if (this.#room.now >= end)
        throw new Error(`Waited ${seconds} s in vain for ${condition}. The scene is "${this.scene}".`);
      this.tick();
    }
  }

  /** Taps the keys, in order, and runs the one tick that sees them. */
  press(...keys: string[]): void {
    for (const key of keys) {
      this.hold(key);
      this.release(key);
    }
    this.tick();
  }

  /** Puts a key down, for the next tick to see. It auto-repeats as a real one does. */
  hold(key: string): void {
    this.#checkKey(key);
    this.#queue(...this.#keyboard.down(key, this.#room.now));
  }

  release(key: string): void {
    this.#checkKey(key);
    this.#queue(...this.#keyboard.up(key));
  }

  /** Types text, one tick for each character. */
  type(text: string): void {
    for (const character of text) {
      const [key] = character.toLowerCase();
      const name = character === ' ' ? 'space' : key === character ? key : `shift+${key}`;
      this.#queue(...this.#keyboard.down(name, this.#room.now, character), ...this.#keyboard.up(name));
      this.tick();
    }
  }

  /** Clicks the left button on a cell of the game's screen: one tick with it down, one with it up. */
  click(column: number, row: number): void {
    for (const action of ['press', 'release'] as const) {
      this.send({ type: 'mouse', action, button: 'mouse-left', column, row });
    }
  }

  /** Moves the mouse to a cell of the game's screen, and runs one tick. */
  moveMouse(column: number, row: number): void {
    this.send({ type: 'mouse', action: 'move', column, row });
  }

  /** Runs one tick that sees this event: a paste, a drag, a loss of focus. */
  send(event: InputEvent): void {
    if (event.type === 'mouse' && !this.#session.game.mouse) {
      throw new Error('In play, this game would get no mouse events. Add mouse: true to defineGame().');
    }
    if (event.type === 'mouse') checkCells("The mouse's", { column: event.column, row: event.row });
    this.#queue(event);
    this.tick();
  }

  /** Gives the terminal another size, and runs one tick. */
  resize(columns: number, rows: number): void {
    checkCells("The terminal's", { columns, rows });
    this.#queue({ type: 'resize', columns, rows });
    this.tick();
  }

  /**
   * Seats another player, runs the tick that sees them, and gives the game as they play it.
   *
   * @example
   * const bob = game.join({ name: 'bob' });
   * bob.press('left');
   * expect(game.text()).toContain('bob');
   */
  join(options: JoinOptions = {}): TestGame {
    checkKeys('join option', options, ['name', 'columns', 'rows', 'releases', 'saves']);
    const id = this.#room.nextId;
    const { name = `Player ${id + 1}`, releases = true } = options;
    if (typeof name !== 'string') throw new Error(`The name in join() is text, but it is ${quote(name)}.`);
    const { columns = USUAL_TERMINAL.columns, rows = USUAL_TERMINAL.rows } = options;
    checkCells("The terminal's", { columns, rows });
    if (this.exitStatus !== undefined) throw new Error('No one can join, as the game has ended.');
    const saves = storedSaves('join()', options.saves);
    return new TestGame(
      this.#room,
      this.#room.join({ type: 'join', player: id, name, columns, rows, releases, saves }),
    );
  }

  /** Takes this player out, as a closed connection does, and runs one tick. */
  leave(): void {
    this.#queue({ type: 'leave' });
    this.tick();
  }

  /** The game as another seated player plays it. In a replayed room, one who has left keeps their last screen. */
  as(id: number): TestGame {
    return new TestGame(this.#room, this.#session.visitorOf(id));
  }

  /** The game's pixels as they would be drawn now. */
  pixels(): Bitmap {
    return this.#session.draw(this.player.id).pixels.clone();
  }

  /** The game's screen as a terminal with no colour would show it, without trailing spaces. */
  lines(): string[] {
    return this.#session
      .draw(this.player.id)
      .lines()
      .map((line) => line.trimEnd());
  }

  /** The lines as one string, to search. */
  text(): string {
    return this.lines().join('\n');
  }

  get #keyboard(): Keyboard {
    return this.#room.keyboardOf(this.player.id);
  }

  #queue(...events: SessionEvent[]): void {
    this.#room.queue(this.player.id, events);
  }

  #checkKey(name: string): void {
    try {
      parseChord(name);
    } catch (error) {
      const keys = this.#session.simulation.top.keysOf(name);
      if (!keys) throw error;
      throw new Error(`"${name}" is an action, and tests press keys. Its keys are: ${keys.join(', ')}.`);
    }
  }

  get #tickLength(): number {
    return 1 / this.#session.tickRate;
  }
}
