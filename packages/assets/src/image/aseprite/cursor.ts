import { cutShort } from '../limits.ts';

/** Reads the format's little-endian fields in order, and never past the end. */
export class Cursor {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get remaining(): number {
    return this.#bytes.length - this.#at;
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) throw cutShort('Aseprite');
    this.#at += length;
    return this.#at - length;
  }

  bytes(length = this.remaining): Buffer {
    return this.#bytes.subarray(this.skip(length), this.#at);
  }

  byte(): number {
    return this.#bytes[this.skip(1)];
  }

  word(): number {
    return this.#bytes.readUInt16LE(this.skip(2));
  }

  short(): number {
    return this.#bytes.readInt16LE(this.skip(2));
  }

  dword(): number {
    return this.#bytes.readUInt32LE(this.skip(4));
  }

  string(): string {
    return this.bytes(this.word()).toString();
  }
}
