import { readFileSync } from 'node:fs';
import { type IPty, spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';

/** Each frame starts with this, in a terminal that can show a frame all at once. */
export const FRAME_START = '\x1b[?2026h';
const REPLIES = { '\x1b[?2026$p': '\x1b[?2026;2$y', '\x1b[5n': '\x1b[0n', '\x1b[c': '\x1b[?62c' };
const SETTINGS = [
  'UserKnownHostsFile=/dev/null',
  'GlobalKnownHostsFile=/dev/null',
  'StrictHostKeyChecking=no',
  'IdentityAgent=none',
  'IdentitiesOnly=yes',
  'LogLevel=ERROR',
  'SetEnv=FORCE_COLOR=3',
];

/** OpenSSH in a terminal of 80x24 with 24-bit colour, which answers queries at once. */
export class Client {
  readonly pty: IPty;
  readonly ended: Promise<unknown>;
  frames = 0;
  /** A sequence may be split between two reads. */
  #tail = '';

  constructor(port: number, name: string, key = 'none') {
    const options = [...SETTINGS, `IdentityFile=${key}`].flatMap((setting) => ['-o', setting]);
    const args = ['-F', '/dev/null', ...options, '-p', String(port), '-l', name, '127.0.0.1'];
    this.pty = spawn('ssh', args, { name: 'xterm-256color', cols: 80, rows: 24 });
    this.ended = new Promise((resolve) => this.pty.onExit(resolve));
    this.pty.onData((data) => {
      const count = (code: string): number => (this.#tail.slice(1 - code.length) + data).split(code).length - 1;
      for (const [query, reply] of Object.entries(REPLIES))
        if (count(query) > 0) this.pty.write(reply.repeat(count(query)));
      this.frames += count(FRAME_START);
      this.#tail = (this.#tail + data).slice(-16);
    });
  }

  /** All that ssh has read: what came over the wire, and the few bytes typed. */
  get bytes(): number {
    return Number(/rchar: (\d+)/.exec(readFileSync(`/proc/${this.pty.pid}/io`, 'utf8'))?.[1]);
  }

  /** Calls back with the top row of the screen after each read, and the time at which that came. */
  watchTopRow(listener: (text: string, time: number) => void): void {
    const terminal = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true, scrollback: 0 });
    this.pty.onData((data) => {
      const time = performance.now();
      terminal.write(data, () => listener(terminal.buffer.active.getLine(0)?.translateToString() ?? '', time));
    });
  }

  kill(): Promise<unknown> {
    this.pty.kill('SIGKILL');
    return this.ended;
  }
}
