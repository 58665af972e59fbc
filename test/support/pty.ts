import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type IPty, spawn } from '@lydell/node-pty';
import { onTestFinished, vi } from 'vitest';
import { Emulator } from './emulator.ts';

export interface PtyOptions {
  columns?: number;
  rows?: number;
  cwd?: string;
  /** Added to an environment that is cleared of what describes the terminal the tests run in. */
  env?: NodeJS.ProcessEnv;
  /** Acknowledge the kitty keyboard protocol. The test then types its sequences. */
  kitty?: boolean;
}

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const OUTER_TERMINAL = /^(TERM|COLORTERM|NO_COLOR|FORCE_COLOR|TMUX|STY|ZELLIJ|WT_SESSION|CI$|VITEST)/;
/** Private modes that are on in a fresh terminal: auto-wrap and the cursor. */
const ON_BY_DEFAULT = [7, 25];
const REPORT = 7777;
/** Stands in for the user's shell. It outlives the command, so that the terminal can be examined afterwards. */
const SHELL = `
report() { printf '\\033]${REPORT};%s=%s\\007' "$1" "$2"; }
trap : HUP INT QUIT
report tty "$(tty)"
report termios "$(stty -g)"
sh -c 'printf "\\033]${REPORT};pid=%s\\007" $$; exec "$@"' sh "$@"
report status $?
report unread "$(head -n 1 | od -An -v -tx1 | tr -d ' \\n')"
exec cat`;

/** The command that runs a TypeScript file in one process. */
export function typescript(file: string | URL, ...args: string[]): string[] {
  return [
    process.execPath,
    '--import',
    import.meta.resolve('tsx'),
    file instanceof URL ? fileURLToPath(file) : file,
    ...args,
  ];
}

/**
 * A command on a real pty, shown on an emulator that answers its queries. Make it inside a test; it ends with the test.
 *
 * @example
 * const pty = new Pty(typescript('apps/snake/src/main.ts'));
 * await pty.waitFor('SNAKE');
 * pty.type('\x03');
 * expect(await pty.exited()).toBe(130);
 * expect(pty.leftChanged()).toEqual([]);
 */
export class Pty {
  readonly screen: Emulator;
  readonly #pty: IPty;
  readonly #reports = new Map<string, string>();
  readonly #keyboardStacks = { normal: [] as number[], alternate: [] as number[] };
  #open = true;

  constructor(command: readonly string[], { columns = 80, rows = 24, cwd = ROOT, env, kitty }: PtyOptions = {}) {
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_TERMINAL.test(name)));
    this.screen = new Emulator(columns, rows);
    this.#pty = spawn('sh', ['-c', SHELL, 'sh', ...command], {
      name: env?.TERM ?? 'xterm-256color',
      cols: columns,
      rows,
      cwd,
      env: { ...inherited, TSX_TSCONFIG_PATH: `${ROOT}tsconfig.json`, COLORTERM: 'truecolor', ...env },
    });
    const { terminal } = this.screen;
    this.#pty.onData((data) => terminal.write(data));
    terminal.onData((reply) => this.type(reply));
    terminal.parser.registerOscHandler(REPORT, (report) => {
      const at = report.indexOf('=');
      this.#reports.set(report.slice(0, at), report.slice(at + 1));
      return true;
    });
    this.#followKeyboardFlags(kitty);
    onTestFinished(() => {
      this.hangUp();
      try {
        process.kill(-this.#pty.pid, 'SIGKILL');
      } catch {
        // Everything has ended already.
      }
    });
  }

  type(text: string): void {
    if (this.#open) this.#pty.write(text);
  }

  /** Waits until the screen shows some text, or a condition holds. A failure prints the screen. */
  async waitFor(wanted: string | RegExp | (() => boolean)): Promise<void> {
    const check = (): void => {
      const text = this.screen.text();
      const met =
        typeof wanted === 'function'
          ? wanted()
          : typeof wanted === 'string'
            ? text.includes(wanted)
            : wanted.test(text);
      if (!met) throw new Error(`Waited in vain for ${wanted}. The screen shows:\n${text}`);
    };
    await vi.waitFor(check, { timeout: 30_000, interval: 10 });
  }

  resize(columns: number, rows: number): void {
    this.screen.resize(columns, rows);
    this.#pty.resize(columns, rows);
  }

  /** Sends a signal to the command's own process. */
  async signal(signal: NodeJS.Signals): Promise<void> {
    process.kill(Number(await this.#report('pid')), signal);
  }

  /** Stops reading the command's output, as a stalled link does, or starts again. */
  setStalled(stalled: boolean): void {
    if (stalled) this.#pty.pause();
    else this.#pty.resume();
  }

  /** Closes the terminal, as closing its window does. */
  hangUp(): void {
    if (this.#open) (this.#pty as IPty & { destroy(): void }).destroy();
    this.#open = false;
  }

  /** The exit status as a shell sees it, once all the command's output is on the screen. */
  async exited(): Promise<number> {
    return Number(await this.#report('status'));
  }

  /** The input that the command left for the shell to read. */
  async unread(): Promise<string> {
    await this.exited();
    this.type('\n');
    return Buffer.from(await this.#report('unread'), 'hex')
      .toString()
      .slice(0, -1);
  }

  /** The line settings now, as `stty -g` prints them. */
  termios(): string {
    const tty = openSync(this.#reports.get('tty') ?? '', constants.O_RDWR | constants.O_NOCTTY);
    try {
      return execFileSync('stty', ['-g'], { stdio: [tty, 'pipe', 'pipe'], encoding: 'utf8' }).trim();
    } finally {
      closeSync(tty);
    }
  }

  /** All that differs from a fresh terminal: `mode 1049`, `keyboard flags`, `termios`. Empty if it is restored. */
  leftChanged(): string[] {
    const modes = [...this.screen.privateModes].filter(([mode, on]) => on !== ON_BY_DEFAULT.includes(mode));
    return [
      ...modes.map(([mode]) => `mode ${mode}`),
      ...(Object.values(this.#keyboardStacks).flat().length > 0 ? ['keyboard flags'] : []),
      ...(this.termios() === this.#reports.get('termios') ? [] : ['termios']),
    ];
  }

  async #report(name: string): Promise<string> {
    await this.waitFor(() => this.#reports.has(name));
    return this.#reports.get(name) ?? '';
  }

  /** xterm.js lacks the kitty protocol, so its stacks of flags, one for each screen, are kept here. */
  #followKeyboardFlags(acknowledge = false): void {
    const { parser, buffer } = this.screen.terminal;
    const on = (prefix: string, act: (stack: number[], value: number) => unknown): void => {
      parser.registerCsiHandler({ prefix, final: 'u' }, ([value]) => {
        act(this.#keyboardStacks[buffer.active.type], Number(value));
        return true;
      });
    };
    on('>', (stack, flags) => stack.push(flags));
    on('<', (stack, count) => stack.splice(-(count || 1)));
    on('?', (stack) => acknowledge && this.type(`\x1b[?${stack.at(-1) ?? 0}u`));
  }
}
