import { randomUUID } from 'node:crypto';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ByteSink, quote } from '@ttycade/core';
import { escapeName } from '@ttycade/local';

/** A room's recording. Trouble with the file ends the recording, never the room. */
export class RecordingFile implements ByteSink {
  readonly #path: string;
  readonly #complain: (message: string) => void;
  #file: number | undefined;
  #bytesLeft: number;
  #isClosed = false;

  /** `names` are the game's and the room's. */
  constructor(folder: string, names: readonly string[], mostBytes: number, complain: (message: string) => void) {
    const time = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
    this.#path = join(folder, `${[...names.map(escapeName), time, randomUUID().slice(0, 8)].join('-')}.rec`);
    this.#bytesLeft = mostBytes;
    this.#complain = complain;
  }

  write(bytes: Uint8Array): void {
    if (this.#isClosed) return;
    try {
      this.#bytesLeft -= bytes.length;
      if (this.#bytesLeft < 0) throw new Error('it has reached the limit of its size');
      this.#file ??= openSync(this.#path, 'wx', 0o600);
      writeFileSync(this.#file, bytes);
    } catch (error) {
      this.#complain(`The recording ${quote(this.#path)} stops here: ${(error as Error).message}.`);
      this.close();
    }
  }

  close(): void {
    if (!this.#isClosed && this.#file !== undefined) closeSync(this.#file);
    this.#isClosed = true;
  }
}
