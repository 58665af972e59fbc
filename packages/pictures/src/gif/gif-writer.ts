import type { ByteSink } from '@ttycade/core';
import type { CellPicture } from '@ttycade/raster';
import type { Surface } from '@ttycade/render';
import { Changes, type Patch } from './changes.ts';
import { Lzw } from './lzw.ts';
import { UNCHANGED } from './palette.ts';

// A GIF counts time in hundredths of a second. Browsers slow a frame that is shorter than two of them.
const [SHORTEST_DELAY, LONGEST_DELAY] = [2, 0xffff];
export const HIGHEST_GIF_FPS = 100 / SHORTEST_DELAY;

const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);
const LOOP_FOR_EVER = [0x21, 0xff, 11, ...ascii('NETSCAPE2.0'), 3, 1, 0, 0, 0];
const [CONTROL, IMAGE, TRAILER] = [[0x21, 0xf9, 4], 0x2c, 0x3b];
const [EIGHT_BIT_COLOR, OWN_PALETTE, STAYS, TRANSPARENT] = [0x70, 0x80, 0x04, 0x01];
const DELAY_OFFSET = CONTROL.length + 1;

const word = (value: number): number[] => [value & 255, value >> 8];

/** Writes a GIF frame by frame. Each write ends with the trailer, so the file is whole however the process ends. */
export class GifWriter {
  readonly #file: ByteSink;
  readonly #picture: CellPicture;
  readonly #changes: Changes;
  readonly #lzw = new Lzw();
  #end = 0;
  /** The newest frame's place in the file, and when it starts. */
  #last: { readonly position: number; readonly start: number } | undefined;

  constructor(file: ByteSink, picture: CellPicture) {
    this.#file = file;
    this.#picture = picture;
    this.#changes = new Changes(picture);
    const screen = [...word(picture.width), ...word(picture.height), EIGHT_BIT_COLOR, 0, 0];
    this.#append([ascii('GIF89a'), screen, LOOP_FOR_EVER]);
  }

  /** Shows a frame from this moment on. One that looks like the last adds nothing to the file. */
  add(surface: Surface, seconds: number): void {
    this.#picture.show(surface);
    if (this.#delayUntil(seconds) > LONGEST_DELAY / 2) this.#changes.touch();
    const patch = this.#changes.take();
    if (!patch) return;
    const start = this.#last ? this.#last.start + this.#delayUntil(seconds) : 0;
    const frame = this.#encode(patch);
    this.holdUntil(seconds);
    this.#last = { position: this.#end, start };
    this.#append(frame);
  }

  /** Makes the newest frame last until this moment. */
  holdUntil(seconds: number): void {
    if (!this.#last) return;
    this.#file.write(Uint8Array.from(word(this.#delayUntil(seconds))), this.#last.position + DELAY_OFFSET);
  }

  #delayUntil(seconds: number): number {
    return Math.min(LONGEST_DELAY, Math.max(SHORTEST_DELAY, Math.round(seconds * 100) - (this.#last?.start ?? 0)));
  }

  #encode({ x, y, width, height, colors, indices }: Patch): ArrayLike<number>[] {
    const depth = Math.max(2, Math.ceil(Math.log2(colors.length)));
    const palette = new Uint8Array(3 << depth);
    for (const [index, color] of colors.entries()) palette.set([color, color >> 8, color >> 16], index * 3);
    const control = [...CONTROL, this.#last ? STAYS | TRANSPARENT : STAYS, ...word(SHORTEST_DELAY), UNCHANGED, 0];
    const place = [IMAGE, ...[x, y, width, height].flatMap(word), OWN_PALETTE | (depth - 1)];
    return [control, place, palette, this.#lzw.compress(indices, depth)];
  }

  #append(parts: readonly ArrayLike<number>[]): void {
    const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 1));
    let at = 0;
    for (const part of parts) {
      bytes.set(part, at);
      at += part.length;
    }
    bytes[at] = TRAILER;
    this.#file.write(bytes, this.#end);
    this.#end += at;
  }
}
