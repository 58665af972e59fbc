import type { Sound } from '@ttycade/audio';
import { type InputEvent, parseChord, type Saves, type Time, type World } from '@ttycade/core';
import { type Context, FLUSH_SECONDS, type Session, type SessionEvent } from '@ttycade/engine';
import type { Bitmap } from '@ttycade/graphics';
import type { Camera } from '@ttycade/render';
import { checkCells, checkNumber } from './check-number.ts';
import { Keyboard } from './keyboard.ts';

/** Weeks of play. A call for more is a slip, and would look like a hang. */
const MOST_TICKS = 1e8;

/** A game that moves only when a test tells it to. Errors in its systems are thrown to the test. */
export class TestGame {
  /** Every sound given to `audio.play` so far, in order. None is heard. */
  readonly sounds: readonly Sound[];
  readonly #session: Session;
  readonly #keyboard: Keyboard;
  #pending: SessionEvent[] = [];
  #now = 0;
  #nextFlush = FLUSH_SECONDS;

  /** @internal */
  constructor(session: Session, releases: boolean, sounds: readonly Sound[]) {
    this.sounds = sounds;
    this.#session = session;
    this.#keyboard = new Keyboard(releases);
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
    return this.#session.simulation.top.context.camera;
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
    for (let done = 0; done < count; done++) {
      const events = [...this.#pending, ...this.#keyboard.advance(this.#now)];
      this.#pending = [];
      this.#now += this.#tickLength;
      this.#session.tick(events);
      this.#checkSaves();
    }
  }

  /** Ticks for this many seconds of play, to the nearest tick. */
  wait(seconds: number): void {
    checkNumber('The seconds of wait()', seconds, Math.floor(MOST_TICKS * this.#tickLength));
    const end = this.#now + seconds;
    while (this.#now + this.#tickLength / 2 < end) this.tick();
  }

  /** Ticks until `condition` holds. Throws if it still does not after `seconds` of play. */
  until(condition: () => unknown, seconds = 60): void {
    checkNumber('The seconds of until()', seconds);
    const end = this.#now + seconds;
    while (!condition()) {
      if (this.#now >= end)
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
    this.#pending.push(...this.#keyboard.down(key, this.#now));
  }

  release(key: string): void {
    this.#checkKey(key);
    this.#pending.push(...this.#keyboard.up(key));
  }

  /** Types text, one tick for each character. */
  type(text: string): void {
    for (const character of text) {
      const [key] = character.toLowerCase();
      const name = character === ' ' ? 'space' : key === character ? key : `shift+${key}`;
      this.#pending.push(...this.#keyboard.down(name, this.#now, character), ...this.#keyboard.up(name));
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
    this.#pending.push(event);
    this.tick();
  }

  /** Gives the terminal another size, and runs one tick. */
  resize(columns: number, rows: number): void {
    checkCells("The terminal's", { columns, rows });
    this.#pending.push({ type: 'resize', columns, rows });
    this.tick();
  }

  /** The game's pixels as they would be drawn now. */
  pixels(): Bitmap {
    return this.#session.draw().pixels.clone();
  }

  /** The game's screen as a terminal with no colour would show it, without trailing spaces. */
  lines(): string[] {
    return this.#session
      .draw()
      .lines()
      .map((line) => line.trimEnd());
  }

  /** The lines as one string, to search. */
  text(): string {
    return this.lines().join('\n');
  }

  /** Fails on data that cannot be saved, at the times when play would write it. */
  #checkSaves(): void {
    if (this.#now < this.#nextFlush && this.exitStatus === undefined) return;
    this.#nextFlush = this.#now + FLUSH_SECONDS;
    this.#session.saves.snapshot();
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
