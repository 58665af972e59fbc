const QUIET_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 100;
const BAR_CELLS = 20;
const ERASE_LINE = '\r\x1b[K';
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Shows a bar on one line of the terminal once loading has taken a while. Returns how to take it away.
 * It changes no mode and leaves the cursor showing, so that even a kill leaves the terminal sound.
 */
export function showProgress(count: () => { done: number; total: number }): () => void {
  const { stderr } = process;
  if (!stderr.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') return () => {};
  let shown = false;
  let timer = setTimeout(draw, QUIET_MILLISECONDS).unref();

  function draw(): void {
    timer = setTimeout(draw, REDRAW_MILLISECONDS).unref();
    // Raw input means that a game has the screen.
    if (process.stdin.isRaw) return;
    if (!shown) {
      for (const signal of SIGNALS) process.on(signal, interrupt);
      process.on('exit', stop);
    }
    shown = true;
    const { done, total } = count();
    const bar = '#'.repeat(Math.floor((BAR_CELLS * done) / total)).padEnd(BAR_CELLS, '.');
    // A line that wrapped could not be erased.
    stderr.write(`\r${`Loading ${done}/${total} [${bar}]`.slice(0, (stderr.columns || 80) - 3)}\x1b[K`);
  }

  function interrupt(signal: NodeJS.Signals): void {
    stop();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }

  function stop(): void {
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off('exit', stop);
    if (shown) stderr.write(ERASE_LINE);
    shown = false;
  }

  return stop;
}
