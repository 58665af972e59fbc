/** Milliseconds between reports: a terminal's line is rewritten, but a log's lines pile up. */
const [ON_A_TERMINAL, IN_A_LOG] = [250, 2000];
const ERASE_LINE = '\r\x1b[K';

/** Says on standard error how far a long export has come. A short one says nothing. */
export class Progress {
  readonly #total: number;
  readonly #interval = process.stderr.isTTY ? ON_A_TERMINAL : IN_A_LOG;
  #due = performance.now() + this.#interval;
  #isShown = false;

  constructor(total: number) {
    this.#total = total;
    process.prependListener('exit', this.clear);
  }

  report(tick: number): void {
    if (performance.now() < this.#due) return;
    this.#due = performance.now() + this.#interval;
    this.#isShown = process.stderr.isTTY;
    const text = `Exporting: ${Math.floor((100 * tick) / this.#total)}% (tick ${tick} of ${this.#total})`;
    process.stderr.write(this.#isShown ? `${ERASE_LINE}${text}\r` : `${text}\n`);
  }

  readonly clear = (): void => {
    process.off('exit', this.clear);
    if (this.#isShown) process.stderr.write(ERASE_LINE);
  };
}
