import { once } from 'node:events';
import type { InputEvent } from '@ttycade/core';
import type { Screen } from '@ttycade/encoder';
import { MODES } from '@ttycade/render';
import { canShow, screenFor, type Terminal } from '@ttycade/terminal';
import { DITHERS, type Look } from './fit.ts';
import { drawStatus } from './status.ts';
import { cycle, type Subject } from './subject.ts';

const POLL_MILLISECONDS = 1000 / 60;

/** Shows a subject on a terminal, over a status line. */
export class Viewer {
  readonly #terminal: Terminal;
  readonly #name: string;
  readonly #subject: Subject;
  readonly #color: Look['color'] | undefined;
  readonly #namedMode: Look['mode'] | undefined;
  readonly #leaving = new AbortController();
  #mode: Look['mode'];
  #dither: Look['dither'];
  #screen: Screen | undefined;
  /** The moment that the terminal shows, or nothing if it must be drawn again. */
  #shown: string | undefined;

  constructor(terminal: Terminal, name: string, subject: Subject, { mode, color, dither = 'none' }: Partial<Look>) {
    this.#terminal = terminal;
    this.#name = name;
    this.#subject = subject;
    this.#color = color;
    this.#namedMode = mode;
    this.#mode = mode ?? 'half-block';
    this.#dither = dither;
  }

  /** Resolves when the user leaves. */
  async show(signal: AbortSignal): Promise<void> {
    const reset = (): void => this.#reset();
    this.#terminal.on('resize', reset).on('resume', reset).on('capabilities', reset).on('repaint', reset);
    this.#terminal.on('input', (event) => this.#obey(event));
    const timer = setInterval(() => this.#paint(), POLL_MILLISECONDS);
    signal.addEventListener('abort', () => clearInterval(timer));
    await once(this.#leaving.signal, 'abort');
  }

  #reset(): void {
    this.#screen = undefined;
    this.#shown = undefined;
  }

  #obey(event: InputEvent): void {
    if (event.type !== 'press' && event.type !== 'repeat') return;
    const { key, shift = false } = event;
    if (event.type === 'repeat') this.#subject.hold?.(key, shift);
    else if (key === 'escape' || key === 'q') this.#leaving.abort();
    else if (key === 'm') {
      this.#mode = cycle(MODES, this.#mode, shift);
      this.#reset();
    } else if (key === 'd') {
      this.#dither = cycle(DITHERS, this.#dither, shift);
      this.#shown = undefined;
    } else this.#subject.obey(key, shift);
  }

  #paint(): void {
    const { rows, capabilities, busy } = this.#terminal;
    const moment = this.#subject.advance();
    if (busy || moment === this.#shown) return;
    this.#shown = moment;
    const keepsMode = this.#mode === this.#namedMode;
    const mode = keepsMode || canShow(capabilities, this.#mode) ? this.#mode : 'ascii';
    const look = { mode, color: this.#color ?? capabilities.color, dither: this.#dither };
    this.#screen ??= screenFor(this.#terminal, { mode: this.#mode, keepsMode, color: look.color });
    this.#screen.clear();
    const { title = this.#name, details, keys } = this.#subject.draw(this.#screen, rows - 1, look);
    drawStatus(
      this.#screen,
      [title, ...details],
      [...keys, ['m', mode], ['d', this.#dither === 'none' ? 'no dither' : this.#dither], ['q', 'quit']],
    );
    this.#terminal.write(this.#screen.flush());
  }
}
