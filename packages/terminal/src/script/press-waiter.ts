import type { KeyEvent, MouseEvent } from '@ttycade/core';
import { Alarm, now } from '../clock.ts';
import { Decoder } from '../decode/decoder.ts';
import { CTRL, type Keystroke, toEvent } from '../decode/keystroke.ts';
import { type Listening, listen } from '../listen.ts';
import { CLICKS_OFF, CLICKS_ON } from '../output/modes.ts';
import { statusOf } from '../process/watchdog.ts';

export type Press = KeyEvent | MouseEvent;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Holds the process's terminal in raw mode until a key or a click comes. The bytes after it go back to `stdin`. */
export class PressWaiter {
  readonly #presses: Press[] = [];
  /** A click counts when its button comes up, or the release would reach the shell. */
  #buttonDown: MouseEvent | undefined;
  #control: 'c' | 'z' | undefined;
  #letGo: (() => void) | undefined;
  readonly #alarm = new Alarm(() => this.#expire());
  readonly #decoder = new Decoder(process.env, {
    key: (stroke) => this.#onKey(stroke),
    event: (event) => event.type === 'mouse' && this.#onMouse(event),
    reply() {},
  });
  readonly #mouseOutput: NodeJS.WriteStream | undefined;
  readonly #done: (presses: readonly Press[]) => void;

  /** `done` gets no press if the terminal has gone. */
  constructor(mouseOutput: NodeJS.WriteStream | undefined, done: (presses: readonly Press[]) => void) {
    this.#mouseOutput = mouseOutput;
    this.#done = done;
  }

  start(): void {
    const { stdin } = process;
    if (!stdin.readable) {
      queueMicrotask(() => this.#done([]));
      return;
    }
    const [wasRaw, wasFlowing] = [stdin.isRaw, stdin.readableFlowing];
    const stopListening = listen([
      [stdin, 'data', (chunk: Buffer | string) => this.#read(chunk)],
      [process, 'exit', () => this.release()],
      ...['end', 'error'].map((name): Listening => [stdin, name, () => this.#finish()]),
      ...SIGNALS.map((name): Listening => [process, name, () => this.#onSignal(name)]),
    ]);
    this.#letGo = () => {
      // A terminal that has gone reports an error here, which is still listened for.
      stdin.setRawMode(wasRaw);
      stopListening();
      if (stdin.readable) this.#mouseOutput?.write(CLICKS_OFF);
      if (!wasFlowing) stdin.pause();
    };
    stdin.setRawMode(true).resume();
    this.#mouseOutput?.write(CLICKS_ON);
  }

  /** Gives the terminal back, with no call of `done`. */
  release(): void {
    const letGo = this.#letGo;
    this.#letGo = undefined;
    this.#alarm.set(Infinity);
    letGo?.();
  }

  #finish(): void {
    if (!this.#letGo) return;
    this.release();
    this.#done(this.#presses);
  }

  /** Whether there is something to act on, and no sequence is half read. */
  get #isSettled(): boolean {
    return this.#control !== undefined || (this.#presses.length > 0 && this.#decoder.patience === Infinity);
  }

  #read(chunk: Buffer | string): void {
    const { stdin } = process;
    const bytes = Buffer.from(chunk);
    let used = 0;
    while (used < bytes.length && !this.#isSettled) this.#decoder.feed(bytes.subarray(used, ++used));
    const rest = bytes.subarray(used);
    this.#act();
    // Another listener has had the whole chunk already.
    const isOnlyReader = stdin.listenerCount('data') === (this.#letGo ? 1 : 0);
    if (rest.length > 0 && isOnlyReader) stdin.unshift(typeof chunk === 'string' ? rest.toString() : rest);
  }

  #expire(): void {
    this.#decoder.expire(false);
    this.#act();
  }

  #act(): void {
    const control = this.#control;
    if (!this.#isSettled) this.#alarm.set(now() + this.#decoder.patience);
    else if (!control) this.#finish();
    else {
      // Raw mode has made these two keys input, so their signals are raised here.
      this.#control = undefined;
      this.release();
      if (control === 'c' && !process.emit('SIGINT', 'SIGINT')) process.exit(statusOf('SIGINT'));
      // The whole group must stop, or the shell would go on waiting for npm. This returns on `fg`.
      if (control === 'z') process.kill(0, 'SIGTSTP');
      this.start();
    }
  }

  /** Steps aside, so that the program's own handler, or else the signal itself, does what it would have done. */
  #onSignal(signal: NodeJS.Signals): void {
    this.release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    else setImmediate(() => this.start());
  }

  #onKey(stroke: Keystroke): void {
    const { type, key, modifiers } = stroke;
    if (type === 'release') return;
    const isControl = modifiers & CTRL && (key === 'c' || (key === 'z' && process.platform !== 'win32'));
    if (isControl) this.#control = key;
    else this.#presses.push(toEvent(stroke));
  }

  #onMouse(event: MouseEvent): void {
    if (event.action === 'press') this.#buttonDown = event;
    if (event.action !== 'release' || !this.#buttonDown) return;
    this.#presses.push(this.#buttonDown);
    this.#buttonDown = undefined;
  }
}
