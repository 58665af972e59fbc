import {
  ATTRIBUTES,
  BACKGROUND,
  type Bitmap,
  BLACK,
  blend,
  CELL,
  CODE,
  type ColorDepth,
  contrast,
  FOREGROUND,
  flatten,
  isLight,
  REVERSIBLE,
  SPACE,
  STANDS_OUT,
  setCell,
  TAIL,
  type TextLayer,
  WHITE,
} from '@ttycade/graphics';
import { DEFAULT_INK } from '../inks/ink.ts';
import { Inks } from '../inks/inks.ts';
import { CellCache } from './cell-cache.ts';
import { CellSample } from './cell-sample.ts';
import { fitBlockArt } from './dots.ts';
import { fillHalfBlocks } from './half-blocks.ts';
import { behindText, fitLineArt } from './line-art.ts';
import type { ModeSpec } from './modes.ts';
import { Monochrome } from './monochrome.ts';

/** The cache only slows a picture that does not repeat, so after a few misses on end the next cells go round it. */
const [MISSES_ON_END, UNCACHED_CELLS] = [8, 40];

/** Turns pixels and text into cells. Cells that look alike come out equal, so that they can be compared as integers. */
export class Composer {
  private grid: Int32Array | undefined;
  /** The row being composed, and where it starts in the text layer. */
  private target: Int32Array = new Int32Array(0);
  private textStart = 0;
  private readonly sample: CellSample;
  private readonly monochrome: Monochrome;
  private readonly inks: Inks;
  private readonly words: Int32Array;
  /** Whether these are half-blocks in truecolor. */
  private readonly isPlain: boolean;
  private readonly cache: CellCache | undefined;
  private background = 0;
  private drawnFor: ModeSpec | undefined;
  private blockArt = false;

  constructor(
    private readonly pixels: Bitmap,
    private readonly text: TextLayer,
    private readonly mode: ModeSpec,
    private readonly depth: ColorDepth,
    private readonly seamless = false,
  ) {
    this.sample = new CellSample(pixels.words, pixels.width, mode);
    this.monochrome = new Monochrome(pixels, mode);
    this.inks = new Inks(depth);
    this.words = new Int32Array(pixels.words.buffer, pixels.words.byteOffset, pixels.words.length);
    this.isPlain = mode.solid && mode.width * mode.height === 2 && depth === 'truecolor';
    // With no colour a cell depends on its neighbours too.
    this.cache = this.isPlain || depth === 'none' ? undefined : new CellCache(this.words, pixels.width, mode);
  }

  /** Every row that `composeRow` has made, one after another. */
  get cells(): Int32Array {
    this.grid ??= new Int32Array(this.text.cells.length);
    return this.grid;
  }

  /** Brings one row of `cells` up to date. `background` is the pixel that shapes are told apart from. */
  composeRow(row: number, background: number, drawnFor = this.mode): void {
    const size = this.text.columns * CELL;
    this.composeInto(this.cells.subarray(row * size, (row + 1) * size), row, background, drawnFor, true);
  }

  /** Likewise, into a row of the caller's. Knowing that the row has no text saves a pass over it. */
  composeInto(target: Int32Array, row: number, background: number, drawnFor: ModeSpec, hasText: boolean): void {
    this.prepare(flatten(background), drawnFor);
    const text = this.text.cells;
    const end = this.text.columns * CELL;
    const first = row * this.mode.height * this.pixels.width;
    this.target = target;
    this.textStart = row * end;
    for (let at = 0; at < end; at += CELL) {
      let stop = hasText ? at : end;
      while (stop < end && text[this.textStart + stop] === 0) stop += CELL;
      this.composePixels(at, stop, first + (at / CELL) * this.mode.width);
      at = stop;
      if (at < end) this.composeCell(at, first + (at / CELL) * this.mode.width);
    }
  }

  /** Makes the cells from index `start` up to `end` of a row with no text, on the background of the last row made. */
  composeSpan(target: Int32Array, row: number, start: number, end: number): void {
    const { mode } = this;
    this.target = target;
    this.textStart = row * target.length;
    this.composePixels(start, end, row * mode.height * this.pixels.width + ((start / CELL) | 0) * mode.width);
  }

  private prepare(background: number, drawnFor: ModeSpec): void {
    if (background === this.background && drawnFor === this.drawnFor) return;
    this.background = background;
    this.drawnFor = drawnFor;
    this.blockArt = drawnFor.solid;
    this.monochrome.prepare(background, drawnFor);
    this.inks.prepare(background);
    this.cache?.clear();
  }

