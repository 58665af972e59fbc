const EXIT_MILLISECONDS = 500;

/** A game's module has run, and may have left a timer or a socket that would keep the command from ending. */
export function exitSoon(): void {
  setTimeout(() => process.exit(), EXIT_MILLISECONDS).unref();
}
