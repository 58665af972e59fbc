import { barOf, type Status } from './bar.ts';
import { hasCursor } from './kit.ts';
import { cursorMoves } from './moves.ts';

const QUIET_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 100;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Shows a bar on one line of the terminal once some work has taken a while. Returns how to take it away.
 * It changes no mode and leaves the cursor showing, so that even a kill leaves the terminal sound.
 * By default there is none while the output is piped, as a pager may have the terminal.
 */
export function showProgress(status: () => Status, isWanted = process.stdout.isTTY === true): () => void {
  const { stderr } = process;
  if (!hasCursor(stderr) || !isWanted) return () => {};
  let draws = 0;
  let timer = setTimeout(draw, QUIET_MILLISECONDS).unref();

  function draw(): void {
    timer = setTimeout(draw, REDRAW_MILLISECONDS).unref();
    // Raw input means that a game has the screen.
    if (process.stdin.isRaw) return;
    if (draws === 0) {
      for (const signal of SIGNALS) process.on(signal, interrupt);
      process.prependListener('exit', stop);
    }
    // A line that wrapped could not be erased.
    stderr.write(cursorMoves().clearLine + barOf(status(), (stderr.columns || 80) - 3, draws++));
  }

  function interrupt(signal: NodeJS.Signals): void {
    stop();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }

  function stop(): void {
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off('exit', stop);
    if (draws > 0) stderr.write(cursorMoves().clearLine);
    draws = 0;
  }

  return stop;
}
