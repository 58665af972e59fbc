import { createRequire } from 'node:module';
import { PassThrough, Writable } from 'node:stream';
import { outputColor } from '../script/print.ts';

export type StyleName = 'bold' | 'dim' | 'cyan' | 'green' | 'yellow';
type Writer = (text: string) => void;

export interface KitBar {
  update(change: { progress?: number }): void;
}

/** The little of a terminal-kit terminal that is used. Each call writes. */
export interface KitTerminal {
  width: number;
  /** Without this, `^` and `%` in a text are markup. */
  readonly noFormat: Writer & Readonly<Record<StyleName, Writer>>;
  bgColor(index: number, text: string): void;
  bgColor256(index: number, text: string): void;
  bgColorRgb(red: number, green: number, blue: number, text: string): void;
  up(rows: number): void;
  down(rows: number): void;
  column(fromOne: number): void;
  eraseLine(): void;
  eraseDisplayBelow(): void;
  table(rows: readonly (readonly string[])[], options: object): void;
  progressBar(options: object): KitBar;
}

interface Kit {
  createTerminal(options: object): KitTerminal;
  wordWrapAnsi(text: string, width: number): string[];
}

/** It is slow to load, so it waits for its first use. */
export function loadKit(): Kit {
  return createRequire(import.meta.url)('terminal-kit');
}

let written = '';
let terminal: KitTerminal | undefined;

/**
 * What terminal-kit writes for some calls. It never holds the real streams: it would misread input, and at exit it
 * writes resets, even into a pipe.
 */
export function withKit(use: (terminal: KitTerminal) => void): string {
  if (!terminal) {
    const stdout = new Writable({
      decodeStrings: false,
      write(text: string, _, done): void {
        written += text;
        done();
      },
    });
    Object.assign(stdout, { columns: 80, rows: 24 });
    // Its own detection is stale, so it sends all that it is asked to, and `hasColor` decides what is asked.
    terminal = loadKit().createTerminal({ stdin: new PassThrough(), stdout, stderr: stdout, appId: 'xterm-truecolor' });
  }
  written = '';
  use(terminal);
  return written;
}

export function hasColor(): boolean {
  return outputColor() !== 'none';
}

/** Whether the cursor can be moved there. */
export function hasCursor({ isTTY }: NodeJS.WriteStream): boolean {
  return Boolean(isTTY) && process.env.TERM !== 'dumb';
}
