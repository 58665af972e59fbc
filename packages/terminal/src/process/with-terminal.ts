import { isatty } from 'node:tty';
import { inspect } from 'node:util';
import { UsageError } from '@ttycade/core';
import { listen } from '../listen.ts';
import { harmless, LogCapture, type Logs } from '../output/logs.ts';
import { INLINE, WHOLE_SCREEN } from '../output/modes.ts';
import { StreamTerminal } from '../stream-terminal.ts';
import type { Terminal, TerminalOptions } from '../terminal.ts';
import { closeIfOpen } from './descriptors.ts';
import { controlJobs } from './job-control.ts';
import { lease } from './lease.ts';
import { requestIn } from './stuck-input.ts';
import { spendExitHandlers, statusOf, watchProcess } from './watchdog.ts';

const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT'] as const;

/**
 * Lends the process's terminal to a function, and restores it on every way out.
 *
 * The function's result or error is passed on. Ctrl+C, a signal, a closed terminal and an uncaught error end the process
 * through `process.exit`, so `exit` handlers run, even from within an endless loop.
 * `signal` is aborted in every case. What is printed meanwhile goes to `logs`, and is shown afterwards.
 * Inline, it scrolls above the picture instead.
 *
 * @example
 * await withTerminal({}, async (terminal) => {
 *   terminal.write('Press any key');
 *   await once(terminal, 'input');
 * });
 */
export async function withTerminal<Result>(
  { mouse, ascii, inline }: Pick<TerminalOptions, 'mouse' | 'ascii' | 'inline'>,
  use: (terminal: Terminal, signal: AbortSignal, logs: Logs) => Result | Promise<Result>,
): Promise<Result> {
  const { stdin, stdout, stderr, env } = process;
  requireTerminal(stdin.isTTY, stdout.isTTY);
  lease.evict?.();
  const descriptors = [0, 1, 2].filter(isatty);
  const terminal = new StreamTerminal({ input: stdin, output: stdout, env, mouse, ascii, inline });
  const logs = new LogCapture();
  const leaving = new AbortController();

  function restore(): void {
    if (leaving.signal.aborted) return;
    leaving.abort();
    lease.isHeld = false;
    stopControllingJobs();
    terminal.close();
    stopListening();
    const text = logs.release();
    if (text && isatty(1)) stdout.write(text);
  }

  function exit(code: number, report?: string): void {
    restore();
    if (report) stderr.write(`${harmless(report)}\n`);
    // Node aborts at exit if it cannot reset a terminal that has gone, unless the descriptor is closed.
    process.on('exit', () => {
      for (const descriptor of descriptors) if (!isatty(descriptor)) closeIfOpen(descriptor);
    });
    spendExitHandlers();
    process.exit(code);
  }

  const stopControllingJobs = controlJobs(terminal);
  const stopListening = listen([
    [process, 'exit', restore],
    // Node raises a rejected promise that nobody handles as this too.
    [process, 'uncaughtException', (error: unknown) => exit(1, describe(error))],
    [terminal, 'interrupt', () => exit(statusOf('SIGINT'))],
    [terminal, 'hangup', () => exit(statusOf('SIGHUP'))],
  ]);
  lease.isHeld = true;
  const onText = terminal.inline?.log.bind(terminal.inline);
  logs.capture(stdout, onText);
  // Sent to a file, it does the picture no harm and can be followed live.
  if (stderr.isTTY) logs.capture(stderr, onText);
  const requested = (): 'SIGINT' | 'SIGHUP' | undefined => (leaving.signal.aborted ? undefined : requestIn(stdin, env));
  const lastBytes = (inline ? INLINE : WHOLE_SCREEN).leave;
  const stopWatching = watchProcess({ signals: FATAL_SIGNALS, first: true, exit, requested, lastBytes });
  try {
    await terminal.start();
    return await use(terminal, leaving.signal, logs);
  } finally {
    restore();
    stopWatching();
  }
}

function requireTerminal(input: boolean, output: boolean): void {
  if (input && output) return;
  const cause = input ? 'Output is not' : output ? 'Input is not' : 'Neither input nor output is';
  throw new UsageError(`${cause} a terminal. Run this in one with no pipe or redirection, or add --headless.`);
}

function describe(error: unknown): string {
  return error instanceof UsageError ? error.message : inspect(error);
}
