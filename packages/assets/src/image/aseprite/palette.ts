import type { Cursor } from './cursor.ts';

const HAS_NAME = 1;

/** A copy with a palette chunk's changes. Colours past 255 drop out, as no pixel can name them. */
export function withPalette(before: Uint32Array, chunk: Cursor): Uint32Array {
  const palette = before.slice();
  chunk.skip(4);
  const [first, last] = [chunk.dword(), chunk.dword()];
  chunk.skip(8);
  for (let index = first; index <= Math.min(last, 255); index++) {
    const flags = chunk.word();
    palette[index] = chunk.dword();
    if (flags & HAS_NAME) chunk.skip(chunk.word());
  }
  return palette;
}

/** The same for the two older chunks, which have no alpha. */
export function withOldPalette(before: Uint32Array, chunk: Cursor, hasSixBits: boolean): Uint32Array {
  const palette = before.slice();
  const channel = (): number => {
    const value = chunk.byte();
    return hasSixBits ? ((value << 2) | (value >> 4)) & 255 : value;
  };
  for (let packets = chunk.word(), index = 0; packets > 0; packets--) {
    index += chunk.byte();
    for (let colors = chunk.byte() || 256; colors > 0; colors--) {
      palette[index++] = channel() | (channel() << 8) | (channel() << 16) | (255 << 24);
    }
  }
  return palette;
}
