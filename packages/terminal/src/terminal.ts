import type { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { InputEvent } from '@ttycade/core';
import type { Capabilities } from './capabilities/capabilities.ts';
import type { InlineArea } from './output/inline-area.ts';

export interface TerminalOptions {
  /** What the player types. It is put in raw mode if it has one. */
  readonly input: Readable & { isTTY?: boolean; isRaw?: boolean; setRawMode?(raw: boolean): unknown };
  /** The screen. Its size is read from `columns` and `rows`, again on each `resize` event, and is otherwise measured. */
  readonly output: Writable & { columns?: number; rows?: number };
  /** The player's environment: `TERM`, `COLORTERM`, `NO_COLOR` and the like. */
  readonly env?: NodeJS.ProcessEnv;
  readonly mouse?: boolean;
  /** The player wants only ASCII, so no other character is sent to be measured. */
  readonly ascii?: boolean;
  /** Stays on the main screen, and takes only the rows from the cursor down. */
  readonly inline?: boolean;
}

export interface TerminalEvents {
  /** Every key press is followed by one release, real or inferred. Events wait for the first listener. */
  input: [event: InputEvent];
  resize: [];
  /** The picture is gone and time may have passed, as after `fg`: repaint, and reset the clock. It may come twice. */
  resume: [];
  /** Ctrl+L or a return of focus: other output may have spoilt the picture. The key or focus is an `input` too. */
  repaint: [];
  /** `busy` has turned false. */
  drain: [];
  /** `capabilities` has changed. */
  capabilities: [];
  /** Ctrl+C. */
  interrupt: [];
  /** Ctrl+Z. */
  suspend: [];
  /** The other end has gone. The terminal is closed already. */
  hangup: [];
}

/** One terminal on a pair of streams, with the cursor hidden. Unless inline, it is on the alternate screen with auto-wrap off. */
export interface Terminal extends EventEmitter<TerminalEvents> {
  readonly columns: number;
  readonly rows: number;
  /** Replaced as late replies and keys tell more, so read it afresh. */
  readonly capabilities: Capabilities;
  /** Where to draw, if it was opened inline. */
  readonly inline: InlineArea | undefined;
  /** True while earlier output is still on its way: skip the frame. */
  readonly busy: boolean;
  /** Sends whole sequences and characters. It never blocks, and the buffer is free for reuse at once. */
  write(bytes: Uint8Array | string): void;
  setMouse(on: boolean): void;
  /**
   * Undoes every mode at once, and resolves when late replies and releases have been swallowed: wait for that before
   * ending a connection. A second call does nothing more.
   */
  close(): Promise<void>;
}
