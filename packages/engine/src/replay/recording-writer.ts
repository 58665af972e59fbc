import type { ByteSink, Digest } from '@ttycade/core';
import type { SessionEvent } from '../session/playable.ts';
import type { Start } from '../session/session.ts';
import { CHECK_LENGTH, checkOf, FORMAT, VERSION } from './format.ts';
import { PartChecks } from './part-checks.ts';
import { RELEASE } from './release.ts';

const CHECKS_A_LINE = 30;

/** Appends a recording's lines as play goes. Input is written before its tick runs, as that tick may never return. */
export class RecordingWriter {
  readonly #file: ByteSink;
  readonly #parts = new PartChecks();
  #ticks = 0;
  #firstUnwritten = 0;
  #checks = '';

  constructor(file: ByteSink, game: string, start: Start, runtime: string) {
    this.#file = file;
    this.#write({ format: FORMAT, version: VERSION, game, madeWith: { ttycade: RELEASE, runtime }, start });
  }

  beginTick(events: readonly SessionEvent[]): void {
    this.#ticks++;
    if (events.length > 0) this.#write([this.#ticks, ...events]);
  }

  addCheck({ whole, parts }: Digest): void {
    this.#parts.add(parts, this.#checks.length / CHECK_LENGTH);
    this.#checks += checkOf(whole);
    if (this.#checks.length === CHECKS_A_LINE * CHECK_LENGTH) this.#writeChecks();
  }

  close(): void {
    if (this.#checks) this.#writeChecks();
    this.#write({ end: this.#ticks });
  }

  #writeChecks(): void {
    this.#write([this.#firstUnwritten, this.#checks, this.#parts.endLine()]);
    this.#firstUnwritten += this.#checks.length / CHECK_LENGTH;
    this.#checks = '';
  }

  #write(line: object): void {
    this.#file.write(new TextEncoder().encode(`${JSON.stringify(line)}\n`));
  }
}
