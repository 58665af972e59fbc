import type { Digest } from '@ttycade/core';
import type { Playable, SessionEvent } from '../session/playable.ts';
import { Wrapper } from '../session/wrapper.ts';
import type { RecordingWriter } from './recording-writer.ts';

/** Writes down each tick's input, and a check of the state that came of it. */
export class Recorder extends Wrapper {
  readonly #writer: RecordingWriter;
  readonly #digest: () => Digest;

  constructor(inner: Playable, writer: RecordingWriter, digest: () => Digest) {
    super(inner);
    this.#writer = writer;
    this.#digest = digest;
    writer.addCheck(digest());
  }

  override tick(events: readonly SessionEvent[]): void {
    this.#writer.beginTick(events);
    super.tick(events);
    this.#writer.addCheck(this.#digest());
  }
}
