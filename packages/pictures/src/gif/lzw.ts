const MOST_CODES = 4096;
const LONGEST_BLOCK = 255;

/**
 * GIF's compression. It runs between two ticks of a live game, so its tables are flat and reused. On Flappy's frames
 * omggif takes five times as long, and gifenc, which cannot place a patch, half as long again for a larger file.
 */
export class Lzw {
  /** At `code << depth | index`, the code for that string with one more pixel, or 0. */
  readonly #longer = new Uint16Array(MOST_CODES << 8);
  #bytes = new Uint8Array(0);
  #length = 0;
  #bits = 0;
  #bitCount = 0;

  /** An image's data as the file holds it, for indices of `depth` bits. */
  compress(indices: Uint8Array, depth: number): Uint8Array {
    if (this.#bytes.length < 2 * indices.length) this.#bytes = new Uint8Array(2 * indices.length);
    [this.#length, this.#bits, this.#bitCount] = [0, 0, 0];
    const longer = this.#longer.fill(0, 0, MOST_CODES << depth);
    const clear = 1 << depth;
    let next = clear + 2;
    let width = depth + 1;
    let code = indices[0];
    this.#put(clear, width);
    for (let at = 1; at < indices.length; at++) {
      const key = (code << depth) | indices[at];
      const known = longer[key];
      if (known !== 0) {
        code = known;
        continue;
      }
      this.#put(code, width);
      code = indices[at];
      if (next < MOST_CODES) {
        if (next === 1 << width) width++;
        longer[key] = next++;
      } else {
        this.#put(clear, width);
        longer.fill(0, 0, MOST_CODES << depth);
        next = clear + 2;
        width = depth + 1;
      }
    }
    this.#put(code, width);
    // A decoder adds a string for the last code too, which may widen the one that ends the data.
    this.#put(clear + 1, next === 1 << width && next < MOST_CODES ? width + 1 : width);
    this.#put(0, 7);
    return inBlocks(this.#bytes.subarray(0, this.#length), depth);
  }

  #put(code: number, width: number): void {
    this.#bits |= code << this.#bitCount;
    for (this.#bitCount += width; this.#bitCount >= 8; this.#bitCount -= 8) {
      this.#bytes[this.#length++] = this.#bits;
      this.#bits >>= 8;
    }
  }
}

/** The depth, then blocks that each start with their length, then an empty one. */
function inBlocks(bytes: Uint8Array, depth: number): Uint8Array {
  const data = new Uint8Array(2 + bytes.length + Math.ceil(bytes.length / LONGEST_BLOCK));
  data[0] = depth;
  for (let from = 0, to = 1; from < bytes.length; from += LONGEST_BLOCK, to += LONGEST_BLOCK + 1) {
    const block = bytes.subarray(from, from + LONGEST_BLOCK);
    data[to] = block.length;
    data.set(block, to + 1);
  }
  return data;
}
