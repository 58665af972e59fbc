import { flatten, packPixel } from '@ttycade/graphics';
import { Cutter, countDots } from './cutter.ts';
import type { ModeSpec } from './modes.ts';

/** The pixels of one cell, and the two colours that fit them. One is reused for every cell of a picture. */
export class CellSample {
  /** Flattened, in reading order. */
  readonly pixels: Int32Array;
  /** The pattern with every dot set. */
  readonly full: number;
  /** After `split`: the colour of the pattern's dots, and that of the rest. */
  on = 0;
  off = 0;
  private isAllRgb = false;
  private readonly offsets: Int32Array;
  private readonly cutter: Cutter;

  constructor(
    private readonly words: Int32Array,
    stride: number,
    { width, height }: ModeSpec,
  ) {
    this.pixels = new Int32Array(width * height);
    this.full = (1 << (width * height)) - 1;
    this.offsets = this.pixels.map((_, dot) => Math.floor(dot / width) * stride + (dot % width));
    this.cutter = new Cutter(width * height);
  }

  /** Takes the cell whose top left pixel has this index. */
  read(origin: number): void {
    const { pixels, words, offsets } = this;
    let common = -1;
    for (let dot = 0; dot < pixels.length; dot++) {
      const pixel = words[origin + offsets[dot]];
      pixels[dot] = pixel;
      common &= pixel;
    }
    this.isAllRgb = common >> 24 === -1;
    for (let dot = 0; !this.isAllRgb && dot < pixels.length; dot++) pixels[dot] = flatten(pixels[dot]);
  }

  /** Divides the pixels between two colours, exactly if they hold no more, and returns the pattern of `on`. */
  split(): number {
    const { pixels } = this;
    const on = pixels[0];
    let off = on;
    let pattern = 1;
    for (let dot = 1; dot < pixels.length; dot++) {
      const pixel = pixels[dot];
      if (pixel === on) pattern |= 1 << dot;
      else if (off === on) off = pixel;
      else if (pixel !== off) return this.approximate();
    }
    this.on = on;
    this.off = off;
    return pattern;
  }

  /** The colour of most of the cell. */
  dominant(): number {
    return countDots(this.split()) * 2 >= this.pixels.length ? this.on : this.off;
  }

  private approximate(): number {
    const opaque = this.isAllRgb ? this.full : this.opaquePattern();
    const pattern = opaque === this.full ? this.cutter.bestCut(this.pixels) : opaque;
    this.on = this.mean(pattern);
    this.off = pattern === this.full ? this.on : this.mean(this.full ^ pattern);
    return pattern;
  }

  /** The terminal's background cannot be mixed with anything, so it always gets one of the two colours to itself. */
  private opaquePattern(): number {
    let pattern = 0;
    for (let dot = 0; dot < this.pixels.length; dot++) if (this.pixels[dot] !== 0) pattern |= 1 << dot;
    return pattern;
  }

  private mean(pattern: number): number {
    const { pixels } = this;
    const sample = pixels[31 - Math.clz32(pattern)];
    let differences = 0;
    let count = 0;
    let redBlue = 0;
    let green = 0;
    for (let rest = pattern; rest !== 0; rest &= rest - 1, count++) {
      const pixel = pixels[31 - Math.clz32(rest & -rest)];
      differences |= pixel ^ sample;
      redBlue = (redBlue + (pixel & 0xff00ff)) | 0;
      green = (green + ((pixel >> 8) & 255)) | 0;
    }
    // A lone colour is kept as it is, since it may be transparent or one of the terminal's own.
    if (differences === 0) return sample;
    return packPixel(rounded(redBlue & 0xffff, count), rounded(green, count), rounded(redBlue >> 16, count), 255);
  }
}

/** For each count of dots, one over twice that, in 20 bits. */
const RECIPROCALS = Int32Array.from({ length: 9 }, (_, count) => Math.ceil(2 ** 19 / count));

/** A sum over a count, to the nearest whole number. Multiplying is far quicker than dividing. */
function rounded(sum: number, count: number): number {
  return Math.imul(2 * sum + count, RECIPROCALS[count]) >> 20;
}
