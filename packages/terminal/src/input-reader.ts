import type { FocusEvent, InputEvent, MouseEvent, PasteEvent } from '@ttycade/core';
import { Alarm, now } from './clock.ts';
import { Decoder } from './decode/decoder.ts';
import { CTRL, type Keystroke } from './decode/keystroke.ts';
import type { AwaitsCursor, Reply } from './decode/replies.ts';
import { type Evidence, Keyboard } from './keys/keyboard.ts';

export interface ReaderEvents {
  input(event: InputEvent): void;
  reply(reply: Reply): void;
  readonly awaitsCursor: AwaitsCursor;
  awaitsReply(): boolean;
  evidence(evidence: Evidence): void;
  /** Raw mode turns these keys from signals into input. */
  control(request: 'interrupt' | 'suspend'): void;
}

/** Bytes in, events out: the decoder and the keyboard, run on the clock. */
export class InputReader {
  readonly keyboard: Keyboard;
  #readAt = 0;
  readonly #buttonsDown = new Map<MouseEvent['button'], MouseEvent>();
  readonly #decoder: Decoder;
  readonly #alarm = new Alarm(() => this.#expire());
  readonly #out: ReaderEvents;

  constructor(env: NodeJS.ProcessEnv, out: ReaderEvents) {
    this.#out = out;
    this.keyboard = new Keyboard(out.input, out.evidence);
    this.#decoder = new Decoder(env, {
      key: (stroke) => this.#key(stroke),
      event: (event) => this.#event(event),
      reply: out.reply,
      awaitsCursor: out.awaitsCursor,
    });
  }

  read(chunk: Buffer | string): void {
    // One time for the whole read, or slow listeners would make keys that came together look like auto-repeat.
    this.#readAt = now();
    this.#decoder.feed(chunk);
    this.#alarm.set(now() + this.#decoder.patience);
  }

  /** Lets go of every key and button, as their releases will not be seen. */
  releaseAll(): void {
    this.keyboard.releaseAll();
    this.releaseButtons();
  }

  releaseButtons(): void {
    for (const event of [...this.#buttonsDown.values()]) this.#event({ ...event, action: 'release' });
  }

  #expire(): void {
    this.#decoder.expire(this.#out.awaitsReply());
    this.#alarm.set(now() + this.#decoder.patience);
  }

  #key(stroke: Keystroke): void {
    const control = stroke.modifiers & CTRL && (stroke.key === 'c' || stroke.key === 'z');
    if (!control || stroke.type === 'release') this.keyboard.strike(stroke, this.#readAt);
    else if (stroke.key === 'c') this.#out.control('interrupt');
    else if (stroke.type === 'press') this.#out.control('suspend');
  }

  #event(event: MouseEvent | PasteEvent | FocusEvent): void {
    if (event.type === 'focus' && !event.focused) this.releaseAll();
    if (event.type === 'mouse') {
      if (event.action === 'release') this.#buttonsDown.delete(event.button);
      else if (event.action === 'press' || event.action === 'drag') this.#buttonsDown.set(event.button, event);
    }
    this.#out.input(event);
  }
}
