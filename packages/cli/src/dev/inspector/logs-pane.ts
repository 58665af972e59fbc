import { clamp } from '@ttycade/core';
import type { Logs } from '@ttycade/terminal';
import { fold, hint, type Line } from '../lines.ts';
import type { Pane } from './pane.ts';

/** What the game has printed. It follows the newest line unless it has been scrolled up. */
export class LogsPane implements Pane {
  readonly title = 'Logs';
  readonly #logs: Logs;
  /** Lines count from the first ever printed. */
  #first = 0;
  #end: number | undefined;

  constructor(logs: Logs) {
    this.#logs = logs;
  }

  get #printed(): number {
    return this.#logs.dropped + this.#logs.lines.length;
  }

  forget(): void {
    this.#first = this.#printed;
    this.#end = undefined;
  }

  lines(width: number, rows: number): Line[] {
    const { lines, dropped } = this.#logs;
    const first = Math.max(this.#first, dropped);
    if (first === this.#printed) return [hint('console.log() prints here.')];
    const foldAt = (index: number): string[] => fold(lines[index - dropped], width);
    let end = clamp(this.#end ?? this.#printed, first, this.#printed);
    const shown: string[] = [];
    for (let index = end - 1; index >= first && shown.length < rows; index--) shown.unshift(...foldAt(index));
    while (shown.length < rows && end < this.#printed) shown.push(...foldAt(end++));
    this.#end = end < this.#printed ? end : undefined;
    return shown.slice(Math.max(0, shown.length - rows)).map((text) => ({ left: [[text]] }));
  }

  scroll(lines: number): void {
    this.#end = clamp((this.#end ?? this.#printed) + lines, 0, Number.MAX_SAFE_INTEGER);
  }
}
