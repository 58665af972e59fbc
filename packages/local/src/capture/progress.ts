import { hasCursor, now, showProgress } from '@ttycade/terminal';

/** A log's lines pile up, so they come seldom. */
const SECONDS_BETWEEN_LINES = 2;

/** Says on standard error how far a long export has come: a bar on a terminal, lines in a log. A short one says nothing. */
export class Progress {
  readonly #total: number;
  #tick = 0;
  #due = now() + SECONDS_BETWEEN_LINES;
  readonly clear = showProgress(() => ({ title: this.#title(), share: this.#tick / this.#total }), true);

  constructor(total: number) {
    this.#total = total;
  }

  report(tick: number): void {
    this.#tick = tick;
    if (hasCursor(process.stderr) || now() < this.#due) return;
    this.#due = now() + SECONDS_BETWEEN_LINES;
    process.stderr.write(`${this.#title()}\n`);
  }

  #title(): string {
    return `Exporting: ${Math.floor((100 * this.#tick) / this.#total)}% (tick ${this.#tick} of ${this.#total})`;
  }
}
