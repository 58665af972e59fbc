import type { InputEvent } from '@ttycade/core';
import { openTerminal, type Terminal } from '@ttycade/terminal';
import { Allowance } from '../allowance.ts';
import type { Limits } from '../limits.ts';
import type { Log } from '../log.ts';
import { BUSY, IN_FLIGHT, type Link, type ScreenState, type SeatOrder } from '../messages.ts';
import type { Caller } from './caller.ts';
import { InputLimiter } from './input-limiter.ts';
import { playerName } from './names.ts';

/** Why a visit ends: a word for the log, a line for the player, and ssh's exit status. */
export interface Farewell {
  readonly reason: string;
  readonly text?: string;
  readonly status: number;
}

/** Where the log says that a visitor sits. */
export interface Place {
  readonly game: string;
  readonly room?: string;
}

export const DROPPED: Farewell = { reason: 'dropped', status: 1 };
const INTERRUPTED: Farewell = { reason: 'quit', status: 130 };
const IDLE: Farewell = { reason: 'idle', text: 'You were away for too long, so the game has ended.', status: 0 };
const FLOODED: Farewell = { reason: 'flood', text: 'Your terminal sent more input than this server takes.', status: 1 };

const INPUT_BURST_SECONDS = 8;
/** Each new screen costs its memory and a full repaint, so a window that is being dragged gets only so many. */
const RESET_MS = 100;

/** One connection's terminal. It stays on the main thread, which can so restore it whatever becomes of a game. */
export class Visit {
  readonly caller: Caller;
  readonly name: string;
  /** Is told when the visitor goes, or must go, for a reason of their own. */
  onGoing: (farewell: Farewell) => void = (farewell) => this.end(farewell);
  #terminal: Terminal | undefined;
  #relay: { readonly flow: Int32Array; send(order: SeatOrder): void } | undefined;
  #place: Place | undefined;
  #idle: NodeJS.Timeout | undefined;
  #reset: NodeJS.Timeout | undefined;
  #hasEnded = false;
  readonly #opened: Promise<void>;
  readonly #limits: Limits;
  readonly #limiter: InputLimiter;
  readonly #log: Log;

  constructor(caller: Caller, limits: Limits, log: Log) {
    this.caller = caller;
    this.name = playerName(caller.user);
    this.#limits = limits;
    this.#limiter = new InputLimiter(limits.eventsASecond);
    this.#log = log;
    const { line, env } = caller;
    const bytes = new Allowance(limits.inputBytesASecond, INPUT_BURST_SECONDS);
    line.onData((chunk) => {
      if (!bytes.take(chunk.length)) this.#go(FLOODED);
      else if (line.input.writable) line.input.write(chunk);
    });
    line.input.once('close', () => this.#go(DROPPED));
    this.#opened = openTerminal({ input: line.input, output: line.output, env }).then((terminal) => {
      this.#terminal = terminal;
      terminal.on('interrupt', () => this.#go(INTERRUPTED));
      terminal.on('drain', () => this.#noteBusy());
      for (const change of ['resize', 'capabilities', 'repaint', 'resume'] as const)
        terminal.on(change, () => this.#resetSoon());
    });
  }

  /** Resolves once the terminal has said what it can do, to whether the visitor is still there. */
  async isReady(): Promise<boolean> {
    await this.#opened;
    return !this.#hasEnded;
  }

  /** Starts to pass input to a seat. Call it once the visit is ready. */
  connect(id: number, place: Place, mouse: boolean, send: (order: SeatOrder) => void): Link {
    const terminal = this.#terminal as Terminal;
    const flow = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
    const { key = 'guest', address } = this.caller;
    this.#log(this.#place ? 'move' : 'join', { name: this.name, ...place, key, address });
    if (!this.#place) {
      // Only now, so that the terminal keeps the keys that are typed ahead.
      terminal.on('input', (event) => this.#pass(event));
      this.#idle = setTimeout(() => this.#go(IDLE), this.#limits.idleSeconds * 1000);
    }
    this.#place = place;
    this.#relay = { flow, send };
    terminal.setMouse(mouse);
    return { id, flow, screen: this.#screenOf(terminal) };
  }

  disconnect(): void {
    this.#relay = undefined;
  }

  show(frame: Uint8Array): void {
    const { output } = this.caller.line;
    // One packet for the frame and the status query that may follow it.
    output.cork();
    this.#terminal?.write(frame);
    output.uncork();
    this.#noteBusy();
    if (this.#relay) Atomics.sub(this.#relay.flow, IN_FLIGHT, 1);
  }

  /** Restores the terminal, says farewell and hangs up. A second call does nothing. */
  async end({ reason, text, status }: Farewell): Promise<void> {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.disconnect();
    clearTimeout(this.#idle);
    clearTimeout(this.#reset);
    const { key = 'guest', address, line } = this.caller;
    this.#log(this.#place ? 'leave' : 'refuse', { name: this.name, ...this.#place, key, address, reason });
    await this.#opened;
    await this.#terminal?.close();
    line.input.destroy();
    line.end(text ? `${text.replaceAll('\n', '\r\n')}\r\n` : '', status);
  }

  #go(farewell: Farewell): void {
    if (!this.#hasEnded) this.onGoing(farewell);
  }

  #pass(event: InputEvent): void {
    if (this.#hasEnded || !this.#limiter.allows(event)) return;
    this.#idle?.refresh();
    this.#relay?.send({ type: 'input', event });
  }

  #noteBusy(): void {
    if (this.#relay) Atomics.store(this.#relay.flow, BUSY, Number(this.#terminal?.busy));
  }

  #resetSoon(): void {
    this.#reset ??= setTimeout(() => {
      this.#reset = undefined;
      if (this.#terminal) this.#relay?.send({ type: 'screen', screen: this.#screenOf(this.#terminal) });
    }, RESET_MS);
  }

  #screenOf(terminal: Terminal): ScreenState {
    const columns = Math.min(terminal.columns, this.#limits.columns);
    const rows = Math.min(terminal.rows, this.#limits.rows);
    const isClamped = columns < terminal.columns || rows < terminal.rows;
    return { columns, rows, isClamped, capabilities: terminal.capabilities };
  }
}
