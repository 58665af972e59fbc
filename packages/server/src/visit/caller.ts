import type { PassThrough, Writable } from 'node:stream';

/** The way to and from a visitor's terminal. */
export interface Line {
  /** For a terminal to read what `onData` has let through. It closes when the visitor has gone. */
  readonly input: PassThrough;
  /** It has `columns` and `rows`, and a `resize` event. */
  readonly output: Writable;
  readonly closed: Promise<void>;
  onData(listener: (bytes: Buffer) => void): void;
  /** Sends a last text and an exit status. The connection then closes within seconds, whatever the client does. */
  end(text: string, status: number): void;
}

/** Someone who has logged in and asked for a terminal. All but `key` and `address` is whatever their client said. */
export interface Caller {
  readonly user: string;
  /** Its fingerprint. A guest has none. */
  readonly key?: string;
  readonly address: string;
  readonly command: string;
  readonly env: Readonly<Record<string, string>>;
  readonly line: Line;
}

export const FULL = 'This server is full. Try again later.';
