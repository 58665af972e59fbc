import { eraseLine, hasColor, hasCursor, type KitBar, withKit } from './kit.ts';

const QUIET_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 100;
const BAR_COLUMNS = 24;
/** terminal-kit throws if the bar has no room. */
const LEAST_BAR_COLUMNS = 6;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** What is being done, and how much of it from 0 to 1. With no `share`, a wheel turns. */
interface Status {
  readonly title: string;
  readonly share?: number;
}

/**
 * Shows a bar on one line of the terminal once some work has taken a while. Returns how to take it away.
 * It changes no mode and leaves the cursor showing, so that even a kill leaves the terminal sound.
 */
export function showProgress(status: () => Status): () => void {
  const { stderr } = process;
  if (!hasCursor(stderr) || !process.stdout.isTTY) return () => {};
  let draws = 0;
  let timer = setTimeout(draw, QUIET_MILLISECONDS).unref();

  function draw(): void {
    timer = setTimeout(draw, REDRAW_MILLISECONDS).unref();
    // Raw input means that a game has the screen.
    if (process.stdin.isRaw) return;
    if (draws === 0) {
      for (const signal of SIGNALS) process.on(signal, interrupt);
      process.on('exit', stop);
    }
    stderr.write(barOf(status(), draws++));
  }

  function interrupt(signal: NodeJS.Signals): void {
    stop();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }

  function stop(): void {
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off('exit', stop);
    if (draws > 0) stderr.write(withKit(eraseLine));
    draws = 0;
  }

  return stop;
}

/** A bar is made for each draw, since one keeps its first width and the window may change. */
function barOf({ title, share }: Status, turns: number): string {
  // A line that wrapped could not be erased.
  const width = Math.min(title.length + 1 + BAR_COLUMNS, (process.stderr.columns || 80) - 3);
  if (width < 2 * LEAST_BAR_COLUMNS) return '';
  let bar: KitBar | undefined;
  withKit((terminal) => {
    const plain = terminal.noFormat;
    terminal.width = width + 1;
    bar = terminal.progressBar({
      ...{ title, titleSize: Math.min(title.length + 1, width - LEAST_BAR_COLUMNS), width },
      ...{ syncMode: true, minRefreshTime: 0 },
      ...{ titleStyle: plain, etaStyle: plain, itemStyle: plain, barBracketStyle: plain },
      barStyle: hasColor() ? plain.cyan : plain,
    });
    // The wheel takes a quarter turn at each update.
    for (let turn = turns % 4; turn > 0; turn--) bar.update({});
  });
  const line = withKit((terminal) => {
    bar?.update({ progress: share });
    // terminal-kit leaves the cursor on the title's first letter.
    terminal.column(share === undefined ? Math.min(width, title.length + 5) : width + 2);
  });
  return withKit(eraseLine) + line;
}
