import { once } from 'node:events';
import type { InputEvent } from '@ttycade/core';
import { type Clip, frameAt, MODES, Screen, type Sheet } from '@ttycade/render';
import type { Terminal } from '@ttycade/terminal';
import { DITHERS, drawFitted, type Look } from './fit.ts';
import { drawStatus } from './status.ts';

const POLL_MILLISECONDS = 1000 / 60;

function cycle<Choice>(choices: readonly Choice[], present: Choice, back = false): Choice {
  return choices[(choices.indexOf(present) + (back ? choices.length - 1 : 1)) % choices.length];
}

/** Plays a sheet on a terminal. A still image is a sheet of one frame. */
export class Viewer {
  readonly #terminal: Terminal;
  readonly #name: string;
  readonly #clips: Sheet['clips'];
  readonly #color: Look['color'] | undefined;
  readonly #leaving = new AbortController();
  #mode: Look['mode'];
  #dither: Look['dither'];
  #clip: string;
  #started = performance.now();
  #screen: Screen | undefined;
  /** The frame that the terminal shows, or nothing if it must be drawn again. */
  #shown: number | undefined;

  constructor(
    terminal: Terminal,
    name: string,
    { clips }: Sheet,
    { mode = 'half-block', color, dither = 'none' }: Partial<Look>,
  ) {
    this.#terminal = terminal;
    this.#name = name;
    this.#clips = clips;
    this.#color = color;
    this.#mode = mode;
    this.#dither = dither;
    this.#clip = Object.keys(clips)[0];
  }

  /** Resolves when the user leaves. */
  async show(signal: AbortSignal): Promise<void> {
    const reset = (): void => this.#reset();
    this.#terminal.on('resize', reset).on('resume', reset).on('capabilities', reset);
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
    if (event.type !== 'press') return;
    const { key, shift } = event;
    if (key === 'escape' || key === 'q') this.#leaving.abort();
    else if (key === 'm') {
      this.#mode = cycle(MODES, this.#mode, shift);
      this.#reset();
    } else if (key === 'd') {
      this.#dither = cycle(DITHERS, this.#dither, shift);
      this.#shown = undefined;
    } else if (key === 'left' || key === 'right') {
      this.#clip = cycle(Object.keys(this.#clips), this.#clip, key === 'left');
      this.#started = performance.now();
      this.#shown = undefined;
    }
  }

  #paint(): void {
    const { columns, rows, capabilities, busy } = this.#terminal;
    const clip = this.#clips[this.#clip];
    // A clip that ends would leave nothing to watch.
    const endless: Clip = clip.play === 'once' ? { ...clip, play: 'loop' } : clip;
    const { frame } = frameAt(endless, (performance.now() - this.#started) / 1000);
    if (busy || frame === this.#shown) return;
    this.#shown = frame;
    const look = { mode: this.#mode, color: this.#color ?? capabilities.color, dither: this.#dither };
    this.#screen ??= new Screen({ columns, rows, mode: look.mode, color: look.color });
    this.#screen.clear();
    if (rows > 1) drawFitted(this.#screen, rows - 1, clip.frames, frame, look);
    this.#drawStatus(this.#screen, clip, frame);
    this.#terminal.write(this.#screen.flush());
  }

  #drawStatus(screen: Screen, { frames }: Clip, frame: number): void {
    const { width, height } = frames[frame];
    const count = frames.length > 1 ? [`${frame + 1}/${frames.length}`] : [];
    drawStatus(
      screen,
      [this.#name, ...count, `${width}x${height}`],
      [
        ...(Object.keys(this.#clips).length > 1 ? [['←→', this.#clip] as const] : []),
        ['m', this.#mode],
        ['d', this.#dither === 'none' ? 'no dither' : this.#dither],
        ['q', 'quit'],
      ],
    );
  }
}
