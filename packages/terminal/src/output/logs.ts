import { StringDecoder } from 'node:string_decoder';
import { stripVTControlCharacters } from 'node:util';

/** What the program printed while it had the screen. */
export interface Logs {
  /** The latest lines, oldest first, free of control codes. */
  readonly lines: readonly string[];
  /** How many earlier lines were let go. */
  readonly dropped: number;
}

const MOST_LINES = 1000;
const LONGEST_LINE = 2000;

/** Text with nothing in it that a terminal would obey, but for tabs and line ends. */
export function harmless(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '');
}

/** Keeps what is written to some streams off the screen, until `release`. */
export class LogCapture implements Logs {
  readonly lines: string[] = [];
  dropped = 0;
  #lineIsOpen = false;
  readonly #undo: (() => void)[] = [];

  /** With `onText`, the text goes there as it is, and none is kept. */
  capture(stream: NodeJS.WriteStream, onText = (text: string): void => this.#add(text)): void {
    const own = Object.getOwnPropertyDescriptor(stream, 'write');
    const utf8 = new StringDecoder('utf8');
    stream.write = (chunk: Uint8Array | string, ...rest: unknown[]): boolean => {
      onText(utf8.write(chunk as Buffer | string));
      const callback = rest.at(-1);
      if (typeof callback === 'function') process.nextTick(callback);
      return true;
    };
    this.#undo.push(() =>
      own ? Object.defineProperty(stream, 'write', own) : Reflect.deleteProperty(stream, 'write'),
    );
  }

  /** Gives the streams back, and returns the text to show. */
  release(): string {
    for (const undo of this.#undo.splice(0)) undo();
    const notice = this.dropped > 0 ? [`(${this.dropped} earlier lines were dropped)`] : [];
    return [...notice, ...this.lines].map((line) => `${line}\n`).join('');
  }

  #add(text: string): void {
    const pieces = harmless(text).split('\n');
    const endsLine = pieces.at(-1) === '';
    if (endsLine) pieces.pop();
    if (pieces.length === 0) return;
    if (this.#lineIsOpen) pieces[0] = this.lines.pop() + pieces[0];
    this.#lineIsOpen = !endsLine;
    for (const line of pieces) {
      // A slice would keep the whole of a huge string alive, so the start is copied.
      this.lines.push(line.length > LONGEST_LINE ? `${Buffer.from(line.slice(0, LONGEST_LINE))}…` : line);
    }
    this.dropped += this.lines.splice(0, this.lines.length - MOST_LINES).length;
  }
}
