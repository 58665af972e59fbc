/** `where` names the piece of a game's code that was running. */
export type WarningListener = (message: string, where?: string) => void;

const MOST_WARNINGS = 20;

/** Prints each message once, and only so many, as a mistake is usually made again in every tick. */
export function printingOnce(): WarningListener {
  const printed = new Set<string>();
  return (message, where) => {
    if (printed.has(message) || printed.size === MOST_WARNINGS) return;
    printed.add(message);
    console.warn(`Warning${where ? ` from "${where}"` : ''}: ${message}`);
  };
}

/** It belongs to a game only while that game's code is running, so games in one process never hear each other. */
let listener: WarningListener = printingOnce();
let running: string | undefined;
const watchers = new Set<WarningListener>();

/**
 * Reports a mistake that an earlier release let pass, so that an error would stop a game that works.
 * A test fails on it, `dev` shows it, and a player's terminal prints it after exit. Go on sensibly after the call.
 */
export function warn(message: string): void {
  for (const watcher of watchers) watcher(message);
  listener(message, running);
}

/** Hears every warning in this process, for a tool that runs one game and loads its modules. Returns a way to stop. */
export function onWarning(watcher: WarningListener): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export function withWarnings(heard: WarningListener, where: string, work: () => void): void {
  const outer = listener;
  const outerName = running;
  listener = heard;
  running = where;
  try {
    work();
  } finally {
    listener = outer;
    running = outerName;
  }
}