  /** Composes a run of cells with no text: as many as it can the quick way, then one in full, and so on. */
  private composePixels(start: number, end: number, first: number): void {
    const { target: cells, cache, words, isPlain } = this;
    const { width } = this.mode;
    for (let at = start, origin = first, misses = 0; at < end; at += CELL, origin += width) {
      if (cache && misses >= MISSES_ON_END) {
        this.composeCell(at, origin);
        misses = (misses + 1) % (MISSES_ON_END + UNCACHED_CELLS);
        continue;
      }
      const from = at;
      if (isPlain) at = fillHalfBlocks(cells, at, end, words, origin, this.pixels.width);
      else if (cache) at = cache.recall(cells, at, end, origin);
      if (at === end) return;
      misses = at === from ? misses + 1 : 1;
      origin += (((at - from) / CELL) | 0) * width;
      if (isPlain) this.setBlocks(at, 1, this.inks.of(words[origin]), this.inks.of(words[origin + this.pixels.width]));
      else this.composeCell(at, origin);
      cache?.remember(cells, at);
    }
  }

  private composeCell(at: number, origin: number): void {
    const { sample, depth, inks } = this;
    sample.read(origin);
    if (this.text.cells[this.textStart + at] !== 0) this.composeText(at);
    else if (depth === 'none') this.composeColorless(at, origin);
    else if (!this.mode.solid) this.composeDots(at);
    else this.setBlocks(at, sample.split(), inks.of(sample.on), inks.of(sample.off));
  }

  private setBlocks(at: number, pattern: number, on: number, off: number): void {
    const { target: cells } = this;
    // A space, because block glyphs leave gaps between rows in some terminals.
    if (on === off) setCell(cells, at, SPACE, DEFAULT_INK, off);
    // The terminal's background colour cannot be given to a glyph, so these two cannot be reversed.
    else if (off === DEFAULT_INK) this.setOnDefault(at, pattern, on);
    else if (on === DEFAULT_INK) this.setOnDefault(at, pattern ^ this.sample.full, off);
    // Many fonts leave a hairline above their blocks, which is unseen if the top pixel is the cell's background.
    else if (pattern & 1) setCell(cells, at, REVERSIBLE | (pattern ^ this.sample.full), off, on);
    else setCell(cells, at, REVERSIBLE | pattern, on, off);
  }

  /** Reverse video is the one way to give a glyph the terminal's background colour, and so to keep it off the top. */
  private setOnDefault(at: number, pattern: number, ink: number): void {
    const { glyphs, solid } = this.mode;
    const reversed = this.seamless && solid && pattern & 1;
    const glyph = reversed ? glyphs[pattern ^ this.sample.full] | ATTRIBUTES.reverse.bit : glyphs[pattern];
    setCell(this.target, at, glyph, ink, DEFAULT_INK);
  }

  private composeDots(at: number): void {
    const { sample, background, inks } = this;
    const pattern = this.blockArt ? fitBlockArt(sample, background, this.depth) : fitLineArt(sample, background);
    const on = inks.of(sample.on);
    const off = inks.of(sample.off);
    if (on === off) setCell(this.target, at, this.mode.glyphs[0], DEFAULT_INK, off);
    else setCell(this.target, at, this.mode.glyphs[pattern], on, off);
  }

  private composeColorless(at: number, origin: number): void {
    const { sample, monochrome } = this;
    const { shades } = this.mode;
    const pattern = monochrome.pattern(sample, origin);
    if (pattern !== sample.full || !shades) this.setOnDefault(at, pattern, DEFAULT_INK);
    else setCell(this.target, at, monochrome.shade(sample, shades), DEFAULT_INK, DEFAULT_INK);
  }

  private composeText(at: number): void {
    const { target: cells, depth } = this;
    const text = this.text.cells;
    const from = this.textStart + at;
    const glyph = text[from];
    const color = text[from + FOREGROUND];
    const chosen = text[from + BACKGROUND];
    if ((glyph & CODE) === TAIL) {
      setCell(cells, at, TAIL, cells[at - CELL + FOREGROUND], cells[at - CELL + BACKGROUND]);
    } else if (depth === 'none') {
      // A highlight, such as a menu's chosen line, must outlive the loss of its colour.
      const highlighted = contrast(flatten(chosen), this.background) >= STANDS_OUT;
      setCell(cells, at, highlighted ? glyph ^ ATTRIBUTES.reverse.bit : glyph, DEFAULT_INK, DEFAULT_INK);
    } else {
      const isLineArt = !this.mode.solid && !this.blockArt;
      const under = isLineArt ? behindText(this.sample, this.background, flatten(color)) : this.sample.dominant();
      const behind = flatten(blend(chosen, under, chosen >>> 24));
      const front = color === 0 ? readableOn(behind) : blend(color, behind, color >>> 24);
      const paper = this.inks.of(behind);
      setCell(cells, at, glyph, glyph === SPACE ? DEFAULT_INK : this.inks.ofText(front, behind, paper), paper);
    }
  }
}

/** The terminal's text colour suits its own background only: a light theme's would vanish in a dark game. */
function readableOn(background: number): number {
  if (background === 0) return 0;
  return isLight(background) ? BLACK : WHITE;
}
