import { EventEmitter } from 'node:events';
import type { InputEvent } from '@ttycade/core';
import { type Capabilities, Detector } from './capabilities/capabilities.ts';
import { REPORT } from './capabilities/ruler.ts';
import { givesOnlyPresses } from './capabilities/windows.ts';
import { now } from './clock.ts';
import type { Reply } from './decode/replies.ts';
import { handBack } from './hand-back.ts';
import { InputReader } from './input-reader.ts';
import { type Listening, listen } from './listen.ts';
import { InlineArea } from './output/inline-area.ts';
import { Link } from './output/link.ts';
import {
  INLINE,
  MOUSE_OFF,
  MOUSE_ON,
  type Modes,
  RICH_INPUT_ON,
  UNDO_MISREADING,
  WHOLE_SCREEN,
} from './output/modes.ts';
import { canReadBlocked } from './read-blocked.ts';
import type { Terminal, TerminalEvents, TerminalOptions } from './terminal.ts';

/** Leaves room under the promised 100 ms for a timer that fires late. */
const REPLY_WAIT_MS = 80;
const MOST_EARLY_EVENTS = 1024;

/** A `Terminal`, with the steps that only the owner of the process needs: `start`, `leave` and `enter`. */
export class StreamTerminal extends EventEmitter<TerminalEvents> implements Terminal {
  columns: number;
  rows: number;
  capabilities: Capabilities;
  readonly inline: InlineArea | undefined;
  /** How many queries for the inline picture's row are still to be answered. */
  #placesAsked = 0;
  readonly #modes: Modes;
  #state: 'away' | 'active' | 'closed' = 'away';
  #mouse: boolean;
  #askedAt = 0;
  #drained = Promise.resolve();
  #stopWaiting = (): void => {};
  #stopListening = (): void => {};
  /** Keys typed ahead, kept until someone listens. */
  #early: InputEvent[] | undefined = [];
  readonly #wasRaw: boolean;
  readonly #options: TerminalOptions;
  readonly #detector: Detector;
  readonly #reader: InputReader;
  readonly #link: Link;

  constructor(options: TerminalOptions) {
    super();
    const { input, output, env = {}, mouse = false, inline } = options;
    this.#modes = inline ? INLINE : WHOLE_SCREEN;
    this.inline = inline ? new InlineArea(this, () => this.#askPlace()) : undefined;
    this.#options = options;
    this.#mouse = mouse;
    this.#wasRaw = input.isRaw ?? false;
    // A serial line or a container may never have been told its size.
    this.columns = output.columns || 80;
    this.rows = output.rows || 24;
    this.#detector = new Detector(env, givesOnlyPresses(input));
    this.#detector.isSizeReported = Boolean(output.columns && output.rows);
    this.capabilities = this.#detector.capabilities();
    this.#link = new Link(output, { drain: (lost) => this.#onDrain(lost), broken: () => this.#onHangup() }, inline);
    this.#reader = new InputReader(env, {
      input: (event) => this.#onInput(event),
      reply: (reply) => this.#onReply(reply),
      awaitsCursor: (column, row) =>
        this.#detector.ruler.awaits(column, row, this.columns) || (this.#placesAsked > 0 && column === 1),
      awaitsReply: () => this.#link.awaitsReply,
      control: (request) => this.#state === 'active' && this.emit(request),
      evidence: (evidence) => {
        this.#detector.evidence = evidence;
        this.#updateCapabilities();
      },
    });
  }

  get busy(): boolean {
    return this.#state !== 'active' || this.#link.busy;
  }

  /** Takes the streams over, and resolves once the terminal has answered or had its time. */
  start(): Promise<void> {
    const { input, output } = this.#options;
    const hangup = (): void => this.#onHangup();
    this.#stopListening = listen([
      [input, 'data', (chunk: Buffer | string) => this.#reader.read(chunk)],
      [output, 'resize', () => this.#onResize()],
      [this, 'newListener', (name: string) => name === 'input' && queueMicrotask(() => this.#flushEarly())],
      ...['end', 'close', 'error'].map((name): Listening => [input, name, hangup]),
      ...['close', 'error'].map((name): Listening => [output, name, hangup]),
    ]);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, REPLY_WAIT_MS);
      this.#stopWaiting = () => {
        clearTimeout(timer);
        resolve();
      };
      this.#askedAt = now();
      input.resume();
      const { ruler, queries } = this.#detector;
      const samples = this.#options.ascii ? [] : (['utf8', 'ambiguous'] as const);
      this.enter(ruler.ask(this.#modes.home, 'size', ...samples) + queries);
    });
  }

  write(bytes: Uint8Array | string): void {
    if (this.#state === 'active') this.#link.write(bytes);
  }

  setMouse(on: boolean): void {
    if (on === this.#mouse) return;
    this.#mouse = on;
    if (!this.capabilities.onlyPresses) this.write(on ? MOUSE_ON : MOUSE_OFF);
    if (!on) this.#reader.releaseButtons();
  }

  /** Sets every mode, afresh if something else may have changed them. */
  enter(queries = ''): void {
    if (this.#state === 'closed') return;
    const { input } = this.#options;
    const again = this.#state === 'active';
    if (again) input.setRawMode?.(false);
    this.#state = 'active';
    // Raw mode comes first: in the background it stops the process before anything is drawn over the shell.
    input.setRawMode?.(true);
    const inputModes = this.capabilities.onlyPresses ? '' : `${RICH_INPUT_ON}${this.#mouse ? MOUSE_ON : ''}`;
    // The screen is cleared last, of what was measured and of any sequence that the terminal printed in part.
    const { leave, enter, clear } = this.#modes;
    this.write(`${again ? leave : ''}${enter(this.columns)}${inputModes}${queries}${clear}`);
  }

  /** Gives the terminal back to the shell until `enter`. */
  leave(): void {
    if (this.#state !== 'active') return;
    this.inline?.finish();
    this.#state = 'away';
    this.#restore();
    this.#reader.releaseAll();
  }

  close(): Promise<void> {
    if (this.#state === 'closed') return this.#drained;
    const active = this.#state === 'active';
    if (active) this.inline?.finish();
    this.#state = 'closed';
    if (active) this.#restore();
    this.#reader.releaseAll();
    this.#stopListening();
    // A stream that is still being drained is paused afterwards.
    const { input } = this.#options;
    if (canReadBlocked(input) || input.listenerCount('data') === 0) input.pause();
    this.#stopWaiting();
    return this.#drained;
  }

  #restore(): void {
    const { input, output } = this.#options;
    // If the other end has gone, the last write fails after we have stopped listening.
    const ignore = (): void => {};
    const stopIgnoring = listen([input, output].map((stream): Listening => [stream, 'error', ignore]));
    setImmediate(stopIgnoring);
    this.#drained = handBack(input, this.#link, this.capabilities, this.#askedAt, this.#modes.leave);
    input.setRawMode?.(this.#wasRaw);
  }

  #onInput(event: InputEvent): void {
    if (this.#state === 'closed') return;
    if (asksForRepaint(event)) this.#repaint();
    if (!this.#early) this.emit('input', event);
    else if (this.#early.push(event) > MOST_EARLY_EVENTS) this.#early.shift();
  }

  #repaint(): void {
    const { ruler, isSizeReported } = this.#detector;
    // Where the system knows no size, nothing tells of a new one either.
    const measures = !this.inline && !isSizeReported && ruler.size && !ruler.isWaiting;
    const { steady, home } = this.#modes;
    this.write(measures ? steady + ruler.ask(home, 'size') : steady);
    this.emit('repaint');
  }

  /** The mouse is reported by the window's rows, and the cursor rests on the picture's first. */
  #askPlace(): void {
    if (!this.#mouse || this.#state !== 'active') return;
    this.#placesAsked++;
    this.write(REPORT);
  }

  #flushEarly(): void {
    const early = this.#early ?? [];
    this.#early = undefined;
    for (const event of early) if (this.#state !== 'closed') this.emit('input', event);
  }

  #onReply(reply: Reply): void {
    if (reply.to === 'status') {
      this.#link.noteStatusReply();
      return;
    }
    if (reply.to === 'cursor' && this.inline && !this.#detector.ruler.isWaiting) {
      this.#placesAsked--;
      this.inline.top = reply.row - 1;
      return;
    }
    this.#detector.note(reply);
    // On a slow link, frames have gone out before this is known.
    if (this.#detector.ruler.utf8 === false && this.capabilities.utf8 !== false)
      this.write(UNDO_MISREADING + this.#modes.steady);
    this.#reader.keyboard.promised = this.#detector.protocol !== undefined;
    this.#updateCapabilities();
    if (reply.to === 'cursor') this.#useMeasuredSize();
    if (reply.to === 'attributes') this.#stopWaiting();
  }

  #updateCapabilities(): void {
    this.capabilities = this.#detector.capabilities();
    this.emit('capabilities');
  }

  #useMeasuredSize(): void {
    const { ruler, isSizeReported } = this.#detector;
    const { columns, rows } = ruler.size ?? this;
    if (!isSizeReported && (columns !== this.columns || rows !== this.rows)) this.#resize(columns, rows);
  }

  #onResize(): void {
    const { columns, rows } = this.#options.output;
    if (!this.#detector.isSizeReported) {
      if (!columns || !rows) return;
      this.#detector.isSizeReported = true;
      this.capabilities = this.#detector.capabilities();
    }
    this.#resize(columns ?? this.columns, rows ?? this.rows);
  }

  #resize(columns: number, rows: number): void {
    this.columns = columns;
    this.rows = rows;
    this.emit('resize');
  }

  #onDrain(lost: boolean): void {
    if (lost) {
      this.enter();
      this.emit('resume');
    }
    if (!this.busy) this.inline?.catchUp();
    if (!this.busy) this.emit('drain');
  }

  #onHangup(): void {
    if (this.#state === 'closed') return;
    this.close();
    this.emit('hangup');
  }
}

function asksForRepaint(event: InputEvent): boolean {
  if (event.type === 'focus') return event.focused;
  return event.type === 'press' && event.key === 'l' && event.ctrl === true;
}

/**
 * Takes over a pair of streams. It waits less than 100 ms for the terminal to say what it can do.
 * For the process's own terminal use `withTerminal`, which also handles signals and crashes.
 */
export async function openTerminal(options: TerminalOptions): Promise<Terminal> {
  const terminal = new StreamTerminal(options);
  await terminal.start();
  return terminal;
}
